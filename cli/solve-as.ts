// `solve` in a chosen format, for the tasks other than facets and vertices.

import type { IntegerRow } from '../core/arithmetic/integer-row.js';
import { InputError } from '../core/errors.js';
import { collect } from '../core/polyhedra/reduction.js';
import type { Representation } from '../core/polyhedra/representation.js';
import type { Work } from '../core/work.js';
import { readCdd } from '../formats/cdd-reader.js';
import { nameOf } from '../formats/files.js';
import type { OutputFormat } from '../formats/writers/list.js';
import { callOf } from '../runners/adapters/answer-request.js';
import type { BuiltIn } from '../tasks/built-ins.js';
import { Subject } from '../tasks/facts/subject.js';
import { taskNamed } from '../tasks/index.js';
import { readInputFile } from '../tasks/input-files.js';
import { taskRefusal } from '../tasks/judge-answer.js';
import type { Flags } from './command.js';
import { inputOptionsFrom } from './input-options.js';
import { isMeshFormat, printAs } from './output-format.js';
import { keepFrom } from './shared-options.js';
import { solveTask } from './solve-task.js';

export async function solveAs(
  format: OutputFormat | undefined,
  ...job: [task: string, algorithm: BuiltIn, path: string, flags: Flags, work: Work]
): Promise<void> {
  const [task, algorithm, path, flags, work] = job;
  const { inCddFiles, text } = taskNamed(task);
  const hasRows = Boolean(inCddFiles) || task === 'arrangement';
  const usual = hasRows ? 'cdd' : text ? undefined : 'json';
  if (format === undefined || format === usual) return solveTask(...job);
  const isSurface = task === 'mesh' && isMeshFormat(format);
  if (!hasRows && !isSurface)
    throw new InputError(`the answer of ${task} has one form, and cannot be written as ${format}`);
  const { input, saved } = readInputFile(path, inputOptionsFrom(flags));
  const subject = new Subject({ ...saved, ...keepFrom(flags), task, input });
  const refusal = task === 'arrangement' ? arrangementRefusal(input) : taskRefusal(subject);
  if (refusal) throw new InputError(`${nameOf(path)}: ${refusal}`);
  await printAs(format, isSurface ? input : await rowsFor(subject, algorithm, work));
}

function arrangementRefusal({ kind }: Representation): string | undefined {
  return kind === 'V' ? 'an arrangement is given as an H-representation' : undefined;
}

async function rowsFor(subject: Subject, algorithm: BuiltIn, work: Work): Promise<Representation> {
  const { task, input } = subject.testCase;
  if (task === 'arrangement') {
    const rows = algorithm.arrangement?.(input, work) as Iterable<IntegerRow>;
    return collect({ kind: 'V', dimension: input.dimension, linearity: [], rows });
  }
  const { question, text } = taskNamed(task);
  return readCdd(text?.(subject, await callOf(algorithm, task)(question(subject), work)) ?? '');
}
