import { bitSets, lowestBit, wordsFor } from '../../core/arithmetic/bits.js';
import { intersect, range, transpose } from '../../core/lists.js';
import type { Work } from '../../core/work.js';
import type { AtomicLattice } from './hasse-diagram.js';

/** A face H is held as F(H): the ascending list of the facets that contain it. */
export type Holders = readonly number[];

/** The closed sets of an incidence matrix, which is kept in the sorted sparse format of 2.2. */
export class IncidenceLattice implements AtomicLattice<Holders> {
  readonly words: number;
  readonly bottom: Holders;
  readonly joins: Int32Array;
  readonly columns: number[][];
  /** The rows once more, as bit sets, and the set of all vertices after them. */
  protected readonly masks: Int32Array;
  private readonly labelled: Int32Array;

  constructor(
    protected readonly rows: readonly (readonly number[])[],
    private readonly atoms: number,
    protected readonly work: Work,
  ) {
    const words = wordsFor(atoms);
    this.words = words;
    this.bottom = range(rows.length);
    this.columns = transpose(rows, atoms);
    this.joins = new Int32Array(atoms * words);
    this.labelled = new Int32Array(words);
    this.masks = bitSets([...rows, range(atoms)], words);
  }

  join(face: Holders, atom: number): Holders {
    const { masks, words } = this;
    const [word, bit] = [atom >> 5, 1 << atom];
    return face.filter((f) => (masks[f * words + word] & bit) !== 0);
  }

  covers(face: Holders, sets: Int32Array, at: number): number[] {
    if (face.length === 0) return [];
    const candidates = this.closures(face, sets, at);
    return candidates.length > 0 ? this.minimalSets(candidates) : this.wholePolytope(sets, at);
  }

  /** The least vertex of a bit set that is not on this facet, or -1. */
  leastOutside(set: Int32Array, facet: number): number {
    const { masks, words } = this;
    for (let w = 0; w < words; w++) {
      const outside = set[w] & ~masks[facet * words + w];
      if (outside !== 0) return 32 * w + lowestBit(outside);
    }
    return -1;
  }

  /** cl(H + v), for one v. */
  protected closure(face: Holders, atom: number): void {
    const { joins, masks, words } = this;
    joins.set(masks.subarray(this.rows.length * words), atom * words);
    for (const f of intersect(face, this.columns[atom])) {
      for (let w = 0; w < words; w++) joins[atom * words + w] &= masks[f * words + w];
    }
    this.work.count('closures');
  }

  /** Step 7, in one sweep over F(H), for the vertices outside H that share a facet with it. */
  private closures(face: Holders, sets: Int32Array, at: number): number[] {
    const { joins, masks, words, labelled, rows } = this;
    const candidates: number[] = [];
    labelled.fill(0);
    for (const f of face) {
      for (const v of rows[f]) {
        if (sets[at + (v >> 5)] & (1 << v)) continue;
        if ((labelled[v >> 5] & (1 << v)) === 0) {
          labelled[v >> 5] |= 1 << v;
          candidates.push(v);
          for (let w = 0; w < words; w++) joins[v * words + w] = -1;
        }
        for (let w = 0; w < words; w++) joins[v * words + w] &= masks[f * words + w];
      }
    }
    this.work.count('closures', candidates.length);
    return candidates;
  }

  /** Section 2.3: v loses its label if H(v) holds another vertex that still has one. */
  private minimalSets(candidates: number[]): number[] {
    const { joins, words, labelled } = this;
    return candidates.filter((v) => {
      labelled[v >> 5] &= ~(1 << v);
      for (let w = 0; w < words; w++) if (joins[v * words + w] & labelled[w]) return false;
      labelled[v >> 5] |= 1 << v;
      return true;
    });
  }

  /** The only face above a facet. */
  private wholePolytope(sets: Int32Array, at: number): number[] {
    for (let v = 0; v < this.atoms; v++) {
      if (sets[at + (v >> 5)] & (1 << v)) continue;
      this.closure([], v);
      return [v];
    }
    return [];
  }
}
