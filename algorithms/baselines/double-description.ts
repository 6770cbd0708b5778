// T. S. Motzkin, H. Raiffa, G. L. Thompson and R. M. Thrall, "The Double Description Method",
// Contributions to the Theory of Games II (1953).
//
// Idea: keep the extreme rays of the cone cut out by the rows so far. A further row removes the
// rays that violate it, and adds one for each adjacent pair that it separates. Two rays are adjacent
// when no third lies on all the rows that they share.
//
// Cost: quadratic in the largest intermediate cone, which can dwarf both input and output.
// Degeneracy costs nothing extra.
//
// Departures: rows are added in lexicographic order, and sets of rows are bit sets.
import { popcount, withRoom, wordsFor } from '../../core/arithmetic/bits.js';
import { dotSign } from '../../core/arithmetic/dot-sign.js';
import {
  type IntegerRow,
  primitiveRow,
  Rounded,
  rounded,
  smallCombination,
  smallDot,
} from '../../core/arithmetic/integer-row.js';
import { combine, compareVectors, dot } from '../../core/arithmetic/vectors.js';
import { independent, inverseColumns } from '../../core/linear/linear-algebra.js';
import { pick } from '../../core/lists.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import type { Work } from '../../core/work.js';

export function doubleDescription({ size, rows }: PointedCone, work: Work): IntegerRow[] {
  const sorted = rows.toSorted(compareVectors);
  const first = pick(sorted, independent(size, sorted));
  const cone = new RayList(inverseColumns(first).map(primitiveRow), rows.length);
  work.peak('peak rays', size);
  for (const row of sorted) if (!first.includes(row)) cone.add(rounded(row), work);
  return cone.rays.map((ray) => ray.compact);
}

/** Where the segment from `inner` to `outer` meets the hyperplane of `row`. */
function crossing(inner: Rounded, outer: Rounded, row: Rounded): Rounded {
  const height = smallDot(inner.doubles, row.doubles);
  const depth = -smallDot(outer.doubles, row.doubles);
  const small = smallCombination(depth, inner.doubles, height, outer.doubles);
  if (small) return new Rounded(small);
  return new Rounded(
    combine(dot(inner.exact, row.exact), outer.exact, -dot(outer.exact, row.exact), inner.exact),
  );
}

class RayList {
  rays: Rounded[];
  private readonly words: number;
  /** For each ray, the rows that it lies on, numbered as they first cut something off. */
  private tight: Int32Array;
  private cuts: number;
  /** For the ray in hand: its words that are not zero, and the rays that could be adjacent to it. */
  private readonly used: Int32Array;
  private close = new Int32Array(64);

  constructor(simplex: IntegerRow[], rows: number) {
    this.rays = simplex.map(rounded);
    this.cuts = simplex.length;
    this.words = wordsFor(rows);
    this.used = new Int32Array(this.words);
    this.tight = new Int32Array(this.cuts * this.words);
    for (let ray = 0; ray < this.cuts; ray++) {
      for (let row = 0; row < this.cuts; row++)
        if (row !== ray) this.tight[ray * this.words + (row >> 5)] |= 1 << row;
    }
  }

  add(row: Rounded, work: Work): void {
    const { rays } = this;
    const count = rays.length;
    const sides = new Int8Array(count);
    let [inside, outside] = [0, 0];
    for (let i = 0; i < count; i++) {
      sides[i] = dotSign(rays[i], row);
      if (sides[i] > 0) inside++;
      else if (sides[i] < 0) outside++;
    }
    if (outside === 0) return;
    this.close = withRoom(this.close, count);
    const fewer = outside <= inside ? -1 : 1;
    for (let i = 0; i < count; i++) if (sides[i] === fewer) this.cutEdges(i, sides, row);
    work.count('adjacency tests', inside * outside);
    work.count('rays', rays.length - count);
    this.dropOutside(sides);
    work.peak('peak rays', rays.length);
  }

  /** Adds a ray on each edge from ray i to the other side. */
  private cutEdges(i: number, sides: Int8Array, row: Rounded): void {
    const { words, used, close, rays } = this;
    let width = 0;
    for (let w = 0; w < words; w++) if (this.tight[i * words + w] !== 0) used[width++] = w;
    const found = this.findClose(i, sides.length, width);
    for (let c = 0; c < found; c++) {
      const j = close[c];
      if (sides[j] !== -sides[i] || this.hasThird(i, j, found, width)) continue;
      const at = rays.length * words;
      rays.push(sides[i] > 0 ? crossing(rays[i], rays[j], row) : crossing(rays[j], rays[i], row));
      this.tight = withRoom(this.tight, at + words);
      for (let w = 0; w < words; w++)
        this.tight[at + w] = this.tight[i * words + w] & this.tight[j * words + w];
    }
  }

  /** An edge lies on at least `size - 2` rows. */
  private findClose(i: number, count: number, width: number): number {
    const { words, used, close, tight } = this;
    let spare = 2 - this.rays[0].doubles.length;
    for (let u = 0; u < width; u++) spare += popcount(tight[i * words + used[u]]);
    const first = tight[i * words + used[0]];
    let found = 0;
    for (let j = 0, at = used[0]; j < count; j++, at += words) {
      // Most rays miss too many of the rows in one word already.
      let missed = popcount(first & ~tight[at]);
      for (let u = 1; u < width && missed <= spare; u++)
        missed += popcount(tight[i * words + used[u]] & ~tight[j * words + used[u]]);
      if (missed <= spare && j !== i) close[found++] = j;
    }
    return found;
  }

  private hasThird(i: number, j: number, found: number, width: number): boolean {
    const { words, used, close, tight } = this;
    for (let c = 0; c < found; c++) {
      const third = close[c] * words;
      let u = 0;
      while (
        u < width &&
        (tight[i * words + used[u]] & tight[j * words + used[u]] & ~tight[third + used[u]]) === 0
      )
        u++;
      if (u === width && close[c] !== j) return true;
    }
    return false;
  }

  /** Marks the new row on the rays that lie on it, and fills each gap from the end of the list. */
  private dropOutside(sides: Int8Array): void {
    const { rays, words, tight } = this;
    const bit = this.cuts++;
    for (let i = rays.length - 1; i >= 0; i--) {
      const side = i < sides.length ? sides[i] : 0;
      if (side === 0) tight[i * words + (bit >> 5)] |= 1 << bit;
      if (side >= 0) continue;
      const last = rays.length - 1;
      rays[i] = rays[last];
      tight.copyWithin(i * words, last * words, (last + 1) * words);
      rays.pop();
    }
  }
}
