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

import {
  combine,
  dot,
  integerRow,
  negate,
  unit,
  type Vector,
} from '../../core/arithmetic/vectors.js';
import { nullspace } from '../../core/linear/linear-algebra.js';
import type { IndexPair } from '../../core/lists.js';
import { isSubset, pick, range } from '../../core/lists.js';
import type { DescribedPolytope } from '../../core/polyhedra/incidences.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import type { Work } from '../../core/work.js';
import { extremeRows } from './centred.js';
import { testPairs } from './edge-graph.js';

export function* yangEdges({ vertices }: DescribedPolytope, work: Work): Generator<IndexPair> {
  const cone = { size: vertices.dimension + 1, rows: vertices.rows.map(integerRow) };
  for (const { pair, isEdge } of testPairs(cone, work)) if (isEdge) yield pair;
}

/** The facets found so far, as the paper's facet/vertex matrix. */
class Facets {
  readonly through: number[][][];

  constructor(private readonly vertices: readonly Vector[]) {
    this.through = vertices.map(() => []);
  }

  /** The inner normal of the hyperplane, if it is a new facet. It holds the ascending `spanning`. */
  *offer(hyperplane: Vector, spanning: number[]): Generator<Vector> {
    if (this.through[spanning[0]].some((facet) => isSubset(spanning, facet))) return;
    const on: number[] = [];
    let side = 0n;
    for (const [i, vertex] of this.vertices.entries()) {
      const value = dot(hyperplane, vertex);
      if (value * side < 0n) return;
      if (value === 0n) on.push(i);
      else side = value > 0n ? 1n : -1n;
    }
    for (const i of on) this.through[i].push(on);
    yield side > 0n ? hyperplane : negate(hyperplane);
  }
}

export function* yang({ size, rows }: PointedCone, work: Work): Generator<Vector> {
  const vertices = extremeRows(rows, work);
  const facets = new Facets(vertices);
  const neighbours = vertices.map((): number[] => []);
  for (const { pair, isEdge, face } of testPairs({ size, rows: vertices }, work)) {
    const [u, v] = pair;
    if (isEdge) neighbours[u].push(v);
    if (isEdge) neighbours[v].push(u);
    const hyperplanes =
      face && face.length >= size - 1 ? nullspace(size, pick(vertices, face)) : [];
    if (face && hyperplanes.length === 1) yield* facets.offer(hyperplanes[0], face);
  }

  const finished = new Set<number>();
  /** Extends a path by `end`. `pencil` spans the hyperplanes through the path so far. */
  function* walk(
    path: number[],
    end: number,
    pencil: Vector[],
    seen: Set<string>,
  ): Generator<Vector> {
    const members = [...path, end].sort((a, b) => a - b);
    const key = pencil.length === 2 ? String(members) : `${members}:${end}`;
    if (seen.has(key)) return;
    seen.add(key);
    const values = pencil.map((hyperplane) => dot(hyperplane, vertices[end]));
    const k = values.findIndex((value) => value !== 0n);
    if (k < 0) return;
    const rest = pencil.map((h, i) => combine(values[k], h, -values[i], pencil[k])).toSpliced(k, 1);
    if (rest.length === 1) {
      work.count('paths');
      yield* facets.offer(rest[0], members);
      return;
    }
    // Every facet through a finished vertex is known.
    for (const next of neighbours[end]) {
      if (!finished.has(next) && !members.includes(next)) yield* walk(members, next, rest, seen);
    }
  }

  const everything = range(size).map((axis) => unit(size, axis));
  const queue = new Set([0]);
  for (const vertex of queue) {
    const isSimple = neighbours[vertex].length === size - 1;
    if (!isSimple || facets.through[vertex].length < size - 1)
      yield* walk([], vertex, everything, new Set());
    finished.add(vertex);
    for (const next of neighbours[vertex]) queue.add(next);
  }
}
