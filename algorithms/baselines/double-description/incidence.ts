import { lowestBit, membersOf, withRoom, wordsFor } from '../../../core/arithmetic/bits.js';
import { range } from '../../../core/lists.js';

const MOST_SORTED = 64;

/** The carry of a full adder, in each of 32 places. */
function majority(a: number, b: number, c: number): number {
  return (a & b) | ((a ^ b) & c);
}

/**
 * Which rays lie on which rows, as bit sets both ways. Rows are numbered as they first cut something
 * off. A ray keeps its number, which goes to a new one when it is cut off.
 */
export class Incidence {
  count = 0;
  wordsRead = 0;
  /** For each ray, `rowWords` words of rows. */
  private tight = new Int32Array(0);
  private readonly rowWords: number;
  /** For each row, `rayWords` words of rays. A last row, which all rays lie on, serves as padding. */
  private holders: Int32Array;
  private rayWords = 0;
  /** The rows on each ray, and the rays on each row. */
  private degrees = new Int32Array(0);
  private readonly loads: Int32Array;
  /** The rays from before the row in hand, and those of them on the far side of it. */
  private present = new Int32Array(0);
  private opposite = new Int32Array(0);
  private readonly free: number[] = [];
  private end = 0;
  private cuts: number;
  /** Counts in binary for 32 rays at once: word k has bit k of each count. */
  private readonly digits = new Int32Array(32);
  /** The words of the rows that two rays share, without the empty ones, and their places. */
  private readonly shared: Int32Array;
  private readonly sharedAt: Int32Array;

  /** It starts as a simplex, in which ray i lies on all rows but row i. */
  constructor(
    private readonly size: number,
    private readonly rows: number,
  ) {
    this.rowWords = wordsFor(rows);
    this.holders = new Int32Array(0);
    this.loads = new Int32Array(rows);
    this.shared = new Int32Array(this.rowWords);
    this.sharedAt = new Int32Array(this.rowWords);
    this.cuts = size;
    for (const _ of range(size)) {
      const ray = this.create();
      for (const row of range(size)) if (row !== ray) this.join(ray, row);
      this.present[ray >> 5] |= 1 << ray;
    }
  }

  presentRays(): number[] {
    return membersOf(this.present, 0, wordsFor(this.end));
  }

  beginRow(opposite: readonly number[]): void {
    this.opposite.fill(0);
    for (const ray of opposite) this.opposite[ray >> 5] |= 1 << ray;
  }

  /** The rays on the far side that share an edge with this one. */
  neighboursOf(ray: number): number[] {
    const { opposite, degrees, size } = this;
    // The rows of a simple ray are independent, so any `size - 2` of them are an edge.
    if (degrees[ray] === size - 1) return this.missingOne(ray, opposite);
    const close = this.closeTo(ray);
    return close
      .filter((other) => opposite[other >> 5] & (1 << other))
      .filter((other) => degrees[other] === size - 1 || !this.hasThird(ray, other, close));
  }

  /** A new ray, on the rows that these two share. */
  addBetween(i: number, j: number): number {
    const ray = this.create();
    const { tight, rowWords } = this;
    for (let w = 0; w <= this.cuts >> 5 && w < rowWords; w++) {
      for (let rest = tight[i * rowWords + w] & tight[j * rowWords + w]; rest; rest &= rest - 1)
        this.join(ray, 32 * w + lowestBit(rest));
    }
    this.wordsRead += 4 * this.degrees[ray] + (this.cuts >> 5);
    return ray;
  }

  endRow(on: readonly number[], outside: readonly number[]): void {
    const { rowWords, rayWords, holders, present } = this;
    const row = this.cuts++;
    for (const ray of on) {
      this.join(ray, row);
      present[ray >> 5] |= 1 << ray;
    }
    for (const ray of outside) {
      for (const own of this.rowsOf(ray)) {
        holders[own * rayWords + (ray >> 5)] ^= 1 << ray;
        this.loads[own]--;
      }
      this.tight.fill(0, ray * rowWords, (ray + 1) * rowWords);
      this.degrees[ray] = 0;
      present[ray >> 5] ^= 1 << ray;
      this.free.push(ray);
    }
    this.count -= outside.length;
  }

  private rowsOf(ray: number): number[] {
    const words = wordsFor(this.cuts);
    this.wordsRead += words + 4 * this.degrees[ray];
    return membersOf(this.tight, ray * this.rowWords, words);
  }

  /** Where the holders of its rows start. The rows with the fewest rays rule out the most. */
  private startsOf(ray: number): number[] {
    const { loads, rayWords } = this;
    const starts = this.rowsOf(ray);
    for (let end = 1; end < starts.length && end < MOST_SORTED; end++) {
      const moved = starts[end];
      let i = end;
      for (; i > 0 && loads[starts[i - 1]] > loads[moved]; i--) starts[i] = starts[i - 1];
      starts[i] = moved;
    }
    for (let i = 0; i < starts.length; i++) starts[i] *= rayWords;
    this.wordsRead += 8 * starts.length;
    return starts;
  }

