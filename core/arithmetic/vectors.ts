import type Fraction from 'fraction.js';
import { abs, gcd, numerator } from './numbers.js';

export type Vector = readonly bigint[];

export function dot(u: Vector, v: Vector): bigint {
  let total = 0n;
  for (let i = 0; i < u.length; i++) total += u[i] * v[i];
  return total;
}

export function isZero(v: Vector): boolean {
  return v.every((x) => x === 0n);
}

/** The greatest magnitude of an entry. */
export function largestEntry(v: Vector): bigint {
  let largest = 0n;
  for (const x of v) if (abs(x) > largest) largest = abs(x);
  return largest;
}

export function negate(v: Vector): Vector {
  return v.map((x) => -x);
}

export function unit(size: number, axis: number): Vector {
  return Array.from({ length: size }, (_, i) => (i === axis ? 1n : 0n));
}

/** The sum of `vectors`, each times its weight if weights are given. */
export function sum(size: number, vectors: readonly Vector[], weights?: Vector): Vector {
  const total = new Array<bigint>(size).fill(0n);
  vectors.forEach((v, k) => {
    const weight = weights ? weights[k] : 1n;
    if (weight !== 0n) for (let i = 0; i < size; i++) total[i] += weight * v[i];
  });
  return total;
}

/** The shortest integer vector in the direction of `v`. */
export function primitive(v: Vector): Vector {
  // The last entries are mostly the smallest, and the first few have the divisor of all.
  let divisor = 0n;
  for (let i = v.length - 1; i >= 0 && divisor !== 1n; i--) {
    const rest = divisor === 0n ? v[i] : v[i] % divisor;
    if (rest !== 0n) divisor = gcd(rest, divisor);
  }
  return divisor <= 1n ? v : v.map((x) => x / divisor);
}

/** The primitive vector in the direction of `a u + b v`. */
export function combine(a: bigint, u: Vector, b: bigint, v: Vector): Vector {
  return primitive(u.map((x, i) => a * x + b * v[i]));
}

/** The primitive integer vector in the direction of `row`. */
export function integerRow(row: readonly Fraction[]): Vector {
  let scale = 1n;
  for (const { d } of row) if (d !== 1n) scale *= d / gcd(scale, d);
  return primitive(row.map((x) => numerator(x) * (scale / x.d)));
}

export function compareVectors(u: Vector, v: Vector): number {
  for (let i = 0; i < u.length; i++) if (u[i] !== v[i]) return u[i] < v[i] ? -1 : 1;
  return 0;
}
