import { scramble } from '../../core/arithmetic/bits.js';
import type { PackedLists } from '../../core/packed-lists.js';

/**
 * `corners` lists simplices of `size` ascending points each, and a ridge is known by the place of
 * the point that it leaves out. Pairs equal ridges off as they come, and gives the place of each one's
 * partner, or -1.
 */
export function pairedRidges(corners: Int32Array, size: number): Int32Array {
  const paired = new Int32Array(corners.length).fill(-1);
  pairOff(corners, size, -1, paired);
  return paired;
}

/**
 * The place of a ridge that lies in an odd number of the simplices, or -1.
 *
 * Such ridges are a boundary over Z2, and so have none themselves. If they all held one point, their
 * faces without it would be one. So the ridges through the commonest point need no pairing.
 */
export function oddRidge(corners: Int32Array, size: number): number {
  const counts = new Map<number, number>();
  let commonest = -1;
  // Any point will do, so a sample chooses it.
  for (let place = 0; place < corners.length; place += 1 + (corners.length >> 14) * size) {
    const count = (counts.get(corners[place]) ?? 0) + 1;
    counts.set(corners[place], count);
    if (count > (counts.get(commonest) ?? 0)) commonest = corners[place];
  }
  return pairOff(corners, size, commonest).anyPlace();
}

/**
 * Passes over the ridges that hold the point `spared`. A ridge has a key of two words. Among at most
 * 64 points that is its bit set. Among more it is a hash, and comparing two ridges decides.
 */
function pairOff(
  corners: Int32Array,
  size: number,
  spared: number,
  paired?: Int32Array,
): OpenRidges {
  let areBitSets = true;
  for (let place = 0; place < corners.length && areBitSets; place++)
    areBitSets = corners[place] < 64;
  const open = new OpenRidges(areBitSets ? undefined : (a, b) => sameRidge(corners, size, a, b));
  const [lows, highs] = [new Int32Array(size), new Int32Array(size)];
  for (let start = 0; start < corners.length; start += size) {
    let low = 0;
    let high = 0;
    let from = 0;
    let to = size;
    for (let k = 0; k < size; k++) {
      const point = corners[start + k];
      lows[k] = areBitSets ? (1 - (point >> 5)) << point : scramble(point);
      highs[k] = areBitSets ? (point >> 5) << point : 0;
      low ^= lows[k];
      high ^= highs[k];
      if (point !== spared) continue;
      from = k;
      to = k + 1;
    }
    for (let k = from; k < to; k++) open.preload(low ^ lows[k], high ^ highs[k]);
    for (let k = from; k < to; k++) {
      const partner = open.takeOrAdd(low ^ lows[k], high ^ highs[k], start + k);
      if (partner < 0 || !paired) continue;
      paired[start + k] = partner;
      paired[partner] = start + k;
    }
  }
  return open;
}

/** The ridges that wait for a partner. Neighbours mostly come close together, so these are few. */
class OpenRidges {
  /** For each: one more than its place, its key, and a hash of that. With linear probing. */
  private table = new Int32Array(128);
  private count = 0;
  /** Keeps the compiler from dropping the reads of `preload`. */
  loaded = 0;

  /** `areEqual` is asked of two places with the same key, if that leaves a doubt. */
  constructor(private readonly areEqual?: (a: number, b: number) => boolean) {}

  /** Reads where a search will start, so that the cache misses of several overlap. */
  preload(low: number, high: number): void {
    this.loaded ^= this.table[hashOf(low, high) & (this.table.length - 4)];
  }

  /** Takes out an equal ridge and returns its place, or else adds this one and returns -1. */
  takeOrAdd(low: number, high: number, place: number): number {
    const { table, areEqual } = this;
    const mask = table.length - 4;
    const hash = hashOf(low, high);
    let slot = hash & mask;
    for (; table[slot] !== 0; slot = (slot + 4) & mask) {
      const other = table[slot] - 1;
      if (table[slot + 1] !== low || table[slot + 2] !== high) continue;
      if (areEqual && !areEqual(place, other)) continue;
      this.vacate(slot);
      return other;
    }
    table[slot] = place + 1;
    table[slot + 1] = low;
    table[slot + 2] = high;
    table[slot + 3] = hash;
    if (++this.count > table.length / 8) this.grow();
    return -1;
  }

  /** Of one that still waits, or -1. */
  anyPlace(): number {
    for (let slot = 0; this.count > 0; slot += 4)
      if (this.table[slot] !== 0) return this.table[slot] - 1;
    return -1;
  }

  /** Moves back each later entry that a search would no longer reach. */
  private vacate(slot: number): void {
    const { table } = this;
    const mask = table.length - 4;
    let gap = slot;
    for (let next = (gap + 4) & mask; table[next] !== 0; next = (next + 4) & mask) {
      if (((next - (table[next + 3] & mask)) & mask) < ((next - gap) & mask)) continue;
      for (let k = 0; k < 4; k++) table[gap + k] = table[next + k];
      gap = next;
    }
    table[gap] = 0;
    this.count--;
  }

  private grow(): void {
    const old = this.table;
    const table = new Int32Array(2 * old.length);
    const mask = table.length - 4;
    for (let from = 0; from < old.length; from += 4) {
      if (old[from] === 0) continue;
      let slot = old[from + 3] & mask;
      while (table[slot] !== 0) slot = (slot + 4) & mask;
      for (let k = 0; k < 4; k++) table[slot + k] = old[from + k];
    }
    this.table = table;
  }
}

function hashOf(low: number, high: number): number {
  return scramble(low ^ Math.imul(high, 0x2c1b3c6d));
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
export function closedSimplices(facets: PackedLists, dimension: number): Uint8Array {
  const closed = new Uint8Array(facets.count);
  const simplices = facets.withSize((size) => size === dimension);
  if (simplices.length <= dimension || dimension === 0) return closed;
  const corners = facets.pick(simplices).flat();
  if (simplices.length === facets.count && oddRidge(corners, dimension) < 0) return closed.fill(1);
  const paired = pairedRidges(corners, dimension);
  simplices.forEach((index, i) => {
    let gap = 0;
    while (gap < dimension && paired[i * dimension + gap] >= 0) gap++;
    closed[index] = Number(gap === dimension);
  });
  return closed;
}
