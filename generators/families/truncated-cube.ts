import { tuples } from '../../core/arithmetic/combinatorics.js';
import { range } from '../../core/lists.js';
import { along, boxRows, type Family } from '../family.js';

/** For D = 3, figure 1 of Rote's paper. */
export const truncatedCube: Family = {
  name: 'truncated-cube',
  summary: 'the cube [0, 2]^D with the corner at the origin cut off',
  parameters: [{ name: 'D', least: 2 }],
  small: [[2], [3], [4]],
  member: (d) => ({
    dimension: d,
    vertices: 2 ** d - 1 + d,
    facets: 2 * d + 1,
    V: {
      count: 2 ** d - 1 + d,
      points: () => [...[...tuples([0, 2], d)].slice(1), ...range(d).map((i) => along(d, i))],
    },
    H: { count: 2 * d + 1, inequalities: () => [...boxRows(d, 0, 2), [-1, ...range(d).fill(1)]] },
  }),
};
