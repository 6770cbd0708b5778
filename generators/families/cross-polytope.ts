import { tuples } from '../../core/arithmetic/combinatorics.js';
import { range } from '../../core/lists.js';
import { along, type Family } from '../family.js';

export const crossPolytope: Family = {
  name: 'cross-polytope',
  summary: 'the unit vectors and their negatives: simplicial, with 2^D facets',
  parameters: [{ name: 'D', least: 1 }],
  small: [[2], [3], [4], [5]],
  member: (d) => ({
    dimension: d,
    vertices: 2 * d,
    facets: 2 ** d,
    V: { count: 2 * d, points: () => range(d).flatMap((i) => [along(d, i), along(d, i, -1)]) },
    H: { count: 2 ** d, inequalities: () => Array.from(tuples([-1, 1], d), (a) => [1, ...a]) },
  }),
};
