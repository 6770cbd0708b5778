// Section 4: a facet pivots about its own optimal facet.

import type { ConeTableau } from '../../core/polyhedra/cone-tableau.js';
import type { Pivot, PivotRule, Program } from './face.js';
import { improves, improvingRidge } from './programs.js';

export const optimalRule: PivotRule = {
  ranking: (tableau) => tableau.coordinates,

  selectFacet(face, facet) {
    const { points } = facet;
    // A search ends where it began, at the optimal facet. A simplex has to look for it.
    const selected = face.isListed(points)
      ? face.enter(points, optimalVertex(face.search.tableau, points))
      : facet;
    if (improves(face, selected.member)) return selected;
    facet.leave();
    return undefined;
  },

  pivotToChild(face, facet, pivot) {
    const { tableau, work } = face.search;
    const isListed = face.isListed(pivot.points);
    if (isListed && !wouldBeOptimal(tableau, pivot, facet.member)) return false;
    tableau.exchange(pivot.entering, facet.member);
    if (isListed) return true;
    const neighbour = face.enter(pivot.points, pivot.entering) as Program;
    if (neighbour.dimension > 1) work.count('LPs');
    if (improvingRidge(neighbour, pivot.ridge) === undefined) {
      neighbour.leave();
      return true;
    }
    const back = face.isListed(facet.points)
      ? facet.member
      : (facet.points.find((point) => tableau.sign(point, face.member) !== 0) as number);
    tableau.exchange(back, neighbour.member);
    face.enter(facet.points, back);
    return false;
  },
};

/** The vertex of a simplex whose normal ranks first. */
function optimalVertex(tableau: ConeTableau, vertices: readonly number[]): number {
  return vertices.reduce((best, vertex) => {
    for (const y of tableau.coordinates) {
      const excess = tableau.entry(y, vertex) - tableau.entry(y, best);
      if (excess !== 0n) return excess < 0n ? vertex : best;
    }
    return best;
  });
}

/**
 * Whether `entering` would be that vertex after a pivot to a simplex. The pivot divides the normal of
 * `leaving` by a negative number, and takes from each other one what makes it zero on `entering`.
 */
function wouldBeOptimal(
  tableau: ConeTableau,
  { ridge, entering }: Pivot,
  leaving: number,
): boolean {
  let divisor: bigint | undefined;
  return ridge.every((vertex) => {
    for (const y of tableau.coordinates) {
      const own = -tableau.sign(y, leaving);
      const other = tableau.minor(y, entering, leaving, vertex);
      if (own !== other) return own < other;
      if (own === 0) continue;
      divisor ??= tableau.entry(entering, leaving);
      const lead =
        tableau.entry(y, leaving) * (tableau.denominator + tableau.entry(entering, vertex)) -
        tableau.entry(y, vertex) * divisor;
      if (lead !== 0n) return lead > 0n;
    }
    return false;
  });
}
