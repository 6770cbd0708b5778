// How deep simplices of sites reach into the hull. Shallow ones come and go with rounding.
import type { Vector } from '../../core/arithmetic/vectors.js';
import { pick } from '../../core/lists.js';
import type { Corners } from '../float/mesh/chain.js';
import { deepestOf, depthBounds } from '../float/mesh/depth.js';
import { centroid } from '../float/metric.js';
import type { Solid } from '../float/solid.js';

export function depthInHull({ facets }: Solid, point: Vector): number {
  return facets.reduce((least, facet) => Math.min(least, facet.height(point)), Infinity);
}

/** No less than the depth of each simplex, and beyond the allowance only where the depth is. */
export function depthsOf(
  solid: Solid,
  points: readonly Vector[],
  simplices: readonly Corners[],
): number[] {
  const allowed = solid.frame.allowed.distance;
  return depthBounds(solid, points, simplices).map((bound, k) => {
    if (bound < allowed) return bound;
    const corners = pick(points, simplices[k]);
    const isDeep = depthInHull(solid, centroid(corners)) > allowed;
    return isDeep ? Infinity : deepestOf(solid, corners).depth;
  });
}
