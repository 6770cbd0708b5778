import { Rounded, SAFE } from './integer-row.js';
import { bitLength, type Sign, sign } from './numbers.js';
import { dot, largestEntry, type Vector } from './vectors.js';

/**
 * The exact sign of a dot product, in floating point where that is proven to give it.
 *
 * With n terms, each passes through at most n + 2 roundings of relative size 2^-53 (two
 * conversions, a product, n - 1 sums), and integers do not underflow. The error is thus below
 * (n + 2) 2^-52 times the computed sum of magnitudes, with a factor of two to spare. An overflow
 * makes that sum infinite or NaN, and both comparisons fail.
 */
export function dotSign(u: Rounded, v: Rounded): Sign {
  const a = u.doubles;
  const b = v.doubles;
  let total = 0;
  let magnitude = 0;
  for (let i = 0; i < a.length; i++) {
    const term = a[i] * b[i];
    total += term;
    magnitude += Math.abs(term);
  }
  const nothingRounded = magnitude < SAFE;
  if (nothingRounded || Math.abs(total) > magnitude * (a.length + 2) * 2 ** -52) {
    return total > 0 ? 1 : total < 0 ? -1 : 0;
  }
  return sign(dot(u.exact, v.exact));
}

/** A row with longer entries leaves its products too little room in doubles. */
const MOST_BITS = 400;

/** `dotSign` with one row for many, which stays quick where that row is too long for doubles. */
export function signsAgainst(row: Vector): (v: Rounded) => Sign {
  const whole = new Rounded(row);
  if (whole.doubles.every((x) => Math.abs(x) < 2 ** MOST_BITS)) return (v) => dotSign(whole, v);
  const shift = BigInt(bitLength(largestEntry(row)) - MOST_BITS);
  const leading = row.map((x) => Number(x >> shift));
  return (v) => {
    let total = 0;
    let error = 0;
    for (let i = 0; i < leading.length; i++) {
      const x = v.doubles[i];
      total += leading[i] * x;
      // The bound of `dotSign`, and twice what the shift has cut off.
      error += Math.abs(leading[i] * x) * (row.length + 2) * 2 ** -52 + 2 * Math.abs(x);
    }
    return sign(Math.abs(total) > error ? total : dot(row, v.exact));
  };
}
