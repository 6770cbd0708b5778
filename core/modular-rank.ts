import type { Vector } from './vectors.js';

/** Below 2^26, so that a difference of two products of residues is exact in a double. */
export const PRIME = 67_108_859;

export function residues(v: Vector): number[] {
  return v.map((x) => Number(x % BigInt(PRIME)));
}

/**
 * Whether `rows` have at least this rank modulo the prime. The rank over the rationals is never
 * smaller, so `true` is a proof and `false` proves nothing.
 */
export function reachesRankModPrime(rows: readonly (readonly number[])[], rank: number): boolean {
  const basis: number[][] = [];
  const leads: number[] = [];
  for (let i = 0; i < rows.length && basis.length < rank; i++) {
    const rest = rows[i].slice();
    for (let k = 0; k < basis.length; k++) {
      const [row, factor] = [basis[k], rest[leads[k]]];
      if (factor === 0) continue;
      const scale = row[leads[k]];
      for (let j = 0; j < rest.length; j++) {
        const x = rest[j] * scale - row[j] * factor;
        rest[j] = x - Math.round(x / PRIME) * PRIME;
      }
    }
    const lead = rest.findIndex((x) => x !== 0);
    if (lead >= 0) {
      basis.push(rest);
      leads.push(lead);
    }
  }
  return basis.length >= rank;
}
