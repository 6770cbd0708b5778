// Whether a dot product of long integers is zero, from their residues.
import { ROUNDER, type Rounded } from './integer-row.js';

/** The primes below 2^23 from the top, in pairs. A pair's product is a safe integer. */
const PAIRS = [
  [8_388_593, 8_388_587],
  [8_388_581, 8_388_571],
  [8_388_547, 8_388_539],
  [8_388_473, 8_388_461],
  [8_388_451, 8_388_449],
  [8_388_439, 8_388_427],
  [8_388_421, 8_388_409],
  [8_388_377, 8_388_371],
];
const PRODUCTS = PAIRS.map(([p, q]) => BigInt(p * q));
const PAIR_BITS = 45;
/** A product of two residues is at most 2^44, so this many add up to less than 2^51. */
const MOST_TERMS = 100;

/** Below this, no step of `reduced` rounds its result. */
const SHORT = 2 ** 52;

function reduced(x: number, prime: number): number {
  return x - (x / prime + ROUNDER - ROUNDER) * prime;
}

/** The residues of a row, nearest to zero, for as many pairs of primes as have been asked for. */
export class Residues {
  private readonly values: Float64Array;
  private row: Rounded | undefined;
  private pairs = 0;

  constructor(private readonly size: number) {
    this.values = new Float64Array(2 * PAIRS.length * size);
  }

  of(row: Rounded): this {
    this.row = row;
    this.pairs = 0;
    return this;
  }

  /**
   * Whether the product with the other row is proven to be zero, given that it is at most `bound`
   * in size. It is if it vanishes modulo primes whose product is larger.
   */
  annuls(other: Residues, bound: number): boolean {
    const { size, values } = this;
    const pairs = Math.ceil(Math.log2(bound + 2) / PAIR_BITS);
    if (!(pairs <= PAIRS.length && size <= MOST_TERMS)) return false;
    this.extend(pairs);
    other.extend(pairs);
    for (let k = 0, at = 0; k < 2 * pairs; k++) {
      let total = 0;
      for (const end = at + size; at < end; at++) total += values[at] * other.values[at];
      if (reduced(total, PAIRS[k >> 1][k & 1]) !== 0) return false;
    }
    return true;
  }

  private extend(pairs: number): void {
    const { size, values } = this;
    const row = this.row as Rounded;
    for (; this.pairs < pairs; this.pairs++) {
      const [p, q] = PAIRS[this.pairs];
      for (let i = 0, at = 2 * this.pairs * size; i < size; i++, at++) {
        const x = row.doubles[i];
        const both = Math.abs(x) < SHORT ? x : Number(row.exact[i] % PRODUCTS[this.pairs]);
        values[at] = reduced(both, p);
        values[at + size] = reduced(both, q);
      }
    }
  }
}
