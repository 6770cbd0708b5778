// Lehmer's speed-up of Euclid's algorithm for long numbers. Some dozen quotients are found from the
// leading bits alone, in doubles, and then applied to the whole numbers at once. The cofactors are
// exact and have determinant 1 or -1, so the common divisors stay the same.

/** With so many leading bits, no step in doubles rounds. */
const LEADING_BITS = 48;

/** Below this, plain divisions are as fast. */
export const LONG: bigint = 1n << 128n;

/** From two positive numbers, a later pair of Euclid's algorithm whose second is at most `LONG`. */
export function shortened(x: bigint, y: bigint): [bigint, bigint] {
  let [a, b] = x < y ? [y, x] : [x, y];
  let shift = 4 * a.toString(16).length - LEADING_BITS;
  while (b > LONG) {
    const leading = Number(a >> BigInt(shift));
    const spare = LEADING_BITS - Math.ceil(Math.log2(leading + 1));
    if (spare > 3) {
      shift -= spare;
      continue;
    }
    const [p, q, r, s] = cofactors(leading, Number(b >> BigInt(shift)));
    [a, b] = q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
  }
  return [a, b];
}

/** Euclid's steps for as long as their quotients do not depend on the bits that were cut off. */
function cofactors(first: number, second: number): number[] {
  let [u, v] = [first, second];
  let [p, q, r, s] = [1, 0, 0, 1];
  while (v + r !== 0 && v + s !== 0) {
    const quotient = Math.floor((u + p) / (v + r));
    if (quotient !== Math.floor((u + q) / (v + s))) break;
    [p, r] = [r, p - quotient * r];
    [q, s] = [s, q - quotient * s];
    [u, v] = [v, u - quotient * v];
  }
  return [p, q, r, s];
}
