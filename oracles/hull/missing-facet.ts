// From the chain of faces at which the pulling complex is open to a facet that the answer lacks.
//
// Refine the chain to a full flag. Each face in it has one alternative between the faces above and
// below, and rotating a hyperplane leads from that alternative to a facet of the whole cone. Had
// the answer all facets reached so, also after alternatives replace faces from some level
// downwards, the search would have found on either side every face that it was looking for along
// the chain. So one of these O(d^2) facets is missing.

import { dot, type Vector } from '../../core/arithmetic/vectors.js';
import type { Cone } from '../../core/polyhedra/cone.js';
import { cuttingFacet, type Level } from '../../core/polyhedra/flag.js';
import { someFacet } from '../../core/polyhedra/rotation.js';

/** `cone.linear` must span the lineality space, and `chain` descends. */
export function* facetsAround(cone: Cone, chain: (readonly Vector[])[]): Generator<Vector> {
  const flag = refine(cone, chain);
  yield flag[0].support;
  for (let from = flag.length - 1; from > 0; from--) {
    const moved = flag.slice();
    for (let level = from; level < flag.length; level++) {
      const facet = cuttingFacet(moved, level);
      yield facet;
      const above = moved[level - 1].rows;
      const rows = above.filter((row) => dot(facet, row) === 0n);
      // The facet that cut the old face from the one above cuts the next face from the new one.
      moved[level] = { rows, support: moved[level - 1].support };
      moved[level - 1] = { rows: above, support: facet };
    }
  }
}

/** A full flag through the chain, from the cone itself down to an extreme ray. */
function refine({ size, rows: all, linear }: Cone, chain: (readonly Vector[])[]): Level[] {
  const flag: Level[] = [];
  let rows = all;
  for (const face of [...chain, []]) {
    for (;;) {
      const support = someFacet({ size, rows, linear: [...linear, ...face] });
      if (!support) break;
      flag.push({ rows, support });
      rows = rows.filter((row) => dot(support, row) === 0n);
    }
  }
  return flag;
}
