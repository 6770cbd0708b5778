// `solve` as jobs: on several threads, through Redis, or so that it can be resumed.

import type { Vector } from '../core/arithmetic/vectors.js';
import { range } from '../core/lists.js';
import { reduce } from '../core/polyhedra/reduction.js';
import { opposite, type Representation } from '../core/polyhedra/representation.js';
import type { Work } from '../core/work.js';
import { CddBytes } from '../formats/cdd-bytes.js';
import { cddHeader, writeCdd } from '../formats/cdd-writer.js';
import type { OutputFormat } from '../formats/writers/list.js';
import type { Backend } from '../runners/workers/backend.js';
import { addWork, type Problem, type Take } from '../suites/search/search-job.js';
import { searchSubtrees } from '../suites/search/subtrees.js';
import { searchShares } from '../suites/search/vertex-shares.js';
import type { Flags } from './command.js';
import { printLines, warn, write } from './output.js';
import { printAs } from './output-format.js';
import { unsplit } from './parallel-options.js';
import { CollectedOutput, CountedOutput, type RowOutput, StoredOutput } from './print-rows.js';
import { searchWorkforce } from './search-workforce.js';

/** The built-ins whose work can be split. */
const SPLITTABLE: Record<Problem['task'], readonly string[]> = {
  hull: ['avis-fukuda', 'avis-fukuda-lex', 'yang'],
  arrangement: ['avis-fukuda'],
};

interface Request {
  task: Problem['task'];
  algorithm: string;
  input: Representation;
}

interface Plan {
  /** The equations or lines, which come before all rows of the jobs. */
  linear: readonly Vector[];
  search(backend: Backend, problem: Problem, take: Take): Promise<void>;
}

/** Undefined where there is nothing to search. */
function planOf({ task, algorithm, input }: Request): Plan | undefined {
  if (task === 'arrangement') return { linear: [], search: searchSubtrees };
  const reduction = reduce(input);
  if (!reduction || reduction.cone.size === 1) return undefined;
  const { linear, cone } = reduction;
  if (algorithm !== 'yang') return { linear, search: searchSubtrees };
  return {
    linear,
    search: (backend, problem, take) => searchShares(backend, problem, cone.rows.length, take),
  };
}

/** Returns false, having printed nothing, where the work is not for splitting. */
export async function solveInParallel(
  request: Request,
  format: OutputFormat,
  flags: Flags,
  work: Work,
): Promise<boolean> {
  const { task, algorithm, input } = request;
  if (!SPLITTABLE[task].includes(algorithm)) {
    warn(
      `this ${unsplit(flags)}: only the rows of ${SPLITTABLE[task].join(', ')} are computed in parallel`,
    );
    return false;
  }
  const plan = planOf(request);
  if (!plan) return false;
  const { linear, search } = plan;
  const kind = opposite(input.kind);
  const header = { kind, dimension: input.dimension, linearity: range(linear.length) };
  const isStreamed = format === 'cdd' && Boolean(flags.stream);
  const about = { task, algorithm, input: writeCdd(input) };
  const { backend, problem, texts } = await searchWorkforce(about, flags, isStreamed);

  const collected = format === 'cdd' ? undefined : new CollectedOutput();
  const first = new CddBytes(kind);
  for (const row of linear) first.add(row);
  const start = first.take();
  let output: RowOutput | undefined;
  if (isStreamed) printLines(cddHeader(header));
  else output = collected ?? (texts ? new StoredOutput(start, texts) : new CountedOutput());
  const emit = (lines: string | Buffer): boolean => {
    output?.add(lines);
    return output !== undefined || write(1, lines);
  };

  let count = linear.length;
  emit(start);
  await search(backend, problem, (found) => {
    addWork(found, work);
    count += found.rows;
    return emit(found.text);
  });
  if (output) output.finish(header, count);
  else write(1, 'end\n');
  if (collected?.answer) await printAs(format, collected.answer);
  await backend.close(true);
  return true;
}
