import { intersect, maximal, pick, range, transpose } from '../../core/lists.js';
import type { Face } from './facet-traces.js';
import { type PullingResult, PullingSearch } from './pulling-search.js';

/** Steps that either side gets before it is judged by its progress. */
const TRIAL = 5_000_000;

/**
 * Decides whether `facets`, which must be distinct true facets of a polytope of this dimension,
 * are all of them. The points must include its vertices. Undefined if `budget` steps do not do.
 *
 * The transposed matrix is complete exactly when this one is, and either side can be exponentially
 * cheaper. The sides take turns with growing allowances. Most goes to the one with the smaller rows,
 * unless the progress of both shows that the other needs less.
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
  const bySize = facets.length >= columns.length ? [primal, dual] : [dual, primal];
  const incidences = facets.reduce((total, facet) => total + facet.length, 0);
  for (let allowance = TRIAL + 100 * incidences; ; allowance *= 2) {
    const sides = bySize[1].remaining < bySize[0].remaining ? bySize.toReversed() : bySize;
    for (const side of sides) {
      const left = budget - primal.steps - dual.steps;
      if (left <= 0) return undefined;
      const share = side === sides[0] ? allowance : Math.max(allowance / 16, TRIAL - side.steps);
      const result = side.run(Math.min(left, share));
      if (!result) continue;
      if (result.complete || side === primal) return result;
      // A face of the dual is a set of facets, and stands for their intersection.
      const meet = (face: Face): Face => pick(facets, face).reduce(intersect, range(points));
      return { complete: false, chain: result.chain.map(meet).reverse() };
    }
  }
}
