import { range } from '../../core/lists.js';
import { along, type Family } from '../family.js';

export const simplex: Family = {
  name: 'simplex',
  summary: 'the origin and the D unit vectors',
  parameters: [{ name: 'D', least: 1 }],
  small: [[1], [2], [3], [4], [5], [6]],
  member: (d) => ({
    dimension: d,
    vertices: d + 1,
    facets: d + 1,
    V: { count: d + 1, points: () => range(d + 1, -1).map((i) => along(d, i)) },
    H: {
      count: d + 1,
      inequalities: () => [...range(d).map((i) => [0, ...along(d, i)]), [1, ...range(d).fill(-1)]],
    },
  }),
};
