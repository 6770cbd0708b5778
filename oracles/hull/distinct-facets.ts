import { scramble } from '../../core/arithmetic/bits.js';
import { rank } from '../../core/linear/linear-algebra.js';
import {
  parities,
  rankModTwo,
  reachesRankModPrime,
  residues,
} from '../../core/linear/modular-rank.js';
import { isSubset, pick, range } from '../../core/lists.js';
import type { PackedLists } from '../../core/packed-lists.js';
import type { Cone } from '../../core/polyhedra/cone.js';
import { closedSimplices } from '../pulling/simplex-ridges.js';

export interface DistinctFacets {
  /** The rows of the cone on each facet that is claimed. */
  sets: PackedLists;
  /** For each claimed row: the first that is the same facet, or -1 if it is no facet. */
  firsts: Int32Array;
  /** All are simplices with a neighbour across each ridge, which proves them complete. */
  closed: boolean;
}

/** For each of the lists that are `wanted`, the first with the same members. For the others, -1. */
function firstOfEach(lists: PackedLists, wanted: readonly number[]): Int32Array {
  const { starts, members } = lists;
  const mask = 2 ** Math.ceil(Math.log2(2 * wanted.length + 1)) - 1;
  // One more than the index of a list, by its hash.
  const table = new Int32Array(mask + 1);
  const hashes = new Int32Array(lists.count);
  const firsts = new Int32Array(lists.count).fill(-1);
  const areEqual = (a: number, b: number): boolean =>
    lists.sizeOf(a) === lists.sizeOf(b) && isSubset(lists.at(a), lists.at(b));
  for (const index of wanted) {
    let hash = 0;
    for (let at = starts[index]; at < starts[index + 1]; at++) hash ^= scramble(members[at]);
    hashes[index] = hash;
    let slot = hash & mask;
    while (
      table[slot] > 0 &&
      !(hashes[table[slot] - 1] === hash && areEqual(index, table[slot] - 1))
    )
      slot = (slot + 1) & mask;
    table[slot] ||= index + 1;
    firsts[index] = table[slot] - 1;
  }
  return firsts;
}

/** `tight` lists, for each valid claimed row, the rows of the cone that it is tight on. */
export function distinctFacets(cone: Cone, tight: PackedLists, dimension: number): DistinctFacets {
  const wanted = tight.withSize((size) => size >= dimension && size < cone.rows.length);
  const firsts = firstOfEach(tight, wanted);
  const candidates = wanted.filter((index) => firsts[index] === index);
  // If each ridge of a simplex is a face, all its subsets are, and that is a full flag.
  const sets = tight.pick(candidates);
  const isSimplicial = sets.flat().length === sets.count * dimension;
  const closed = isSimplicial ? closedSimplices(sets, dimension) : new Uint8Array(sets.count);
  if (closed.length > 0 && !closed.includes(0)) return { sets, firsts, closed: true };
  const [rows, linear]: number[][][] = [[], cone.linear.map(residues)];
  const residuesOf = (row: number): number[] => {
    rows[row] ??= residues(cone.rows[row]);
    return rows[row];
  };
  // A row that is not tight everywhere cannot have a higher rank than a facet.
  const needed = dimension + linear.length;
  const odd = cone.size <= 32 ? Int32Array.from(cone.rows, parities) : undefined;
  const isFacet = (set: number[]): boolean =>
    (odd && rankModTwo(odd, set) === needed) ||
    reachesRankModPrime(linear.concat(set.map(residuesOf)), needed) ||
    rank([...cone.linear, ...pick(cone.rows, set)]) === needed;
  const isKept = new Uint8Array(tight.count);
  const kept = range(sets.count).filter((k) => closed[k] || isFacet(sets.at(k)));
  for (const k of kept) isKept[candidates[k]] = 1;
  return {
    sets: sets.pick(kept),
    firsts: firsts.map((first) => (isKept[first] ? first : -1)),
    closed: false,
  };
}
