// Delaunay triangles in the plane by a sweep and Lawson's flips, and the volumes of hulls. Each is
// right unless it is told to make a slip.
import { quotient } from '../../core/arithmetic/numbers.js';
import { distinct, pick, range } from '../../core/lists.js';
import type { Points } from '../../tasks/points/point-task.js';
import { monotoneChain } from './plane.js';
import { compare, determinant, inCircle, integers, type Point, turn } from './predicates.js';
import { incrementalHull } from './space.js';

export interface FlipSlips {
  /** Whether the last point is inside the circle of the others. */
  isInside?(a: Point, b: Point, c: Point, d: Point): boolean;
  /** Sites with one key are taken for one. */
  siteKey?(point: Point): string;
  /** The flips that a new triangle may set off. */
  mostFlips?: number;
}

export function lawson(points: Points, slips: FlipSlips = {}): number[][] {
  const { length } = points;
  const { isInside = (a, b, c, d) => inCircle(a, b, c, d) > 0, siteKey = String } = slips;
  /** For each directed edge, the third corner of the triangle on its left. */
  const third = new Map<number, number>();
  const link = (a: number, b: number, c: number): void => {
    third.set(a * length + b, c);
    third.set(b * length + c, a);
    third.set(c * length + a, b);
  };
  const addTriangle = (from: number, to: number, apex: number): void => {
    link(from, to, apex);
    const edges = [[from, to]];
    for (let flips = 0; edges.length > 0 && flips < (slips.mostFlips ?? Infinity); ) {
      const [[a, b]] = edges.splice(-1);
      const far = third.get(b * length + a);
      if (far === undefined || !isInside(points[a], points[b], points[apex], points[far])) continue;
      third.delete(a * length + b);
      third.delete(b * length + a);
      link(a, far, apex);
      link(far, b, apex);
      edges.push([a, far], [far, b]);
      flips++;
    }
  };
  const [lower, upper]: number[][] = [[], []];
  const sites = distinct(range(length), (i) => siteKey(points[i]));
  for (const next of sites.sort((i, j) => compare(points[i], points[j]))) {
    for (const chain of [lower, upper]) {
      for (; chain.length > 1; chain.pop()) {
        const [a, b] = chain === lower ? chain.slice(-2).reverse() : chain.slice(-2);
        if (turn(points[a], points[b], points[next]) <= 0) break;
        addTriangle(a, b, next);
      }
      chain.push(next);
    }
  }
  return [...third]
    .map(([key, c]) => [Math.floor(key / length), key % length, c])
    .filter(([a, b, c]) => a < b && a < c);
}

/** Starts from a triangle that is `reach` times as large as the sites, and removes it at the end. */
export function inSuperTriangle(points: Points, reach: number): number[][] {
  const [x, y] = points[0];
  const far = reach * points.reduce((most, p) => Math.max(most, Math.hypot(p[0] - x, p[1] - y)), 0);
  const frame = [
    [x - far, y - far],
    [x + far, y - far],
    [x, y + far],
  ];
  return lawson([...points, ...frame]).filter((cell) => cell.every((i) => i < points.length));
}

/** The edges or triangles of the hull, each as its points. */
export function boundaryOf(points: Points): Points[] {
  if (points[0].length === 3) return incrementalHull(points).map((face) => pick(points, face));
  return monotoneChain(points).map((corner, k, ring) => [corner, ring[(k + 1) % ring.length]]);
}

/** The sum of the signed cones from the origin, rounded once. */
export function coneVolume(cells: Points[]): number {
  const dimension = cells[0].length;
  const { rows, bits } = integers(cells.flat());
  const cones = cells.map((_, k) => determinant(rows.slice(k * dimension, (k + 1) * dimension)));
  const total = cones.reduce((sum, cone) => sum + cone);
  return quotient(total, (dimension === 2 ? 2n : 6n) << BigInt(bits * dimension));
}
