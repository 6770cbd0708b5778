import { InputError } from '../../core/errors.js';
import { pyramid, pyramidPoints } from '../constructions.js';
import { type Family, formOf } from '../family.js';
import { asMember, polytopeOf } from '../polytope.js';
import { cyclic, cyclicFacets } from './cyclic.js';

/** The best case for Rote's algorithm, from section 6 of his paper. */
export const simplicialPyramid: Family = {
  name: 'simplicial-pyramid',
  summary: 'a pyramid in dimension D over a cyclic polytope with N vertices: one degenerate facet',
  parameters: [
    { name: 'N', least: 3 },
    { name: 'D', least: 3 },
  ],
  small: [
    [5, 3],
    [6, 4],
    [7, 5],
  ],
  member(n, d) {
    if (n < d) throw new InputError('simplicial-pyramid N D: N must be at least D');
    const base = cyclic.member(n, d - 1);
    return {
      ...asMember(d, n + 1, cyclicFacets(n, d - 1) + 1, () => pyramid(polytopeOf(base))),
      // The points need none of the facets, which can be too many to list.
      V: {
        count: n + 1,
        points: () => pyramidPoints(formOf(base, 'V').rows.map((row) => row.slice(1))),
      },
    };
  },
};
