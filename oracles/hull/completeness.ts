import { dot, type Vector } from '../../core/arithmetic/vectors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { isSubset, pick, range } from '../../core/lists.js';
import type { PackedLists } from '../../core/packed-lists.js';
import type { Cone } from '../../core/polyhedra/cone.js';
import { decideCompleteness } from '../pulling/cheaper-side.js';
import { findCycle } from '../pulling/cycle.js';
import type { Face } from '../pulling/facet-traces.js';
import { facetsAround } from './missing-facet.js';

/** From this many facets on, if most are simplices, a cycle is quicker than the pulling complex. */
const MANY_FACETS = 2000;

/** Whether these distinct true facets are all that the cone has. Undefined if the budget ran out. */
export function findMissingFacet(
  cone: Cone,
  dimension: number,
  sets: PackedLists,
  budget: number,
): { missing?: Vector } | undefined {
  const { count } = sets;
  const simplices = sets.withSize((size) => size === dimension).length;
  const suitsCycle = count >= MANY_FACETS && 2 * simplices >= count && budget > count * dimension;
  const cycle = suitsCycle ? findCycle(cone, dimension, sets) : undefined;
  if (cycle && !cycle.open) return {};
  const facets = sets.toArrays();
  const found = cycle?.open && unlistedFacet(cone, dimension, facets, cycle.open);
  if (found) return { missing: found };

  const result = decideCompleteness(dimension, cone.rows.length, facets, budget);
  if (!result || result.complete) return result && {};
  const missing = unlistedFacet(cone, dimension, facets, result.chain);
  if (!missing)
    throw new Error('the pulling complex is open, but no missing facet was found beside it');
  return { missing };
}

/** The witness is proven by itself, so a slip in the search cannot become a false alarm. */
function unlistedFacet(
  cone: Cone,
  dimension: number,
  listed: Face[],
  chain: Face[],
): Vector | undefined {
  for (const normal of facetsAround(
    cone,
    chain.map((face) => pick(cone.rows, face)),
  )) {
    const values = cone.rows.map((row) => dot(row, normal));
    const set = range(values.length).filter((i) => values[i] === 0n);
    if (
      !listed.some((facet) => isSubset(set, facet)) &&
      values.every((value) => value >= 0n) &&
      cone.linear.every((row) => dot(row, normal) === 0n) &&
      rank([...cone.linear, ...pick(cone.rows, set)]) === dimension + cone.linear.length
    ) {
      return normal;
    }
  }
  return undefined;
}