  /** Those `among` the rays that lie on all its rows but one. */
  private missingOne(ray: number, among: Int32Array): number[] {
    const { holders } = this;
    const starts = this.startsOf(ray);
    const found: number[] = [];
    let read = 0;
    for (let w = 0, words = wordsFor(this.end); w < words; w++) {
      let onAll = among[w];
      let alive = onAll;
      for (let i = 0; i < starts.length && alive !== 0; i++, read++) {
        const on = holders[starts[i] + w];
        alive = onAll | (alive & on);
        onAll &= on;
      }
      for (; alive !== 0; alive &= alive - 1) found.push(32 * w + lowestBit(alive));
    }
    this.wordsRead += read + wordsFor(this.end);
    return found;
  }

  /** The other rays that lie on `size - 2` of its rows, as an edge needs. */
  private closeTo(ray: number): number[] {
    const { holders, present, digits } = this;
    const starts = this.startsOf(ray);
    // A count of missed rows starts so high that one miss too many carries out of it.
    const spare = starts.length - (this.size - 2);
    const length = 32 - Math.clz32(spare);
    while (starts.length % 4 !== 0) starts.push(this.rows * this.rayWords);
    const close: number[] = [];
    let read = 0;
    for (let w = 0, words = wordsFor(this.end); w < words; w++) {
      let alive = present[w];
      let ones = spare & 1 ? 0 : -1;
      let twos = spare & 2 ? 0 : -1;
      for (let k = 2; k < length; k++) digits[k] = (spare >> k) & 1 ? 0 : -1;
      let i = 0;
      for (; i < starts.length && alive !== 0; i += 4) {
        // Three full adders take four rows, and leave one carry for the higher digits.
        const a = ~holders[starts[i] + w];
        const b = ~holders[starts[i + 1] + w];
        const c = ~holders[starts[i + 2] + w];
        const d = ~holders[starts[i + 3] + w];
        const first = majority(ones, a, b);
        const second = majority(ones ^ a ^ b, c, d);
        let carry = majority(twos, first, second);
        ones ^= a ^ b ^ c ^ d;
        twos ^= first ^ second;
        for (let k = 2; k < length; k++) {
          const digit = digits[k];
          digits[k] = digit ^ carry;
          carry &= digit;
        }
        alive &= ~carry;
      }
      read += ((i + 4) * (length + 2)) >> 2;
      for (; alive !== 0; alive &= alive - 1)
        if (32 * w + lowestBit(alive) !== ray) close.push(32 * w + lowestBit(alive));
    }
    this.wordsRead += read;
    return close;
  }

  /** A ray that is the third for one pair tends to be for the next, so it moves to the front. */
  private hasThird(i: number, j: number, close: number[]): boolean {
    const { tight, rowWords, shared, sharedAt } = this;
    let words = 0;
    for (let w = wordsFor(this.cuts) - 1; w >= 0; w--) {
      shared[words] = tight[i * rowWords + w] & tight[j * rowWords + w];
      sharedAt[words] = w;
      if (shared[words] !== 0) words++;
    }
    let k = 0;
    for (; k < close.length; k++) {
      const start = close[k] * rowWords;
      let w = 0;
      while (w < words && (shared[w] & ~tight[start + sharedAt[w]]) === 0) w++;
      if (w === words && close[k] !== j) break;
    }
    this.wordsRead += 2 * (k + wordsFor(this.cuts));
    if (k === close.length) return false;
    const third = close[k];
    close[k] = close[k >> 2];
    close[k >> 2] = third;
    return true;
  }

  private join(ray: number, row: number): void {
    this.tight[ray * this.rowWords + (row >> 5)] |= 1 << row;
    this.holders[row * this.rayWords + (ray >> 5)] |= 1 << ray;
    this.degrees[ray]++;
    this.loads[row]++;
  }

  private create(): number {
    this.count++;
    const ray = this.free.pop() ?? this.end++;
    if (this.end > 32 * this.rayWords) this.widen(2 * this.rayWords || 1);
    return ray;
  }

  private widen(words: number): void {
    const holders = new Int32Array((this.rows + 1) * words).fill(-1, this.rows * words);
    for (let row = 0; row < this.cuts; row++)
      holders.set(
        this.holders.subarray(row * this.rayWords, (row + 1) * this.rayWords),
        row * words,
      );
    this.holders = holders;
    this.rayWords = words;
    this.tight = withRoom(this.tight, 32 * words * this.rowWords);
    this.degrees = withRoom(this.degrees, 32 * words);
    this.present = withRoom(this.present, words);
    this.opposite = withRoom(this.opposite, words);
  }
}
