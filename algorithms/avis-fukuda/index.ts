// D. Avis and K. Fukuda, "A Pivoting Algorithm for Convex Hulls and Vertex Enumeration of
// Arrangements and Polyhedra", Discrete & Computational Geometry 8 (1992).
//
// Idea: a finite pivot rule leads from every dictionary to an optimal one. Those paths form a
// forest, and reversing the rule walks it depth first with no stack and no record of the output.
// A vertex is printed at its lexicographically least basis.
//
// Cost: O(nd) space. O(nd) time a vertex on simple polytopes; otherwise Bland's rule visits every
// feasible basis, and the lexicographic rule the bases of one perturbation.
//
// Departures: the first vertex, which the paper takes as given, comes from an LP. Reverse pivots
// are tried column by column. Pivots are fraction-free. Proposition 3.4 is read as a[r][g] = 0 and
// a[r][s] != 0. The lexicographic rule is not in the paper; it is the one that lrs uses. Like
// lrs, the search keeps a fixed number of dictionaries on its way down, to spare pivots back. An
// unbounded polyhedron is searched as a polytope, in which each ray is a vertex at infinity.

import type { IntegerRow } from '../../core/arithmetic/integer-row.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import type { Work } from '../../core/work.js';
import { blandsRule } from './bland.js';
import { searchForest } from './degenerate-optimum.js';
import { lexicographicRule } from './lexicographic.js';
import { polytopeDictionary } from './polytope.js';
import { lexMin, search } from './search.js';
import { TreeShape } from './tree-shape.js';

export function* blandSearch(cone: PointedCone, work: Work): Generator<IntegerRow> {
  for (const dictionary of searchForest(polytopeDictionary(cone, true), blandsRule, work)) {
    if (lexMin(dictionary)) yield dictionary.solution();
  }
}

export function* lexicographicSearch(cone: PointedCone, work: Work): Generator<IntegerRow> {
  const [start, shape] = [polytopeDictionary(cone, false), new TreeShape()];
  for (const dictionary of search(start, lexicographicRule, work, undefined, shape)) {
    work.count('bases');
    if (lexMin(dictionary)) yield dictionary.solution();
  }
  shape.report(work);
}
