import { tuples } from '../../core/arithmetic/combinatorics.js';
import { range } from '../../core/lists.js';
import { boxRows, type Family } from '../family.js';

export const grid: Family = {
  name: 'grid',
  summary: 'all K^D points with coordinates 1 to K: collinear and coplanar throughout',
  parameters: [
    { name: 'K', least: 2 },
    { name: 'D', least: 1 },
  ],
  small: [
    [4, 1],
    [3, 2],
    [4, 2],
    [3, 3],
  ],
  member: (k, d) => ({
    dimension: d,
    vertices: 2 ** d,
    facets: 2 * d,
    V: { count: k ** d, points: () => tuples(range(k, 1), d) },
    H: { count: 2 * d, inequalities: () => boxRows(d, 1, k) },
  }),
};
