// The linear programs of section 4, each on the points of one face. The normal of the face's centre
// is to be nonnegative on them, and to rank first.

import type { Program } from './face.js';

/** Whether the facets rank better as their normal turns away from this member of the basis. */
export function improves({ search: { tableau }, ranking }: Program, member: number): boolean {
  for (const variable of ranking) {
    const sign = tableau.sign(variable, member);
    if (sign !== 0) return sign < 0;
  }
  throw new Error('a normal is not zero');
}

function leastImproving(face: Program, among: readonly number[]): number | undefined {
  return among.find((point) => face.search.tableau.isInBasis(point) && improves(face, point));
}

/** Pivots to the optimal facet. The criss-cross rule starts from any basis, with no first phase. */
export function optimise(face: Program): void {
  const { points, member: centre } = face;
  const { tableau } = face.search;
  for (;;) {
    const beyond = points.find((point) => tableau.sign(point, centre) < 0);
    const leaving = leastImproving(face, points);
    if (beyond !== undefined && (leaving === undefined || beyond < leaving)) {
      const raising = points.find((v) => tableau.isInBasis(v) && tableau.sign(beyond, v) > 0);
      tableau.exchange(beyond, raising as number);
    } else if (leaving !== undefined) {
      tableau.exchange(points.find((point) => tableau.sign(point, leaving) < 0) as number, leaving);
    } else {
      return;
    }
  }
}

/**
 * A member of the basis whose normal cuts out a ridge that leads to a better facet, or undefined if
 * the facet with these points is optimal. That is a program one dimension lower, and Bland's rule
 * solves it without leaving the facet.
 */
export function improvingRidge(face: Program, onFacet: readonly number[]): number | undefined {
  const { tableau } = face.search;
  for (;;) {
    const leaving = leastImproving(face, onFacet);
    if (leaving === undefined) return undefined;
    const blocking = onFacet.find((point) => tableau.sign(point, leaving) < 0);
    if (blocking === undefined) return leaving;
    tableau.exchange(blocking, leaving);
  }
}
