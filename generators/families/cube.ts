import { tuples } from '../../core/arithmetic/combinatorics.js';
import { boxRows, type Family } from '../family.js';

export const cube: Family = {
  name: 'cube',
  summary: 'the cube [-1, 1]^D: simple, with 2^D vertices',
  parameters: [{ name: 'D', least: 1 }],
  small: [[1], [2], [3], [4], [5]],
  member: (d) => ({
    dimension: d,
    vertices: 2 ** d,
    facets: 2 * d,
    V: { count: 2 ** d, points: () => tuples([-1, 1], d) },
    H: { count: 2 * d, inequalities: () => boxRows(d, -1, 1) },
  }),
};
