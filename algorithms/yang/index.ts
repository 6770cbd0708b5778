// Y. Yang, "A Facet Enumeration Algorithm for Convex Polytopes", arXiv:1909.11843.
//
// Idea: find the edge graph, by a projection test where that decides and by an LP elsewhere. Then
// go over the vertices breadth first, and from each try the hyperplane through every edge path of
// d independent vertices. A facet has such a path from each of its vertices.
//
// Cost: up to n^2 LPs, then a number of paths that is exponential in d. All facets are stored.
//
// Departures: points that are not vertices are removed first. Theorems 2.1(c) and 2.2(b) take d
// vertices on a supporting hyperplane for a facet, which is false from dimension 4 on, so the rank
// is tested. Equal counts of edges and facets end the work on a vertex only if both are d. Paths
// with the same vertices and the same end are followed once. Hyperplanes are solved for in
// homogeneous form, which is U h = 1 without the division.

import type { IntegerRow } from '../../core/arithmetic/integer-row.js';
import { integerRow } from '../../core/arithmetic/vectors.js';
import { type IndexPair, pick, range } from '../../core/lists.js';
import type { DescribedPolytope } from '../../core/polyhedra/incidences.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import type { Work } from '../../core/work.js';
import { extremeAmong } from './centred.js';
import { edgeGraph, testPairs } from './edge-graph.js';
import { facetsFrom } from './paths.js';

export function* yangEdges({ vertices }: DescribedPolytope, work: Work): Generator<IndexPair> {
  const cone = { size: vertices.dimension + 1, rows: vertices.rows.map(integerRow) };
  for (const { pair, isEdge } of testPairs(cone, range(cone.rows.length), work))
    if (isEdge) yield pair;
}

/** Each of the three steps goes vertex by vertex, and can be given a share of them (Remark 2.3). */
export function* yang({ size, rows }: PointedCone, work: Work): Generator<IntegerRow> {
  const cone = { size, rows: pick(rows, extremeAmong(rows, range(rows.length), work)) };
  const all = range(cone.rows.length);
  yield* facetsFrom(cone, edgeGraph(cone, all, work), all, work);
}
