// `solve` in a chosen format, for the tasks other than facets and vertices.

import type { IntegerRow } from '../core/arithmetic/integer-row.js';
import { InputError } from '../core/errors.js';
import { collect } from '../core/polyhedra/reduction.js';
import type { Representation } from '../core/polyhedra/representation.js';
import type { Work } from '../core/work.js';
import { readCdd } from '../formats/cdd-reader.js';
import type { OutputFormat } from '../formats/writers/list.js';
import { callOf } from '../runners/adapters/answer-request.js';
import type { BuiltIn } from '../tasks/built-ins.js';
import type { Subject } from '../tasks/facts/subject.js';
import { taskNamed } from '../tasks/index.js';
import type { InputFile } from '../tasks/input-files.js';
import type { Flags } from './command.js';
import { isMeshFormat, printAs } from './output-format.js';
import { isParallel } from './parallel-options.js';
import { printCounted, printStreamed } from './print-rows.js';
import { pose, solveTask } from './solve-task.js';

export async function solveAs(
  format: OutputFormat | undefined,
  ...job: [task: string, algorithm: BuiltIn, file: InputFile, flags: Flags, work: Work]
): Promise<void> {
  const [task, algorithm, file, flags, work] = job;
  const { inCddFiles, text } = taskNamed(task);
  const usual = inCddFiles ? 'cdd' : text ? undefined : 'json';
  if (task === 'arrangement')
    return solveArrangement(format ?? 'cdd', algorithm, file, flags, work);
  if (format === undefined || format === usual) return solveTask(...job);
  const isSurface = task === 'mesh' && isMeshFormat(format);
  if (!inCddFiles && !isSurface)
    throw new InputError(`the answer of ${task} has one form, and cannot be written as ${format}`);
  const { question, subject } = pose(task, file, flags) as { question: unknown; subject: Subject };
  if (isSurface) return printAs(format, subject.input);
  return printAs(
    format,
    readCdd(text?.(subject, await callOf(algorithm, task)(question, work)) ?? ''),
  );
}

async function solveArrangement(
  format: OutputFormat,
  algorithm: BuiltIn,
  file: InputFile,
  flags: Flags,
  work: Work,
): Promise<void> {
  const input = pose('arrangement', file, flags).question as Representation;
  if (isParallel(flags)) {
    const { solveInParallel } = await import('./solve-parallel.js');
    const job = { task: 'arrangement', algorithm: algorithm.name, input } as const;
    if (await solveInParallel(job, format, flags, work)) return;
  }
  const rows = algorithm.arrangement?.(input, work) as Iterable<IntegerRow>;
  const vertices = { kind: 'V', dimension: input.dimension, linearity: [], rows } as const;
  if (format !== 'cdd') return printAs(format, collect(vertices));
  return flags.stream ? printStreamed(vertices) : printCounted(vertices);
}
