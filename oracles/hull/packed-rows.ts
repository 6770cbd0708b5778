// Rows of short integers, three to a double. A product is linear, so one product with the packed row
// gives all three, as long as each stays within its lane. Nothing is rounded.
import { ROUNDER } from '../../core/arithmetic/integer-row.js';

const LANE = 2 ** 17;
/** Entries and products are below this in size. Then no sum of packed terms reaches 2^51. */
export const SHORT = LANE / 2;

export class PackedRows {
  /** Column by column, with zeros for the rows that a last group of twelve lacks. */
  private readonly packed: Float64Array;
  private readonly height: number;
  private readonly zeros: Int32Array;

  constructor(
    size: number,
    private readonly rows: readonly (readonly number[])[],
  ) {
    this.height = 4 * Math.ceil(rows.length / 12);
    this.packed = new Float64Array(size * this.height);
    this.zeros = new Int32Array(3 * this.height);
    rows.forEach((row, i) => {
      for (let k = 0; k < size; k++)
        this.packed[k * this.height + Math.floor(i / 3)] += row[k] * LANE ** (i % 3);
    });
  }

  /** As in `RowTree`. The magnitudes of the terms of each product must add up to less than `SHORT`. */
  zerosIfValid(weights: Float64Array): number[] | undefined {
    const { packed, height, zeros } = this;
    let found = 0;
    // Four sums at a time need not wait for each other.
    for (let i = 0; i < height && found >= 0; i += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let k = 0, at = i; k < weights.length; k++, at += height) {
        const weight = weights[k];
        a += packed[at] * weight;
        b += packed[at + 1] * weight;
        c += packed[at + 2] * weight;
        d += packed[at + 3] * weight;
      }
      found = unpack(a, 3 * i, zeros, found);
      found = unpack(b, 3 * i + 3, zeros, found);
      found = unpack(c, 3 * i + 6, zeros, found);
      found = unpack(d, 3 * i + 9, zeros, found);
    }
    if (found < 0) return undefined;
    const list = new Array<number>(found - (zeros.length - this.rows.length));
    for (let k = 0; k < list.length; k++) list[k] = zeros[k];
    return list;
  }
}

/**
 * Adds those of three rows that are zero to the `before` in the list, and returns the new count, or -1
 * for good at a negative one. Each is written before it is tested, so that no branch is mispredicted.
 */
function unpack(total: number, row: number, zeros: Int32Array, before: number): number {
  const upper = total / LANE + ROUNDER - ROUNDER;
  const third = upper / LANE + ROUNDER - ROUNDER;
  const low = (total - upper * LANE) | 0;
  const middle = (upper - third * LANE) | 0;
  const high = third | 0;
  if ((before | low | middle | high) < 0) return -1;
  let found = before;
  zeros[found] = row;
  found += (low - 1) >>> 31;
  zeros[found] = row + 1;
  found += (middle - 1) >>> 31;
  zeros[found] = row + 2;
  return found + ((high - 1) >>> 31);
}
