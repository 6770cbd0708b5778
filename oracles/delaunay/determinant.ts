// The signs of small determinants: in doubles where a proven bound allows it, and else in integers.
import { popcount } from '../../core/arithmetic/bits.js';
import { factorial } from '../../core/arithmetic/combinatorics.js';
import { type Sign, sign } from '../../core/arithmetic/numbers.js';
import type { Vector } from '../../core/arithmetic/vectors.js';

/** By fraction-free elimination. */
export function determinant(rows: readonly Vector[]): bigint {
  const matrix = rows.map((row) => [...row]);
  let [previous, parity] = [1n, 1n];
  for (let k = 0; k < matrix.length; k++) {
    let at = k;
    while (matrix[at][k] === 0n) if (++at === matrix.length) return 0n;
    if (at > k) [matrix[k], matrix[at], parity] = [matrix[at], matrix[k], -parity];
    const pivot = matrix[k];
    for (let i = k + 1; i < matrix.length; i++) {
      const row = matrix[i];
      for (let j = k + 1; j < matrix.length; j++)
        row[j] = (pivot[k] * row[j] - row[k] * pivot[j]) / previous;
    }
    previous = pivot[k];
  }
  return parity * previous;
}

/** With at most this many columns, each within this range, nothing overflows or underflows to harm. */
export const MOST_COLUMNS = 6;
const RANGE = 2 ** 150;

const minors = new Float64Array(2 ** MOST_COLUMNS).fill(1);

/**
 * The sign of an n by n determinant, or 0 where doubles do not show it. In column j, the true and
 * the given entries are at most `bounds[j]`, and differ by at most `errors[j]`.
 *
 * Each of the n! products is at most the product of the bounds. The errors change it by at most the
 * sum of their shares of the bounds, and it passes through fewer than n^2 roundings of 2^-53. The
 * threshold is twice that.
 */
export function filteredSign(
  n: number,
  entries: Float64Array,
  bounds: Float64Array,
  errors: Float64Array,
): Sign {
  let most = 2 * factorial(n);
  let share = n * n * 2 ** -53;
  for (let j = 0; j < n; j++) {
    if (!(bounds[j] > 1 / RANGE && bounds[j] < RANGE)) return 0;
    most *= bounds[j];
    share += errors[j] / bounds[j];
  }
  // The minor of each set of columns with as many of the first rows, expanded along the last.
  const all = (1 << n) - 1;
  for (let set = 1; set <= all; set++) {
    const row = (popcount(set) - 1) * n;
    let total = 0;
    for (let j = 0; j < n; j++)
      if (set & (1 << j)) total = entries[row + j] * minors[set ^ (1 << j)] - total;
    minors[set] = total;
  }
  return Math.abs(minors[all]) > most * share ? sign(minors[all]) : 0;
}
