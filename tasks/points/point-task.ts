// What the tasks that are given a list of points have in common.
import { toDouble } from '../../core/arithmetic/numbers.js';
import type { Row } from '../../core/polyhedra/representation.js';
import type { Subject } from '../facts/subject.js';
import type { Task } from '../task.js';

export type Points = number[][];

/** The exact coordinates, which is what `solve` gives a built-in. */
export function coordinatesOf({ input }: Subject): Row[] {
  return input.rows.map((row) => row.slice(1));
}

export function unlessPoints({ input: { rows } }: Subject): string | undefined {
  return rows.length > 0 && rows.every(([first]) => first.n !== 0n)
    ? undefined
    : 'the task needs points: at least one, and no rays or lines';
}

export const ON_POINTS = {
  kinds: ['V'],
  implied: { arithmetic: 'float' },
  takesDoubles: true,
  refusal: unlessPoints,
  question: (subject) => coordinatesOf(subject).map((point) => point.map(toDouble)),
  // The shortest decimal that reads back as the same double.
  wire: {
    encode: (points) => points.map((point) => point.map(String)),
    decode: (data) => (data as string[][]).map((point) => point.map(Number)),
  },
} satisfies Partial<Task<Points>>;
