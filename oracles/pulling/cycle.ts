// Theorem 5.1 with a certificate, for polytopes with very many facets of which most are simplices.
//
// Take any simplices of d points, each within a listed facet, among them a facet that is itself a
// simplex. If every ridge lies in an even number of them, they are a cycle over Z2. It covers that
// one facet once, so it covers the whole boundary, and no facet can be missing. Nothing else about
// the simplices matters, so they may come from a guess.
import type { PackedLists } from '../../core/packed-lists.js';
import type { Cone } from '../../core/polyhedra/cone.js';
import type { Face } from './facet-traces.js';
import { oddRidge } from './simplex-ridges.js';
import { MOST_POINTS, Triangulator } from './triangulate.js';

const MOST_CORNERS = 2 ** 24;

/**
 * `facets` must be distinct true facets of the cone. An `open` chain proves nothing, but is a good
 * place to look for a missing facet. Undefined if no guess was made.
 */
export function findCycle(
  cone: Cone,
  dimension: number,
  facets: PackedLists,
): { open?: Face[] } | undefined {
  const has = (test: (size: number) => boolean): boolean => facets.withSize(test).length > 0;
  if (!has((size) => size === dimension) || has((size) => size > MOST_POINTS)) return undefined;
  const guess = new Triangulator(cone, dimension);
  const ends = new Int32Array(facets.count);
  for (let index = 0; index < facets.count; index++) {
    const facet = facets.at(index);
    const start = guess.length;
    if (
      !guess.add(facet, MOST_CORNERS) ||
      !areSimplicesIn(facet, guess.corners.subarray(start, guess.length), dimension)
    )
      return undefined;
    ends[index] = guess.length;
  }
  const place = oddRidge(guess.corners.subarray(0, guess.length), dimension);
  if (place < 0) return {};
  const gap = place % dimension;
  const ridge = [...guess.corners.subarray(place - gap, place - gap + dimension)].toSpliced(gap, 1);
  return { open: [facets.at(ends.findIndex((end) => end > place)), ridge] };
}

/** Whether these are ascending lists from the facet, and just one if the facet is a simplex. */
function areSimplicesIn(facet: Face, corners: Int32Array, dimension: number): boolean {
  if (
    corners.length % dimension !== 0 ||
    (facet.length === dimension && corners.length !== dimension)
  )
    return false;
  for (let place = 0, k = 0; place < corners.length; place++, k++) {
    if (place % dimension === 0) k = 0;
    while (k < facet.length && facet[k] !== corners[place]) k++;
    if (k === facet.length) return false;
  }
  return true;
}
