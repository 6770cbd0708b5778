import { wordsFor } from '../../core/arithmetic/bits.js';
import type { Cocircuits } from '../../core/polyhedra/incidences.js';
import { compose, conformalJoin, isBelow } from '../../core/polyhedra/sign-vectors.js';
import type { Work } from '../../core/work.js';
import type { AtomicLattice } from './hasse-diagram.js';

/** Section 3.4: the atoms are the cocircuits, and a join is a composition. The top is left out. */
export function covectorLattice(
  { size, cocircuits }: Cocircuits,
  work: Work,
): AtomicLattice<string> {
  const words = wordsFor(cocircuits.length);
  const joins = new Int32Array(cocircuits.length * words);
  return {
    words,
    joins,
    bottom: '0'.repeat(size),
    join: (covector, atom) => compose(covector, cocircuits[atom]),
    covers(covector) {
      const above = cocircuits.map((cocircuit) => conformalJoin(covector, cocircuit));
      work.count('joins', above.length);
      const atoms = new Map<string, number>();
      above.forEach((join, atom) => {
        if (join !== undefined && join !== covector) atoms.set(join, atom);
      });
      // Step 8 has no shortcut here, and compares all pairs.
      const all = [...atoms.keys()];
      const minimal = [...atoms].filter(([join]) =>
        all.every((other) => other === join || !isBelow(other, join)),
      );
      return minimal.map(([join, atom]) => {
        joins.fill(0, atom * words, (atom + 1) * words);
        above.forEach((other, c) => {
          if (other === covector || other === join) joins[atom * words + (c >> 5)] |= 1 << c;
        });
        return atom;
      });
    },
  };
}
