import { intersect, isSubset, range } from '../lists.js';
import type { Work } from '../work.js';

/**
 * The neighbours of each extreme ray of a cone, from the ascending lists of the rows that the rays
 * lie on. Two are adjacent when no third lies on all the rows that they share, and then they share
 * at least `least` rows.
 */
export function adjacency(
  tight: readonly (readonly number[])[],
  least: number,
  work: Work,
): number[][] {
  const raysOn = new Map<number, number[]>();
  tight.forEach((rows, i) => {
    for (const row of rows) raysOn.get(row)?.push(i) ?? raysOn.set(row, [i]);
  });
  const shared = new Int32Array(tight.length);
  return tight.map((rows, i) => {
    const candidates = least > 0 ? [] : range(tight.length);
    const lists = rows.map((row) => raysOn.get(row) ?? []);
    for (const list of lists)
      for (const other of list) if (++shared[other] === least) candidates.push(other);
    work.count('adjacency tests', candidates.length - 1);
    // Largest first: a set of rows that is no edge lies within one that is.
    candidates.sort((a, b) => shared[b] - shared[a]);
    for (const list of lists) for (const other of list) shared[other] = 0;
    const edges: number[][] = [];
    return candidates.filter((other) => {
      if (other === i) return false;
      const common = intersect(rows, tight[other]);
      return !edges.some((edge) => isSubset(common, edge)) && edges.push(common) > 0;
    });
  });
}
