// Section 3.3: the faces without the arcs, with a stack and no face tree. A face goes on the stack
// only from its canonical facet.
import { membersOf } from '../../core/arithmetic/bits.js';
import type { Work } from '../../core/work.js';
import type { Holders, IncidenceLattice } from './incidence-lattice.js';

export interface RankedFace {
  holders: Holders;
  atoms: number[];
  rank: number;
}

/**
 * Whether H is the closure of D(G), which takes each vertex of G in turn unless it would give all of G.
 * So each v outside H must give G together with the smaller vertices of H: no facet of the polytope
 * holds those and v, but not H. `own` is H as a bit set.
 */
function isCanonicalFacet(
  lattice: IncidenceLattice,
  { atoms }: RankedFace,
  own: Int32Array,
  cover: readonly number[],
): boolean {
  const last = atoms.at(-1) ?? -1;
  return cover.every(
    (v) =>
      v >= last ||
      (own[v >> 5] & (1 << v)) !== 0 ||
      lattice.columns[v].every((facet) => lattice.leastOutside(own, facet) < v),
  );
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
      const atoms = membersOf(joins, v * words, words);
      if (isCanonicalFacet(lattice, face, own, atoms))
        stack.push({ holders: lattice.join(face.holders, v), atoms, rank: face.rank + 1 });
    }
    work.peak('peak stack', stack.length);
  }
}
