// Section 6: an edge is a nondegenerate pivot, and is printed at one dictionary only.

import type { IntegerRow } from '../../core/arithmetic/integer-row.js';
import { integerRow } from '../../core/arithmetic/vectors.js';
import type { IndexPair } from '../../core/lists.js';
import type { DescribedPolytope } from '../../core/polyhedra/incidences.js';
import { isAtInfinity } from '../../core/polyhedra/infinity.js';
import { reduce } from '../../core/polyhedra/reduction.js';
import type { Work } from '../../core/work.js';
import { blandsRule } from './bland.js';
import { searchForest } from './degenerate-optimum.js';
import type { Dictionary } from './dictionary.js';
import { polytopeDictionary } from './polytope.js';

/**
 * Proposition 3.4 for the edge along which s grows. Among the rows that are tight on the whole
 * edge the basis must be least, and s must be the last of those that are tight only at this end.
 */
function isLeastForEdge(dictionary: Dictionary, s: number): boolean {
  const { basis, cobasis, g } = dictionary;
  return basis.every((r) => {
    if (dictionary.sign(r, g) !== 0) return true;
    if (dictionary.sign(r, s) !== 0) return dictionary.sign(r, s) > 0 && r < s;
    return cobasis.every((j) => j > r || dictionary.sign(r, j) === 0);
  });
}

/** The search reads the inequalities. The vertices only give the ends of an edge their numbers. */
export function* polytopeEdges(
  { facets, vertices }: DescribedPolytope,
  work: Work,
): Generator<IndexPair> {
  const reduction = reduce(facets);
  if (!reduction) return;
  const numbers = new Map(vertices.rows.map((row, i) => [String(integerRow(row)), i]));
  const numberOf = (solution: IntegerRow): number =>
    numbers.get(String(reduction.lift(solution))) ?? -1;
  for (const dictionary of searchForest(
    polytopeDictionary(reduction.cone, true),
    blandsRule,
    work,
  )) {
    for (const s of dictionary.cobasis.filter((j) => isLeastForEdge(dictionary, j))) {
      const [r] = dictionary.ratioTest(s);
      const [here, there] = [dictionary.solution(), dictionary.solutionAfter(r, s)].map(numberOf);
      if (here < there && !isAtInfinity(vertices, [here, there])) yield [here, there];
    }
  }
}
