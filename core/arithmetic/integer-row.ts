// Rows of integers for the hot paths: in doubles while those hold them exactly, else in bigints.
import { smallGcd } from './lehmer.js';
import { combine, primitive, type Vector } from './vectors.js';

/** As numbers, every entry is a safe integer. */
export type IntegerRow = Vector | readonly number[];

/** Integers below this are exact in a double. So is a sum whose terms' magnitudes add up to less. */
export const SAFE = 2 ** 53;

/** Adding and then taking away this number rounds a double below 2^51 to the nearest integer. */
export const ROUNDER = 1.5 * 2 ** 52;

export function isSmall(row: IntegerRow): row is readonly number[] {
  return typeof row[0] === 'number';
}

export function widened(row: IntegerRow): Vector {
  return isSmall(row) ? row.map((x) => BigInt(x)) : row;
}

/** In doubles if they are exact. */
export function narrowed(row: IntegerRow): IntegerRow {
  if (isSmall(row)) return row;
  const doubles = row.map((x) => Number(x));
  return doubles.every((x) => Math.abs(x) < SAFE) ? doubles : row;
}

export function primitiveRow(row: IntegerRow): IntegerRow {
  if (!isSmall(row)) return primitive(row);
  let divisor = 0;
  for (let i = 0; i < row.length && divisor !== 1; i++) divisor = smallGcd(row[i], divisor);
  return divisor <= 1 ? row : row.map((x) => x / divisor);
}

/** The primitive row in the direction of `a u + b v`, or undefined if a step could round. */
export function smallCombination(
  a: number,
  u: readonly number[],
  b: number,
  v: readonly number[],
): IntegerRow | undefined {
  const row = u.slice();
  for (let i = 0; i < u.length; i++) {
    if (!(Math.abs(a * u[i]) + Math.abs(b * v[i]) < SAFE)) return undefined;
    row[i] = a * u[i] + b * v[i];
  }
  return primitiveRow(row);
}

/** The primitive row in the direction of `pivot[k] row - row[k] pivot`, which is zero at k. */
export function withZeroAt(k: number, row: IntegerRow, pivot: IntegerRow): IntegerRow {
  const small = isSmall(row) && isSmall(pivot) && smallCombination(pivot[k], row, -row[k], pivot);
  if (small) return small;
  const [u, v] = [widened(row), widened(pivot)];
  return combine(v[k], u, -u[k], v);
}

/** An integer row both ways: rounded to doubles, and exact when that is asked for. */
export class Rounded {
  readonly doubles: readonly number[];
  private wide: Vector | undefined;

  constructor(row: IntegerRow) {
    this.doubles = isSmall(row) ? row : row.map(Number);
    this.wide = isSmall(row) ? undefined : row;
  }

  get exact(): Vector {
    this.wide ??= widened(this.doubles);
    return this.wide;
  }

  /** In doubles if they are exact. */
  get compact(): IntegerRow {
    return this.doubles.every((x) => Math.abs(x) < SAFE) ? this.doubles : this.exact;
  }
}

export function rounded(row: IntegerRow): Rounded {
  return new Rounded(row);
}

/** The dot product if no step of it rounds, and NaN otherwise. */
export function smallDot(u: readonly number[], v: readonly number[]): number {
  let total = 0;
  let magnitude = 0;
  for (let i = 0; i < u.length; i++) {
    const term = u[i] * v[i];
    total += term;
    magnitude += Math.abs(term);
  }
  return magnitude < SAFE ? total : Number.NaN;
}
