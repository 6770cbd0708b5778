import { scramble } from '../../core/bits.js';

type Facets = readonly (readonly number[])[];

/**
 * `corners` lists simplices of `size` ascending points each, and a ridge is known by the place of
 * the point that it leaves out. Marks each ridge that occurs an even number of times, and each later
 * occurrence of any ridge. A hash finds candidates, and comparing the two ridges decides.
 */
export function pairedRidges(corners: Int32Array, size: number): Uint8Array {
  const paired = new Uint8Array(corners.length);
  const mask = 2 ** Math.ceil(Math.log2(corners.length + 1)) - 1;
  // Pairs of a ridge's hash and one more than its place.
  const table = new Int32Array(2 * (mask + 1));
  const [hashes, firsts] = [new Int32Array(size), new Int32Array(size)];
  for (let start = 0; start < corners.length; start += size) {
    let whole = 0;
    for (let place = start; place < start + size; place++) whole ^= scramble(corners[place]);
    // Reading all slots of a simplex first lets their cache misses overlap.
    for (let k = 0; k < size; k++) {
      hashes[k] = whole ^ scramble(corners[start + k]);
      firsts[k] = table[2 * (hashes[k] & mask) + 1];
    }
    for (let k = 0; k < size; k++) firsts[k] = firsts[k] === 0 ? 0 : corners[firsts[k] - 1];
    for (let place = start; place < start + size; place++) {
      const hash = hashes[place - start];
      let slot = hash & mask;
      while (
        table[2 * slot + 1] !== 0 &&
        (table[2 * slot] !== hash || !sameRidge(corners, size, place, table[2 * slot + 1] - 1))
      ) {
        slot = (slot + 1) & mask;
      }
      if (table[2 * slot + 1] === 0) {
        table[2 * slot] = hash;
        table[2 * slot + 1] = place + 1;
      } else {
        paired[place] = 1;
        paired[table[2 * slot + 1] - 1] ^= 1;
      }
    }
  }
  return paired;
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
    while (gap < dimension && paired[i * dimension + gap]) gap++;
    closed[index] = Number(gap === dimension);
  });
  return closed;
}
