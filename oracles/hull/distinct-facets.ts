import { scramble } from '../../core/arithmetic/bits.js';
import { rank } from '../../core/linear/linear-algebra.js';
import {
  parities,
  rankModTwo,
  reachesRankModPrime,
  residues,
} from '../../core/linear/modular-rank.js';
import { isSubset, pick } from '../../core/lists.js';
import type { Cone } from '../../core/polyhedra/cone.js';
import { closedSimplices } from '../pulling/simplex-ridges.js';

export interface DistinctFacets {
  /** The rows of the cone on each facet that is claimed. */
  sets: number[][];
  /** For each claimed row: the first that is the same facet, or -1 if it is no facet. */
  firsts: Int32Array;
  /** All are simplices with a neighbour across each ridge, which proves them complete. */
  closed: boolean;
}

/** For each list that is wanted, the first with the same members. For the others, -1. */
function firstOfEach(lists: number[][], isWanted: (list: number[]) => boolean): Int32Array {
  const mask = 2 ** Math.ceil(Math.log2(2 * lists.length + 1)) - 1;
  const table = new Int32Array(mask + 1).fill(-1);
  return Int32Array.from(lists, (list, index) => {
    if (!isWanted(list)) return -1;
    let slot = list.reduce((hash, member) => hash ^ scramble(member), 0) & mask;
    while (
      table[slot] >= 0 &&
      (lists[table[slot]].length !== list.length || !isSubset(list, lists[table[slot]]))
    )
      slot = (slot + 1) & mask;
    if (table[slot] < 0) table[slot] = index;
    return table[slot];
  });
}

/** `tight` lists, for each valid claimed row, the rows of the cone that it is tight on. */
export function distinctFacets(cone: Cone, tight: number[][], dimension: number): DistinctFacets {
  const firsts = firstOfEach(
    tight,
    ({ length }) => length >= dimension && length < cone.rows.length,
  );
  const candidates = [...tight.keys()].filter((index) => firsts[index] === index);
  // If each ridge of a simplex is a face, all its subsets are, and that is a full flag.
  const sets = pick(tight, candidates);
  const isSimplicial = sets.every(({ length }) => length === dimension);
  const closed = isSimplicial ? closedSimplices(sets, dimension) : new Uint8Array(sets.length);
  const [rows, linear]: number[][][] = [[], cone.linear.map(residues)];
  const residuesOf = (row: number): number[] => {
    rows[row] ??= residues(cone.rows[row]);
    return rows[row];
  };
  // A row that is not tight everywhere cannot have a higher rank than a facet.
  const needed = dimension + linear.length;
  const odd =
    cone.size <= 32 && closed.includes(0) ? Int32Array.from(cone.rows, parities) : undefined;
  const isFacet = (set: number[]): boolean =>
    (odd && rankModTwo(odd, set) === needed) ||
    reachesRankModPrime(linear.concat(set.map(residuesOf)), needed) ||
    rank([...cone.linear, ...pick(cone.rows, set)]) === needed;
  const facets = candidates.filter((index, k) => closed[k] || isFacet(tight[index]));
  const isKept = new Uint8Array(tight.length);
  for (const index of facets) isKept[index] = 1;
  return {
    sets: pick(tight, facets),
    firsts: firsts.map((first) => (isKept[first] ? first : -1)),
    closed: closed.length > 0 && !closed.includes(0),
  };
}
