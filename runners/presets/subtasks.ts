// What presets share in answering the tasks that are no hull: they are all put as rows.
import { InputError } from '../../core/errors.js';
import {
  fromPoints,
  opposite,
  type Representation,
  type Row,
} from '../../core/polyhedra/representation.js';
import { readCdd } from '../../formats/cdd-reader.js';
import { cddInvocation, type Invocation } from '../adapters/command-runner.js';

/** The question of a task on points, or on rows, as a representation. */
export function asRows(question: unknown): Representation {
  return Array.isArray(question)
    ? fromPoints(question[0].length, question)
    : (question as Representation);
}

/** For a program that prints a cdd file of the kind that it was given. */
export function reducing(command: string, question: unknown): Invocation {
  const input = asRows(question);
  const answering = { ...input, kind: opposite(input.kind) };
  return {
    ...cddInvocation(command, input),
    read(stdout) {
      const kept = readCdd(stdout, { name: 'stdout', answering });
      return Array.isArray(question) ? pointsOf(kept) : kept;
    },
  };
}

export function pointsOf({ rows }: Representation): Row[] {
  if (rows.some(([first]) => first.n === 0n))
    throw new InputError('the output has a ray or a line, where the input has only points');
  return rows.map((row) => row.slice(1).map((x) => x.div(row[0])));
}

/** The last match, since a program may start again in wider numbers. */
export function lastMatch(text: string, pattern: RegExp, what: string): string {
  const found = [...text.matchAll(pattern)].at(-1)?.[1];
  if (found === undefined) throw new InputError(`the output has no ${what}`);
  return found;
}
