// Spheres as rows on the lifted sites, and how far sites are from them.
import { quotient } from '../../core/arithmetic/numbers.js';
import { dot, negate, type Vector } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import { centreOf } from '../../core/polyhedra/paraboloid.js';
import type { Witness } from '../../core/verdict.js';
import { lengthOf, UNIT } from '../float/metric.js';
import { derived } from '../places.js';
import type { Cells } from './cells.js';
import { determinant } from './determinant.js';
import type { Sites } from './sites.js';

/** Of d + 1 independent sites. It is not reduced, which would take ten times as long. */
export function sphereThrough(sites: Sites, corners: readonly number[]): Vector {
  const lifts = corners.map((site) => sites.lifted(site));
  const row = range(lifts.length + 1).map((j) => {
    const minor = determinant(lifts.map((lift) => lift.toSpliced(j, 1)));
    return j % 2 ? -minor : minor;
  });
  return row[lifts.length] > 0n ? row : negate(row);
}

/** Has the sign of how much further from the centre site `a` is than site `b`. */
export function compareRadii(sites: Sites, sphere: Vector, a: number, b: number): bigint {
  const [p, q] = [sites.lifted(a), sites.lifted(b)];
  return dot(sphere, p) * q[0] - dot(sphere, q) * p[0];
}

/**
 * How much further it is, and 0 only if exactly so: the difference of the row's values over
 * the mean length of its gradients. So it holds for a plane too, as a sphere about a point at infinity.
 */
export function radialGap(sites: Sites, sphere: Vector, a: number, b: number): number {
  const [p, q] = [sites.points[a], sites.points[b]];
  const slope = (point: Vector): bigint =>
    lengthOf(point.map((x, j) => sphere[j] * point[0] + 2n * sphere[point.length] * x));
  const slopes = (slope(p) * q[0] + slope(q) * p[0]) * p[0] * q[0];
  const gap = compareRadii(sites, sphere, a, b);
  return gap === 0n ? 0 : quotient(2n * UNIT * gap, slopes) || Number.MIN_VALUE;
}

export function furthestOf(sites: Sites, sphere: Vector, corners: readonly number[]): number {
  return corners.reduce((a, b) => (compareRadii(sites, sphere, b, a) > 0n ? b : a));
}

/** The cell has volume, and the site is strictly inside its sphere. */
export function intruder(cells: Cells, cell: number, site: number): Witness {
  const { sites, corners, given } = cells;
  const centre = derived('centre', 'point', centreOf(sphereThrough(sites, corners[cell])));
  const message = `${cells.name(cell)} is not Delaunay: ${sites.name(site)} is inside the ${sites.sphere} through its corners, which has ${centre.text}`;
  return { type: 'violation', message, row: centre.cited, tight: given[cell].map((i) => i + 1) };
}
