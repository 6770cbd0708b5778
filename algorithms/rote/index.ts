// G. Rote, "Degenerate Convex Hulls in High Dimensions Without Extra Storage", Proceedings of the
// 8th Annual Symposium on Computational Geometry (1992).
//
// Idea: reverse search over facets instead of bases. Pivoting a facet about its own best facet
// leads towards a target facet, and the facets of a facet are listed by the same search, one
// dimension down. The only storage is one tableau, with a row for the centre of each face on the
// present chain.
//
// Cost: at most 3A pivots and as many LPs, where A counts the descending paths from the top of the
// face lattice. That is about d! a facet, however degenerate. The hybrid stops at simplices.
//
// Departures: the centre of a face is the sum of its primitive integer rows. The objective is the
// lexicographically least normal. A neighbour that ranks better cannot be a child, and is passed over
// without its LP. A pivot to a simplex is carried out only once it is known to lead to a child.
// The rule of `roteIndexed` is ours: section 7 only asks for one.

import type { IntegerRow } from '../../core/arithmetic/integer-row.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import type { Work } from '../../core/work.js';
import { indexRule } from './index-rule.js';
import { optimalRule } from './optimal-rule.js';
import { SearchedFace } from './searched-face.js';

function* enumerateFacets(polytope: SearchedFace): Generator<IntegerRow> {
  polytope.firstFacet();
  do yield polytope.search.tableau.normal(polytope.member);
  while (polytope.nextFacet());
}

export function rote(cone: PointedCone, work: Work): Iterable<IntegerRow> {
  return enumerateFacets(SearchedFace.polytope(cone, optimalRule, false, work));
}

export function roteHybrid(cone: PointedCone, work: Work): Iterable<IntegerRow> {
  return enumerateFacets(SearchedFace.polytope(cone, optimalRule, true, work));
}

export function roteIndexed(cone: PointedCone, work: Work): Iterable<IntegerRow> {
  return enumerateFacets(SearchedFace.polytope(cone, indexRule, true, work));
}
