// Greatest common divisors, with Lehmer's speed-up of Euclid's algorithm for long numbers. Some dozen
// quotients are found from the leading bits alone, in doubles, and then applied to the whole numbers
// at once. The cofactors are exact and have determinant 1 or -1, so the common divisors stay the same.

/** With so many leading bits, no step in doubles rounds. */
const LEADING_BITS = 51;
const LONG = 1n << 53n;

/** Of safe integers. Their quotient is never rounded up to a whole number. */
export function smallGcd(x: number, y: number): number {
  let a = Math.abs(x);
  let b = Math.abs(y);
  while (b !== 0) {
    const rest = a - b * Math.floor(a / b);
    a = b;
    b = rest;
  }
  return a;
}

/** Of two numbers that are not negative. */
export function naturalGcd(x: bigint, y: bigint): bigint {
  let a = x < y ? y : x;
  let b = x < y ? x : y;
  for (let bits = 0; b >= LONG; ) {
    bits = mostBits(a, bits);
    const shift = BigInt(bits - LEADING_BITS);
    const [p, q, r, s] = cofactors(Number(a >> shift), Number(b >> shift));
    const rest = q === 0 ? a % b : BigInt(r) * a + BigInt(s) * b;
    a = q === 0 ? b : BigInt(p) * a + BigInt(q) * b;
    b = rest;
  }
  return b === 0n ? a : BigInt(smallGcd(Number(b), Number(a % b)));
}

/** The length of `a` in bits, or a little more. `before` is such a length of a larger number, or 0. */
function mostBits(a: bigint, before: number): number {
  const cut = Math.max(0, before - 1000);
  const rough = Number(cut > 0 ? a >> BigInt(cut) : a);
  const isTold = rough > 0 && rough < Infinity;
  return isTold ? cut + Math.floor(Math.log2(rough) + 1.01) : 4 * a.toString(16).length;
}

/** Euclid's steps for as long as their quotients do not depend on the bits that were cut off. */
function cofactors(first: number, second: number): number[] {
  let u = first;
  let v = second;
  let [p, q, r, s] = [1, 0, 0, 1];
  while (v + r !== 0 && v + s !== 0) {
    const quotient = Math.floor((u + p) / (v + r));
    if (quotient !== Math.floor((u + q) / (v + s))) break;
    const nextR = p - quotient * r;
    const nextS = q - quotient * s;
    const nextV = u - quotient * v;
    p = r;
    q = s;
    u = v;
    r = nextR;
    s = nextS;
    v = nextV;
  }
  return [p, q, r, s];
}
