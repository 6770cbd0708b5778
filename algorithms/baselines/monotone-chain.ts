// Andrew's monotone chain, for the hull of points in the plane.
//
// Idea: sort the points from left to right. The lower hull is what stays on a stack from which each
// point pops all that make no left turn. The upper hull is the same from the right.
//
// Cost: O(n log n) exact comparisons.
import { exact, type Numeric, ONE } from '../../core/arithmetic/numbers.js';
import { integerRow, type Vector } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import type { Work } from '../../core/work.js';

export type Coordinates = readonly (readonly Numeric[])[];

export function homogeneous(points: Coordinates): Vector[] {
  return points.map((point) => integerRow([ONE, ...point.map(exact)]));
}

function compare(p: Vector, q: Vector): number {
  return Number(p[1] * q[0] - q[1] * p[0] || p[2] * q[0] - q[2] * p[0]);
}

function turnsLeft(p: Vector, q: Vector, r: Vector): boolean {
  const minor = (i: number, j: number): bigint => q[i] * r[j] - q[j] * r[i];
  return p[0] * minor(1, 2) + p[1] * minor(2, 0) + p[2] * minor(0, 1) > 0n;
}

/** The vertices counter-clockwise, and of equal points the first. The points are homogeneous. */
export function monotoneChain(points: readonly Vector[], work: Work): number[] {
  const sorted = range(points.length)
    .sort((a, b) => compare(points[a], points[b]))
    .filter((point, k, all) => k === 0 || compare(points[all[k - 1]], points[point]) !== 0);
  let pops = 0;
  const half = (order: readonly number[]): number[] => {
    const stack: number[] = [];
    const top = (depth: number): Vector => points[stack[stack.length - depth]];
    for (const next of order) {
      for (; stack.length > 1 && !turnsLeft(top(2), top(1), points[next]); pops++) stack.pop();
      stack.push(next);
    }
    return stack.slice(0, -1);
  };
  const ring = sorted.length < 2 ? sorted : [...half(sorted), ...half(sorted.toReversed())];
  work.count('pops', pops);
  return ring;
}
