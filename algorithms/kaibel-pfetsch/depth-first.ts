// Section 3.3: the faces without the arcs, with a stack and no face tree. A face goes on the stack
// only from its canonical facet.
import { membersOf } from '../../core/arithmetic/bits.js';
import { intersect } from '../../core/lists.js';
import type { Work } from '../../core/work.js';
import type { Holders, IncidenceLattice } from './incidence-lattice.js';

export interface RankedFace {
  holders: Holders;
  atoms: number[];
  rank: number;
}

/** The closure of D(G): take each vertex of G in turn, unless it would give all of G. */
function canonicalFacet(lattice: IncidenceLattice, { holders, atoms }: RankedFace): Holders {
  return atoms.reduce((facet, v) => {
    const larger = intersect(facet, lattice.columns[v]);
    return larger.length > holders.length ? larger : facet;
  }, lattice.bottom);
}

export function* depthFirstFaces(lattice: IncidenceLattice, work: Work): Generator<RankedFace> {
  const { words, joins } = lattice;
  const stack: RankedFace[] = [{ holders: lattice.bottom, atoms: [], rank: 0 }];
  const own = new Int32Array(words);
  for (let face = stack.pop(); face; face = stack.pop()) {
    work.count('faces');
    yield face;
    own.fill(0);
    for (const v of face.atoms) own[v >> 5] |= 1 << v;
    for (const v of lattice.covers(face.holders, own, 0)) {
      const cover = {
        holders: lattice.join(face.holders, v),
        atoms: membersOf(joins, v * words, words),
        rank: face.rank + 1,
      };
      if (String(canonicalFacet(lattice, cover)) === String(face.holders)) stack.push(cover);
    }
    work.peak('peak stack', stack.length);
  }
}
