import { withRoom } from './bits.js';
import type { Vector } from './vectors.js';

/** Below 2^26, so that a difference of two products of residues is exact in a double. */
export const PRIME = 67_108_859;

export function residues(v: Vector): number[] {
  return v.map((x) => Number(x % BigInt(PRIME)));
}

/** Reused from call to call, since this runs once for each facet of a large answer. */
let echelon = new Float64Array(256);

/**
 * Whether `rows` have at least this rank modulo the prime. The rank over the rationals is never
 * smaller, so `true` is a proof and `false` proves nothing.
 */
export function reachesRankModPrime(rows: readonly (readonly number[])[], rank: number): boolean {
  const width = rows[0]?.length ?? 0;
  echelon = withRoom(echelon, rank * width);
  const cells = echelon;
  const leads: number[] = [];
  for (let i = 0; i < rows.length && leads.length < rank; i++) {
    const at = leads.length * width;
    for (let j = 0; j < width; j++) cells[at + j] = rows[i][j];
    for (let k = 0; k < leads.length; k++) {
      const factor = cells[at + leads[k]];
      if (factor === 0) continue;
      const scale = cells[k * width + leads[k]];
      for (let j = 0; j < width; j++) {
        const x = cells[at + j] * scale - cells[k * width + j] * factor;
        cells[at + j] = Math.abs(x) < PRIME ? x : x - Math.floor(x * (1 / PRIME) + 0.5) * PRIME;
      }
    }
    let lead = 0;
    while (lead < width && cells[at + lead] === 0) lead++;
    if (lead < width) leads.push(lead);
  }
  return leads.length >= rank;
}
