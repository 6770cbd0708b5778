import { type Rounded, SAFE } from './integer-row.js';
import { type Sign, sign } from './numbers.js';
import { dot } from './vectors.js';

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
