// Algorithm 2.1: the facets at each vertex, from the paths of the edge graph that start there.

import type { IntegerRow } from '../../core/arithmetic/integer-row.js';
import { isSubset, pick, transpose } from '../../core/lists.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import type { Work } from '../../core/work.js';
import type { EdgeGraph } from './edge-graph.js';
import { Flat } from './flat.js';

/** Whether the facets of a vertex may still be unknown. */
type IsWaiting = (vertex: number) => boolean;

class PathSearch {
  /** The facet/vertex matrix: for each vertex, the vertices of the known facets through it. */
  private readonly through: number[][][];
  private readonly neighbours: number[][];
  /** The vertices breadth first, and the turn of each. */
  private readonly order: number[];
  private readonly turns: number[] = [];
  private readonly empty: Flat;

  constructor(
    private readonly cone: PointedCone,
    { edges, facets }: EdgeGraph,
    private readonly work: Work,
  ) {
    const count = cone.rows.length;
    this.through = transpose(facets, count).map((list) => pick(facets, list));
    this.neighbours = transpose(edges, count).map((list, v) =>
      list.map((k) => edges[k][0] + edges[k][1] - v).sort((a, b) => a - b),
    );
    const queue = new Set([0]);
    for (const vertex of queue) for (const next of this.neighbours[vertex]) queue.add(next);
    this.order = [...queue];
    for (const [turn, vertex] of this.order.entries()) this.turns[vertex] = turn;
    this.empty = Flat.empty(cone);
  }

  /** The facets through the vertex that has this turn, and through none that came before. */
  *facetsAt(turn: number): Generator<IntegerRow> {
    const vertex = this.order[turn];
    const isWaiting = (v: number): boolean => this.turns[v] >= turn;
    for (const on of this.through[vertex].filter((facet) => facet.every(isWaiting)))
      yield on.reduce((flat, v) => (flat.holds(v) ? flat : flat.with(v)), this.empty).facet()
        .normal;
    if (!this.isDone(vertex, isWaiting))
      yield* this.walk(this.empty, [vertex], isWaiting, new Set());
  }

  /**
   * Steps 1 and 2. A vertex with d edges has d facets, each along all of those edges but one. So
   * with two finished neighbours it has none of its own, whoever found the others.
   */
  private isDone(vertex: number, isWaiting: IsWaiting): boolean {
    const [d, neighbours] = [this.cone.size - 1, this.neighbours[vertex]];
    if (neighbours.length !== d) return false;
    return this.through[vertex].length === d || neighbours.filter(isWaiting).length <= d - 2;
  }

  /** Goes on from a path to each of `ends`. Every facet through a finished vertex is known. */
  private *walk(
    flat: Flat,
    ends: number[],
    isWaiting: IsWaiting,
    seen: Set<string>,
  ): Generator<IntegerRow> {
    const open = ends.filter((end) => isWaiting(end) && !flat.holds(end));
    const members = flat.path.toSorted((a, b) => a - b);
    if (flat.isRidge) return yield* this.close(flat, members, open, isWaiting);
    const start = String(members);
    for (const end of open) {
      const key = `${start}:${end}`;
      if (seen.has(key)) continue;
      seen.add(key);
      yield* this.walk(flat.with(end), this.neighbours[end], isWaiting, seen);
    }
  }

  /** Tries the hyperplane through a ridge and each of `ends`, unless it is a known facet. */
  private *close(
    ridge: Flat,
    members: number[],
    ends: number[],
    isWaiting: IsWaiting,
  ): Generator<IntegerRow> {
    this.work.count('paths', ends.length);
    const known = this.through[members[0] ?? ends[0]].filter((facet) => isSubset(members, facet));
    for (const end of ends) {
      if (known.some((facet) => facet.includes(end)) || !ridge.supportsWith(end)) continue;
      const { on, normal } = ridge.with(end).facet();
      known.push(on);
      for (const v of on) this.through[v].push(on);
      if (on.every(isWaiting)) yield normal;
    }
  }
}

/** The facets whose first vertex, in breadth-first order, has one of the ascending `turns`. */
export function* facetsFrom(
  cone: PointedCone,
  graph: EdgeGraph,
  turns: number[],
  work: Work,
): Generator<IntegerRow> {
  const search = new PathSearch(cone, graph, work);
  for (const turn of turns) yield* search.facetsAt(turn);
}
