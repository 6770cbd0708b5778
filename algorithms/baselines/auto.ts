// Chooses a method by watching a short trial.
//
// With few rows, reverse search goes first, since it stores nothing and has no intermediate hulls.
// It carries on if its numbers stay small and its bases mostly give new vertices. With many rows or
// large numbers, beneath-beyond is faster, for as long as its simplices fit in memory. Both pay for
// a whole triangulation, so once that dwarfs the answer, double description takes over.
import type { IntegerRow } from '../../core/arithmetic/integer-row.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import type { Work } from '../../core/work.js';
import { lexicographicSearch } from '../avis-fukuda/index.js';
import { lexicographicRule } from '../avis-fukuda/lexicographic.js';
import { polytopeDictionary } from '../avis-fukuda/polytope.js';
import { lexMin, search } from '../avis-fukuda/search.js';
import { IncrementalHull } from './beneath-beyond/index.js';
import { doubleDescription } from './double-description.js';

const FEW_ROWS_PER_COORDINATE = 8;
/** A trial ends after this many bases or simplices. */
const TRIAL = 2000;
/** Bases or simplices for each row of the answer, beyond which a polytope counts as degenerate. */
const DEGENERATE = 16;
/** Below this dimension, no triangulation is much larger than the input. */
const LEAST_DEGENERATE_DIMENSION = 5;
/** Simplices times their corners, which comes to about 500 MB. */
const MOST_CORNERS = 2 ** 24;

export function* auto(cone: PointedCone, work: Work): Generator<IntegerRow> {
  if (cone.rows.length > FEW_ROWS_PER_COORDINATE * cone.size)
    return yield* incrementally(cone, work);
  const dictionary = polytopeDictionary(cone, false);
  let held: IntegerRow[] | undefined = [];
  let bases = 0;
  for (const _ of search(dictionary, lexicographicRule, work)) {
    work.count('bases');
    if (!held) {
      if (lexMin(dictionary)) yield dictionary.solution();
      continue;
    }
    if (lexMin(dictionary)) held.push(dictionary.solution());
    if (!dictionary.isNarrow) return yield* incrementally(cone, work);
    // A clear case needs no full trial.
    if (++bases > DEGENERATE * (held.length + 16)) return yield* doubleDescription(cone, work);
    if (bases < TRIAL) continue;
    yield* held;
    held = undefined;
  }
  yield* held ?? [];
}

function incrementally(cone: PointedCone, work: Work): Iterable<IntegerRow> {
  const hull = new IncrementalHull(cone);
  const { boundary } = hull;
  const fits = (): boolean => boundary.count * boundary.corners < MOST_CORNERS;
  for (let limit = TRIAL; !hull.grow(work, () => hull.made < limit && fits()); limit *= 4) {
    // Counting facets takes time, and is done only if many simplices were seen to widen one.
    const isSuspect =
      boundary.corners >= LEAST_DEGENERATE_DIMENSION && 3 * hull.coplanar > hull.made;
    if (isSuspect && boundary.count > DEGENERATE * [...hull.facets()].length)
      return doubleDescription(cone, work);
    if (!fits()) return lexicographicSearch(cone, work);
  }
  return hull.facets();
}
