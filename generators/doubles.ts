// Geometry in doubles, with the roundings that users' own data has. Only operations that IEEE 754
// fixes are used, so a seed gives the same points on every machine.
import { fromDouble, numerator, quotient } from '../core/arithmetic/numbers.js';
import { range } from '../core/lists.js';
import type { Dice } from './dice.js';

export type Point = number[];

const BITS = 160n;

/** Cosine and sine. Those of `Math` may differ in the last digit between versions of Node. */
export function circlePoint(angle: number): Point {
  const x = fromDouble(angle);
  const sums = [0n, 0n];
  for (let [term, k] = [1n << BITS, 0]; term !== 0n; k++) {
    sums[k % 2] += k % 4 < 2 ? term : -term;
    term = (term * numerator(x)) / (x.d * BigInt(k + 1));
  }
  return sums.map((sum) => quotient(sum, 1n << BITS));
}

/** From -1 to 1, with all the digits of a double. */
export function uniform(dice: Dice): number {
  return dice.int(-(2 ** 26), 2 ** 26 - 1) / 2 ** 26 + dice.int(0, 2 ** 27 - 1) / 2 ** 53;
}

export function uniformPoint(dice: Dice, dimension: number): Point {
  return range(dimension).map(() => uniform(dice));
}

export function integerPoint(dice: Dice, dimension: number, bound: number): Point {
  return range(dimension).map(() => dice.int(-bound, bound));
}

export function onSphere(dice: Dice, dimension: number): Point {
  for (;;) {
    const point = uniformPoint(dice, dimension);
    const length = Math.sqrt(point.reduce((total, x) => total + x * x, 0));
    if (length <= 1 && length > 0.1) return point.map((x) => x / length);
  }
}

/** Turned about one or more axes, by an angle that a person would type or by any. */
export function turned(points: readonly Point[], dice: Dice): Point[] {
  const { length } = points[0];
  const axes = dice.shuffle(range(length)).slice(0, length === 2 ? 1 : dice.int(1, 3));
  return axes.reduce((before, i) => {
    const degrees = dice.oneIn(3) ? 180 * uniform(dice) : dice.choose([1, 10, 30, 45, 60, 90, 180]);
    const [[cos, sin], j] = [circlePoint((degrees * Math.PI) / 180), (i + 1) % length];
    return before.map((p) => p.with(i, cos * p[i] - sin * p[j]).with(j, sin * p[i] + cos * p[j]));
  }, points as Point[]);
}

export function moved(points: readonly Point[], offset: Point): Point[] {
  return points.map((point) => point.map((x, j) => x + offset[j]));
}

/** With the axes exchanged and mirrored, which rounds nothing. */
export function mirrored(points: readonly Point[], dice: Dice): Point[] {
  const axes = dice.shuffle(range(points[0].length)).map((j) => [j, Number(dice.sign())]);
  return points.map((point) => axes.map(([j, sign]) => sign * point[j]));
}

/** The double that is so many steps further from zero. */
export function stepped(x: number, steps: number): number {
  const cell = new Float64Array([x]);
  if (x !== 0) new BigInt64Array(cell.buffer)[0] += BigInt(steps);
  return cell[0];
}
