import { intersect, maximal, pick, range, transpose } from '../../core/lists.js';
import type { Face } from './facet-traces.js';
import { type PullingResult, PullingSearch } from './pulling-search.js';

/**
 * Decides whether `facets`, which must be distinct true facets of a polytope of this dimension,
 * are all of them. The points must include its vertices. Undefined if `budget` steps do not do.
 *
 * The transposed matrix is complete exactly when this one is, and either side can be exponentially
 * cheaper. The sides take turns with growing allowances, the one with the smaller rows first.
 */
export function decideCompleteness(
  dimension: number,
  points: number,
  facets: Face[],
  budget: number,
): PullingResult | undefined {
  if (dimension === 0) {
    return facets.length > 0 ? { complete: true } : { complete: false, chain: [] };
  }
  const columns = transpose(facets, points).filter((column) => column.length >= dimension);
  let dualFacets: Face[] | undefined;
  const primal = new PullingSearch(dimension, points, () => facets);
  const dual = new PullingSearch(dimension, facets.length, (spend) => {
    dualFacets ??= maximal(columns, spend);
    return dualFacets;
  });
  const sides = facets.length >= columns.length ? [primal, dual] : [dual, primal];
  const incidences = facets.reduce((total, facet) => total + facet.length, 0);
  for (let allowance = 10_000_000 + 100 * incidences; ; allowance *= 2) {
    for (const side of sides) {
      const left = budget - primal.steps - dual.steps;
      if (left <= 0) return undefined;
      const result = side.run(Math.min(left, side === sides[0] ? allowance : allowance / 8));
      if (!result) continue;
      if (result.complete || side === primal) return result;
      // A face of the dual is a set of facets, and stands for their intersection.
      const meet = (face: Face): Face => pick(facets, face).reduce(intersect, range(points));
      return { complete: false, chain: result.chain.map(meet).reverse() };
    }
  }
}
