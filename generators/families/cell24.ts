import { tuples } from '../../core/arithmetic/combinatorics.js';
import { boxRows, type Family } from '../family.js';

export const cell24: Family = {
  name: '24-cell',
  summary: 'the self-dual regular 4-polytope: neither simple nor simplicial',
  parameters: [],
  small: [[]],
  member: () => ({
    dimension: 4,
    vertices: 24,
    facets: 24,
    V: {
      count: 24,
      points: () => [...tuples([-1, 0, 1], 4)].filter((p) => p.filter(Boolean).length === 2),
    },
    H: {
      count: 24,
      inequalities: () => [
        ...boxRows(4, -1, 1),
        ...Array.from(tuples([-1, 1], 4), (a) => [2, ...a]),
      ],
    },
  }),
};
