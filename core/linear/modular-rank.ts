import { withRoom } from '../arithmetic/bits.js';
import { ROUNDER } from '../arithmetic/integer-row.js';
import type { Vector } from '../arithmetic/vectors.js';
import { range } from '../lists.js';

/** Below 2^26, so that a difference of two products of residues is exact in a double. */
export const PRIME = 67_108_859;

export function residues(v: Vector): number[] {
  return v.map((x) => Number(x % BigInt(PRIME)));
}

/** The odd entries of a row of at most 32, as bits. */
export function parities(v: Vector): number {
  return v.reduce((bits, x, k) => bits | (Number(x & 1n) << k), 0);
}

const echelon = new Int32Array(32);

/** The rank modulo 2 of the rows with these numbers. The rank over the rationals is never smaller. */
export function rankModTwo(bits: Int32Array, rows: readonly number[]): number {
  let found = 0;
  for (const row of rows) {
    let rest = bits[row];
    for (let k = 0; k < found; k++) {
      // Each row so far clears its own lowest bit, with no branch to mispredict.
      const lead = rest & echelon[k] & -echelon[k];
      rest ^= echelon[k] & ((lead | -lead) >> 31);
    }
    if (rest !== 0) echelon[found++] = rest;
  }
  return found;
}

/** Reused from call to call, since this runs once for each facet of a large answer. */
let matrix = new Float64Array(256);

/**
 * Whether `rows` have at least this rank modulo the prime. The rank over the rationals is never
 * smaller, so `true` is a proof and `false` proves nothing.
 */
export function reachesRankModPrime(rows: readonly (readonly number[])[], rank: number): boolean {
  const width = rows[0]?.length ?? 0;
  matrix = withRoom(matrix, rank * width + width);
  const cells = matrix;
  // Local copies, so that the inner loop loads nothing from the module's scope.
  const [prime, reciprocal, rounder] = [PRIME, 1 / PRIME, ROUNDER];
  // Row k of the echelon form leads in column order[k], and is zero in the columns before that.
  const order = range(width);
  let found = 0;
  for (let i = 0; i < rows.length && found < rank; i++) {
    const at = found * width;
    for (let j = 0; j < width; j++) cells[at + j] = rows[i][order[j]];
    for (let k = 0, above = 0; k < found; k++, above += width) {
      const factor = cells[at + k];
      if (factor === 0) continue;
      const scale = cells[above + k];
      for (let j = k + 1; j < width; j++) {
        const x = cells[at + j] * scale - cells[above + j] * factor;
        cells[at + j] = x - (x * reciprocal + rounder - rounder) * prime;
      }
    }
    let lead = found;
    while (lead < width && cells[at + lead] === 0) lead++;
    if (lead === width) continue;
    for (let start = 0; lead > found && start <= at; start += width)
      swap(cells, start + found, start + lead);
    swap(order, found++, lead);
  }
  return found >= rank;
}

function swap(list: Float64Array | number[], i: number, j: number): void {
  const held = list[i];
  list[i] = list[j];
  list[j] = held;
}
