import { scramble } from '../../core/arithmetic/bits.js';

type Facets = readonly (readonly number[])[];

/**
 * `corners` lists simplices of `size` ascending points each, and a ridge is known by the place of
 * the point that it leaves out. Pairs equal ridges off as they come, and gives the place of each one's
 * partner, or -1.
 * A hash finds candidates, and comparing the two ridges decides.
 */
export function pairedRidges(corners: Int32Array, size: number): Int32Array {
  const paired = new Int32Array(corners.length).fill(-1);
  const open = new OpenRidges(corners, size);
  const hashes = new Int32Array(size);
  for (let start = 0; start < corners.length; start += size) {
    let whole = 0;
    for (let place = start; place < start + size; place++) whole ^= scramble(corners[place]);
    for (let k = 0; k < size; k++) hashes[k] = whole ^ scramble(corners[start + k]);
    open.preload(hashes);
    for (let place = start; place < start + size; place++) {
      const partner = open.takeOrAdd(hashes[place - start], place);
      if (partner < 0) continue;
      paired[place] = partner;
      paired[partner] = place;
    }
  }
  return paired;
}

/** The ridges that wait for a partner. Neighbours mostly come close together, so these are few. */
class OpenRidges {
  /** Pairs of a ridge's hash and one more than its place, with linear probing. */
  private table = new Int32Array(64);
  private count = 0;
  /** Keeps the compiler from dropping the reads of `preload`. */
  loaded = 0;

  constructor(
    private readonly corners: Int32Array,
    private readonly size: number,
  ) {}

  /** Reads where these searches will start, so that their cache misses overlap. */
  preload(hashes: Int32Array): void {
    const { table, corners } = this;
    const mask = table.length - 2;
    let loaded = 0;
    for (let k = 0; k < hashes.length; k++) loaded ^= corners[table[(hashes[k] & mask) + 1]];
    this.loaded = loaded;
  }

  /** Takes out an equal ridge and returns its place, or else adds this one and returns -1. */
  takeOrAdd(hash: number, place: number): number {
    const { table } = this;
    const mask = table.length - 2;
    let slot = hash & mask;
    for (; table[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const other = table[slot + 1] - 1;
      if (table[slot] !== hash || !sameRidge(this.corners, this.size, place, other)) continue;
      this.vacate(slot);
      return other;
    }
    table[slot] = hash;
    table[slot + 1] = place + 1;
    if (++this.count > table.length / 4) this.grow();
    return -1;
  }

  /** Moves back each later entry that a search would no longer reach. */
  private vacate(slot: number): void {
    const { table } = this;
    const mask = table.length - 2;
    let gap = slot;
    for (let next = (gap + 2) & mask; table[next + 1] !== 0; next = (next + 2) & mask) {
      if (((next - (table[next] & mask)) & mask) < ((next - gap) & mask)) continue;
      table[gap] = table[next];
      table[gap + 1] = table[next + 1];
      gap = next;
    }
    table[gap + 1] = 0;
    this.count--;
  }

  private grow(): void {
    const old = this.table;
    const table = new Int32Array(2 * old.length);
    const mask = table.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (table[slot + 1] !== 0) slot = (slot + 2) & mask;
      table[slot] = old[from];
      table[slot + 1] = old[from + 1];
    }
    this.table = table;
  }
}

function sameRidge(corners: Int32Array, size: number, a: number, b: number): boolean {
  const gapInA = a % size;
  const gapInB = b % size;
  for (let k = 0, i = a - gapInA, j = b - gapInB; k < size - 1; k++) {
    if (corners[i + (k < gapInA ? k : k + 1)] !== corners[j + (k < gapInB ? k : k + 1)])
      return false;
  }
  return true;
}

/**
 * Marks sets of `dimension` points that share each of their ridges with another such set. The sets
 * must be distinct. For a simplicial polytope this is the whole test, in linear time.
 */
export function closedSimplices(facets: Facets, dimension: number): Uint8Array {
  const closed = new Uint8Array(facets.length);
  const simplices = [...facets.keys()].filter((index) => facets[index].length === dimension);
  if (simplices.length <= dimension || dimension === 0) return closed;
  const corners = new Int32Array(simplices.length * dimension);
  simplices.forEach((index, i) => {
    for (let k = 0; k < dimension; k++) corners[i * dimension + k] = facets[index][k];
  });
  const paired = pairedRidges(corners, dimension);
  simplices.forEach((index, i) => {
    let gap = 0;
    while (gap < dimension && paired[i * dimension + gap] >= 0) gap++;
    closed[index] = Number(gap === dimension);
  });
  return closed;
}
