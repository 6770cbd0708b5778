// Section 7 asks for a rule that goes by the indices of the points, and depends less on the path.
// Here the facets of a face are ranked by their distances from its points, in the order of their
// indices, so its target depends on that face alone. A facet pivots about the ridge that Bland's rule
// reaches from its least basis, which depends on the facet and the face just above it.

import type { PivotRule, Program } from './face.js';
import { improvingRidge } from './programs.js';

export const indexRule: PivotRule = {
  ranking: (_, points) => points,

  selectFacet(face, facet) {
    facet.leave();
    const member = selectedMember(face, facet.points);
    return member === undefined ? undefined : face.enter(facet.points, member);
  },

  pivotToChild(face, facet, { ridge, points, entering }) {
    const { tableau } = face.search;
    const before = [...tableau.basis];
    tableau.exchange(entering, facet.member);
    const member = selectedMember(face, points) as number;
    if (ridge.every((point) => tableau.sign(point, member) === 0)) return true;
    tableau.moveTo(before);
    return false;
  },
};

/** The member of the basis that cuts out the selected ridge of the facet with these points. */
function selectedMember(face: Program, points: readonly number[]): number | undefined {
  const { tableau, work } = face.search;
  if (points.length > face.dimension) {
    work.count('LPs');
    const least = tableau.basis.filter((member) => !points.includes(member));
    for (const point of points) if (tableau.moveTo([...least, point])) least.push(point);
  }
  return improvingRidge(face, points);
}
