// The one excuse. An input within the allowance of leaving the declared domain may be refused.

import { isZero, negate, unit, type Vector } from '../../core/arithmetic/vectors.js';
import type { Restrictions } from '../../core/domain.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { homogenise } from '../../core/polyhedra/cone.js';
import { someFacet } from '../../core/polyhedra/rotation.js';
import { roughly } from '../../core/verdict.js';
import { type Precision, type Reference, solidOf } from './index.js';
import { centroid, cosine, directionOf, relativeTo } from './metric.js';
import { Plane } from './plane.js';
import type { Solid } from './solid.js';

/** In what way the input is proven to be at the edge of the domain, if it is. */
export function borderline(
  reference: Reference,
  precision: Precision,
  domain: Restrictions,
): string | undefined {
  const { fullDimensional, nonEmpty, bounded } = domain;
  const solid = fullDimensional || nonEmpty || bounded ? solidOf(reference, precision) : undefined;
  if (!solid?.frame.isMeasurable) return undefined;
  const { distance, angle } = solid.frame.allowed;
  const isH = solid.input.kind === 'H';
  if (fullDimensional && isNearlyFlat(solid))
    return `the input is within ${roughly(distance)} of being flat`;
  if (isH && (nonEmpty || fullDimensional) && isNearlyEmpty(solid))
    return `the input is within ${roughly(distance)} of being empty`;
  if (isH && bounded && isNearlyUnbounded(solid))
    return `the input is within an angle of ${roughly(angle)} of being unbounded`;
  return undefined;
}

/** All vertices and rays are within the allowance of one hyperplane, parallel to a facet. */
function isNearlyFlat(solid: Solid): boolean {
  const { frame, facets, rays } = solid;
  return facets.some(
    ({ row }) =>
      -solid.survey(new Plane(negate(row), frame)).height <= 2 * frame.allowed.distance &&
      rays.every((ray) => cosine(row, ray) <= frame.allowed.angle),
  );
}

/** Nothing is left when each inequality is pulled in by the allowance, or an equation is moved. */
function isNearlyEmpty({ input, frame }: Solid): boolean {
  const { size, rows, linear } = homogenise(input);
  const equations = linear.filter((row) => !isZero(row));
  const pulled = rows.map((row) =>
    isZero(directionOf(row)) ? row : new Plane(row, frame).pushed(-frame.allowed.distance),
  );
  return (
    rank(equations) < equations.length || !someFacet({ size, rows: pulled, linear }, unit(size, 0))
  );
}

/** Turning each row by the allowed angle lets the set run on through one of its vertices. */
function isNearlyUnbounded({ input, vertices, frame }: Solid): boolean {
  const { rows, linear } = homogenise(input);
  const normals = [...rows, ...linear, ...linear.map(negate)].filter(
    (row) => !isZero(directionOf(row)),
  );
  const within = centroid(vertices);
  const runsOn = (ray: Vector): boolean =>
    !isZero(directionOf(ray)) && normals.every((row) => cosine(row, ray) >= -frame.allowed.angle);
  return vertices.some((vertex) => runsOn(relativeTo(within, vertex)));
}
