// Small changes to a list of points, for a search that follows an error as it grows.
import { range } from '../core/lists.js';
import type { Dice } from './dice.js';
import { type Point, uniform } from './doubles.js';

function extent(points: readonly Point[]): number {
  const columns = points[0].map((_, j) => points.map((point) => point[j]));
  return Math.max(...columns.map((column) => Math.max(...column) - Math.min(...column)));
}

function nudgedOnce(points: Point[], dice: Dice, error: number): Point[] {
  const { length: dimension } = points[0];
  const [i, a, b] = range(3).map(() => dice.int(0, points.length - 1));
  const axis = dice.int(0, dimension - 1);
  // What was overlooked is most often a feature as large as the error, so those are tried larger.
  const step = dice.oneIn(4) ? extent(points) / 2 ** dice.int(1, 52) : error * 2 ** dice.int(0, 8);
  const shaken = (point: Point): Point => point.map((x) => x + step * uniform(dice));
  const between = (share: number): Point => points[a].map((x, j) => x + share * (points[b][j] - x));
  const stretched = (factor: number): Point[] => points.map((p) => p.with(axis, factor * p[axis]));
  return dice.choose([
    () => points.with(i, shaken(points[i])),
    () => points.map(shaken),
    () => [...points, shaken(between(dice.choose([0, 0.3, 0.5])))],
    () => points.with(i, points[i].with(axis, points[a][axis])),
    () => points.with(i, points[a]),
    () => (points.length > dimension + 1 ? points.toSpliced(i, 1) : points),
    () => points.with(i, points[a]).with(a, points[i]),
    () => stretched(2 ** dice.int(-6, 6)),
  ])();
}

/** `error` is the distance by which the answer for these points was off. */
export function nudged(points: Point[], dice: Dice, error: number): Point[] {
  return range(dice.int(1, 3)).reduce((before) => nudgedOnce(before, dice, error), points);
}
