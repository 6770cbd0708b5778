import { membersOf } from '../../core/arithmetic/bits.js';
import { range } from '../../core/lists.js';
import type { Work } from '../../core/work.js';
import { type Holders, IncidenceLattice } from './incidence-lattice.js';

/**
 * Section 3.1. In a simple polytope, the edges that leave a face at any one of its vertices lead to
 * the faces just above it, one each. So no closure is wasted, and step 8 is not needed.
 */
export class SimpleLattice extends IncidenceLattice {
  private readonly graph: number[][];

  constructor(rows: readonly (readonly number[])[], atoms: number, work: Work) {
    super(rows, atoms, work);
    // Two vertices are neighbours when they share all their facets but one.
    const ends = new Map<string, number>();
    this.graph = range(atoms).map(() => []);
    this.columns.forEach((column, v) => {
      for (const key of column.map((_, i) => String(column.toSpliced(i, 1)))) {
        const other = ends.get(key);
        if (other === undefined) ends.set(key, v);
        else
          for (const [from, to] of [
            [v, other],
            [other, v],
          ])
            this.graph[from].push(to);
      }
    });
  }

  override covers(face: Holders, sets: Int32Array, at: number): number[] {
    const [vertex] = membersOf(sets, at, this.words);
    const leaving =
      vertex === undefined
        ? range(this.graph.length)
        : this.graph[vertex].filter((v) => (sets[at + (v >> 5)] & (1 << v)) === 0);
    for (const v of leaving) this.closure(face, v);
    return leaving;
  }
}
