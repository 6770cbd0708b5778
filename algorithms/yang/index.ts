// Y. Yang, "A Facet Enumeration Algorithm for Convex Polytopes", arXiv:1909.11843.
//
// Idea: find the edge graph, by a projection test where that decides and by an LP elsewhere. Then
// go over the vertices breadth first, and from each try the hyperplane through every edge path of
// d independent vertices. A facet has such a path from each of its vertices.
//
// Cost: up to n^2 LPs, then a number of paths that is exponential in d. All facets are stored.
//
// Departures, where the paper is wrong or silent:
// - Theorems 2.1(c) and 2.2(b) take d vertices on a supporting hyperplane for a facet, which is
//   false from dimension 4 on, so the rank is tested.
// - A tie in the projection test says nothing about the pair, which goes on to the LP.
// - Steps 1 and 2 compare the counts of facets and edges at a vertex. That ends its work here only
//   if it has d edges: with d known facets, or with two finished neighbours.
// - A path leaves out finished vertices only, and may have chords. The paper's wording also bars
//   chords and the vertices of earlier facets, and either rule would lose facets of an octahedron.
// - Points that are not vertices are removed first, and a cone is cut to a polytope.
// - The two ends of a segment are an edge, although their line holds the origin (Lemma 2.1).
//
// Departures that change no result:
// - Arithmetic is exact. The centred points are enlarged to integers, and only the projection test
//   uses them: the LP and the hyperplanes do not depend on the origin, so nothing is shifted back.
// - The LP is solved by the simplex method, where section 3 assumes an interior-point method. Only
//   the sign of its optimum is used, so Theorem 2.2(b) records no facet.
// - The outer loop goes breadth first along edges, and not over the vertices of each new facet.
// - A path ends as soon as its vertices are dependent. Partial paths with the same vertices and the
//   same end are followed once.
// - U h = 1 is solved in homogeneous form, by one pivot for each vertex of the path. A known facet is
//   told by its vertices before that, and not by comparing hyperplanes afterwards.
// - The two matrices are lists of indices. A facet is put out at the first of its vertices.

import type { IntegerRow } from '../../core/arithmetic/integer-row.js';
import { integerRow } from '../../core/arithmetic/vectors.js';
import { type IndexPair, pick, range } from '../../core/lists.js';
import type { DescribedPolytope } from '../../core/polyhedra/incidences.js';
import { isAtInfinity } from '../../core/polyhedra/infinity.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import type { Work } from '../../core/work.js';
import { extremeAmong } from './centred.js';
import { edgeGraph, testPairs } from './edge-graph.js';
import { facetsFrom } from './paths.js';

export function* yangEdges({ vertices }: DescribedPolytope, work: Work): Generator<IndexPair> {
  const cone = { size: vertices.dimension + 1, rows: vertices.rows.map(integerRow) };
  for (const { pair, isEdge } of testPairs(cone, range(cone.rows.length), work))
    if (isEdge && !isAtInfinity(vertices, pair)) yield pair;
}

/** Each of the three steps goes vertex by vertex, and can be given a share of them (Remark 2.3). */
export function* yang({ size, rows }: PointedCone, work: Work): Generator<IntegerRow> {
  const cone = { size, rows: pick(rows, extremeAmong(rows, range(rows.length), work)) };
  const all = range(cone.rows.length);
  yield* facetsFrom(cone, edgeGraph(cone, all, work), all, work);
}
