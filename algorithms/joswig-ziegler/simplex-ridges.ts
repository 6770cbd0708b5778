/**
 * Marks the facets that are simplices and share each of their ridges with another simplex. For a
 * simplicial polytope this is the whole test, in time linear in the incidences.
 *
 * A hash finds candidates, and comparing the two ridges decides.
 */
export function closedSimplices(
  facets: readonly (readonly number[])[],
  dimension: number,
  points: number,
): Uint8Array {
  const closed = new Uint8Array(facets.length);
  const simplices = facets.reduce((count, { length }) => count + Number(length === dimension), 0);
  if (simplices <= dimension) return closed;
  const codes = Int32Array.from({ length: points }, (_, point) => scramble(point + 1));
  const mask = 2 ** Math.ceil(Math.log2(simplices * dimension * 1.25)) - 1;
  // An entry is one more than `facet * dimension + position of the point left out`.
  const table = new Uint32Array(mask + 1);
  const paired = new Int32Array(facets.length);
  facets.forEach((facet, index) => {
    if (facet.length !== dimension) return;
    let hash = 0;
    for (const point of facet) hash ^= codes[point];
    for (let gap = 0; gap < dimension; gap++) {
      for (let slot = (hash ^ codes[facet[gap]]) & mask; ; slot = (slot + 1) & mask) {
        const entry = table[slot] - 1;
        if (entry < 0) {
          table[slot] = index * dimension + gap + 1;
          break;
        }
        const other = Math.floor(entry / dimension);
        if (sameRidge(facet, gap, facets[other], entry - other * dimension)) {
          // No ridge of a polytope lies in three facets, so each is counted once.
          if (++paired[index] === dimension) closed[index] = 1;
          if (++paired[other] === dimension) closed[other] = 1;
          break;
        }
      }
    }
  });
  return closed;
}

function sameRidge(
  a: readonly number[],
  gapInA: number,
  b: readonly number[],
  gapInB: number,
): boolean {
  for (let k = 0; k < a.length - 1; k++) {
    if (a[k < gapInA ? k : k + 1] !== b[k < gapInB ? k : k + 1]) return false;
  }
  return true;
}

function scramble(seed: number): number {
  const once = Math.imul(seed ^ (seed >>> 15), 0x2c1b3c6d);
  const twice = Math.imul(once ^ (once >>> 12), 0x297a2d39);
  return twice ^ (twice >>> 15);
}
