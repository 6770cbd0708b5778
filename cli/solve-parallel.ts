import { range } from '../core/lists.js';
import { reduce } from '../core/polyhedra/reduction.js';
import { opposite, type Representation } from '../core/polyhedra/representation.js';
import type { Work } from '../core/work.js';
import { CddBytes } from '../formats/cdd-bytes.js';
import { cddHeader, writeCdd } from '../formats/cdd-writer.js';
import { VERSION } from '../suites/environment.js';
import { SPLITTABLE, searchInParallel, searchPool } from '../suites/search/subtrees.js';
import type { Flags } from './command.js';
import { exitOnInterrupt } from './interrupt.js';
import { printLines, warn, write } from './output.js';
import { threadsFrom } from './parallel-options.js';
import type { RowOutput } from './print-rows.js';
import { remoteWorkforce } from './workforce.js';

/**
 * Returns false, having printed nothing, where the work is not for splitting. With no `output`,
 * rows are printed as they come.
 */
export async function solveInParallel(
  algorithm: string,
  input: Representation,
  isPlain: boolean,
  flags: Flags,
  work: Work,
  output: RowOutput | undefined,
): Promise<boolean> {
  if (!SPLITTABLE.includes(algorithm) || !isPlain) {
    warn(
      `this runs on one thread: only the rows of ${SPLITTABLE.join(' and ')} are computed in parallel`,
    );
    return false;
  }
  const reduction = reduce(input);
  if (!reduction || reduction.cone.size === 1) return false;
  const { linear } = reduction;
  const header = {
    kind: opposite(input.kind),
    dimension: input.dimension,
    linearity: range(linear.length),
  };
  const { backend, run } = (await remoteWorkforce(flags, [])) ?? {
    run: 'local',
    backend: searchPool(threadsFrom(flags, 1), output?.share?.()),
  };
  exitOnInterrupt();

  let count = 0;
  const emit = (lines: string | Buffer, rows: number): boolean => {
    count += rows;
    output?.add(lines);
    return output !== undefined || write(1, lines);
  };
  if (!output) printLines(cddHeader(header));
  const first = new CddBytes(header.kind);
  for (const row of linear) first.add(row);
  emit(first.take(), linear.length);
  const job = {
    type: 'subtrees',
    entry: { run, release: VERSION },
    input: writeCdd(input),
    algorithm,
  } as const;
  await searchInParallel(backend, job, ({ text, rows, counters }) => {
    work.count('jobs');
    for (const [name, amount] of Object.entries(counters)) work.count(name, amount);
    return emit(text, rows);
  });
  if (output) output.finish(header, count);
  else write(1, 'end\n');
  await backend.close(true);
  return true;
}
