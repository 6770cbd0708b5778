import { range } from '../../core/lists.js';
import { along, boxRows, type Family } from '../family.js';

export const dwarfedCube: Family = {
  name: 'dwarfed-cube',
  summary: 'the cube [0, 2]^D cut by sum <= 3: one row takes 2^D vertices to D^2 + 1',
  parameters: [{ name: 'D', least: 2 }],
  small: [[2], [3], [4], [5]],
  member: (d) => ({
    dimension: d,
    vertices: d * d + 1,
    facets: 2 * d + 1,
    V: {
      count: d * d + 1,
      points: () => [
        range(d).fill(0),
        ...range(d).flatMap((i) => range(d).map((j) => along(d, j).with(i, 2))),
      ],
    },
    H: { count: 2 * d + 1, inequalities: () => [...boxRows(d, 0, 2), [3, ...range(d).fill(-1)]] },
  }),
};
