// What the tasks that are given a list of points have in common.
import { toDouble } from '../../core/arithmetic/numbers.js';
import type { Row } from '../../core/polyhedra/representation.js';
import { arePoints, rowCount } from '../../core/polyhedra/stored-rows.js';
import type { Subject } from '../facts/subject.js';
import type { Task } from '../task.js';

export type Points = number[][];

/** The exact coordinates, which is what `solve` gives a built-in. */
export function coordinatesOf(subject: Subject): Row[] {
  const { rows } = subject.input.kind === 'V' ? subject.input : subject.truth;
  return rows.map((row) => row.slice(1));
}

export function unlessPoints({ input }: Subject): string | undefined {
  return rowCount(input) > 0 && arePoints(input)
    ? undefined
    : 'the task needs points: at least one, and no rays or lines';
}

/**
 * With signed zeros, those of a point are -0 if an odd number of its coordinates are outside 0 to 1,
 * and a repetition has the other sign. So dropping other points changes none of them, and the signs
 * along an axis follow no order.
 */
function doublesOf(subject: Subject): Points {
  const points = coordinatesOf(subject).map((point) => point.map(toDouble));
  if (!subject.testCase.signedZeros) return points;
  const seen = new Map<string, number>();
  return points.map((point) => {
    const repeats = seen.get(String(point)) ?? 0;
    seen.set(String(point), repeats + 1);
    const zero = (repeats + point.filter((x) => x < 0 || x > 1).length) % 2 ? -0 : 0;
    return point.map((x) => x || zero);
  });
}

export const ON_POINTS = {
  kinds: ['V'],
  implied: { arithmetic: 'float' },
  takesDoubles: true,
  refusal: unlessPoints,
  question: doublesOf,
  // The shortest decimal that reads back as the same double.
  wire: {
    encode: (points) =>
      points.map((point) => point.map((x) => (Object.is(x, -0) ? '-0' : String(x)))),
    decode: (data) => (data as string[][]).map((point) => point.map(Number)),
  },
} satisfies Partial<Task<Points>>;
