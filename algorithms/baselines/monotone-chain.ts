// Andrew's monotone chain, for the hull of points in the plane.
//
// Idea: sort the points from left to right. The lower hull is what stays on a stack from which each
// point pops all that make no left turn. The upper hull is the same from the right.
//
// Cost: O(n log n) exact comparisons.
//
// Departure: of a cloud, the points inside the polygon of its extremes in eight directions are dropped
// first, after S. G. Akl and G. T. Toussaint, "A Fast Convex Hull Algorithm" (1978).
import type { Vector } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import type { Cloud } from '../../core/polyhedra/cloud.js';
import { CloudPlanes } from '../../core/polyhedra/cloud-planes.js';
import type { Work } from '../../core/work.js';
import { cloudOf, homogeneous, type Points } from './points.js';

const DIRECTIONS = [-1, 0, 1].flatMap((x) => (x === 0 ? [-1, 1] : [-1, 0, 1]).map((y) => [x, y]));

/** The two questions that the method asks of points, by their numbers. */
interface Predicates {
  compare(a: number, b: number): number;
  turnsLeft(a: number, b: number, c: number): boolean;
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
  const predicates: Predicates = {
    compare: (a, b) => compare(points[a], points[b]),
    turnsLeft: (a, b, c) => turnsLeft(points[a], points[b], points[c]),
  };
  return sortAndScan(range(points.length), predicates, work);
}

export function ringOf(points: Points, work: Work): number[] {
  const cloud = cloudOf(points);
  return cloud
    ? sortAndScan(outerPoints(cloud, work), filtered(cloud), work)
    : monotoneChain(homogeneous(points), work);
}

/** Ascending. Any polygon on the points would be right, so floating point may choose them. */
function outerPoints(cloud: Cloud, work: Work): number[] {
  const { count, places } = cloud;
  const extremes = DIRECTIONS.map(([x, y]) => {
    let [best, most] = [0, -Infinity];
    for (let point = 0; point < count; point++) {
      const reach = x * places[2 * point] + y * places[2 * point + 1];
      if (reach > most) [best, most] = [point, reach];
    }
    return best;
  });
  const polygon = sortAndScan([...cloud.simplex, ...extremes], filtered(cloud), work);
  const sides = new CloudPlanes(cloud);
  for (const [k, corner] of polygon.entries()) sides.set(k, [polygon.at(k - 1) as number, corner]);
  const outer: number[] = [];
  for (let point = 0; point < count; point++) {
    let k = 0;
    while (k < polygon.length && sides.height(k, point) > 0) k++;
    if (k < polygon.length) outer.push(point);
  }
  return outer;
}

function filtered(cloud: Cloud): Predicates {
  const { places, blur } = cloud;
  const lines = new CloudPlanes(cloud);
  return {
    compare(a, b) {
      const step = places[2 * a] - places[2 * b];
      return Math.abs(step) > 3 * blur ? step : compare(cloud.row(a), cloud.row(b));
    },
    turnsLeft(a, b, c) {
      lines.set(0, [a, b]);
      return lines.height(0, c) > 0;
    },
  };
}

function sortAndScan(points: number[], { compare, turnsLeft }: Predicates, work: Work): number[] {
  const sorted = points
    .sort(compare)
    .filter((point, k, all) => k === 0 || compare(all[k - 1], point) !== 0);
  let pops = 0;
  const half = (order: readonly number[]): number[] => {
    const stack: number[] = [];
    const top = (depth: number): number => stack[stack.length - depth];
    for (const next of order) {
      for (; stack.length > 1 && !turnsLeft(top(2), top(1), next); pops++) stack.pop();
      stack.push(next);
    }
    return stack.slice(0, -1);
  };
  const ring = sorted.length < 2 ? sorted : [...half(sorted), ...half(sorted.toReversed())];
  work.count('pops', pops);
  return ring;
}
