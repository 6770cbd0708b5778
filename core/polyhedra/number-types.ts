// The arithmetic that an implementation declares: which numbers it holds, and how finely it rounds.
import { factorial } from '../arithmetic/combinatorics.js';
import { fromDouble, isDouble, toDouble } from '../arithmetic/numbers.js';
import { range } from '../lists.js';
import type { Representation } from './representation.js';

export interface Arithmetic {
  /** With `float` or `float32`, inputs are numbers of that type, and answers may be rounded. */
  arithmetic?: 'exact' | 'float' | 'float32';
  /** Its answers are printed with this many significant digits, and inputs need no more. */
  digits?: number;
}

/** `digits` alone stands for doubles that are printed short. */
export function isInexact({ arithmetic, digits }: Arithmetic): boolean {
  return arithmetic === undefined ? digits !== undefined : arithmetic !== 'exact';
}

/** Whether it holds fewer numbers than doubles do. */
export function isNarrow(declared: Arithmetic): boolean {
  return (
    isInexact(declared) && (declared.arithmetic === 'float32' || declared.digits !== undefined)
  );
}

/** The unit roundoff: the greatest relative error of one rounding. */
export function roundoffOf({ arithmetic, digits = Infinity }: Arithmetic): number {
  return Math.max(arithmetic === 'float32' ? 2 ** -24 : 2 ** -53, 5 * 10 ** -digits);
}

/** `x` after it has been printed, read back and stored. */
export function stored(x: number, { arithmetic, digits }: Arithmetic): number {
  const printed = digits === undefined || digits > 17 ? x : Number(x.toPrecision(digits));
  return arithmetic === 'float32' ? Math.fround(printed) : printed;
}

export function holdsExactly({ rows }: Representation, declared: Arithmetic): boolean {
  const holds = (x: number): boolean => stored(x, declared) === x;
  return rows.every((row) => row.every((x) => isDouble(x) && holds(toDouble(x))));
}

/** Each number rounded to the arithmetic, unless it is too large for that. */
export function roundedTo(source: Representation, declared: Arithmetic): Representation {
  const rows = source.rows.map((row) =>
    row.map((x) => {
      const near = stored(toDouble(x), declared);
      return Number.isFinite(near) ? fromDouble(near) : x;
    }),
  );
  return { ...source, rows };
}

/**
 * Whether the determinants of the rows neither overflow nor underflow. They are estimated column
 * by column: from above by the largest entries, and from below by how far the entries differ.
 * Lifting adds a column of squared lengths.
 */
export function keepsInRange(
  { dimension, rows }: Representation,
  declared: Arithmetic,
  isLifted = false,
): boolean {
  const exponent = declared.arithmetic === 'float32' ? 126 : 1022;
  let [above, below] = [Math.log2(factorial(dimension)), 0];
  let [reach, spread] = [1, 0];
  for (const j of range(dimension + 1)) {
    const column = rows.map((row) => toDouble(row[j]));
    const [least, most] = [Math.min, Math.max].map((end) =>
      column.reduce((a, b) => end(a, b), column[0]),
    );
    above += Math.log2(Math.max(1, -least, most) || 1);
    below += Math.log2(Math.min(1, most - least) || 1);
    [reach, spread] = [Math.max(reach, -least, most), Math.max(spread, most - least)];
  }
  if (isLifted) {
    above += Math.log2(dimension * (dimension + 1)) + 2 * Math.log2(reach);
    below += 2 * Math.log2(Math.min(1, spread) || 1);
  }
  return above <= exponent && below >= -exponent;
}
