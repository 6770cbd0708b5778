import { factorial, permutations } from '../../core/arithmetic/combinatorics.js';
import { range } from '../../core/lists.js';
import { along, type Family } from '../family.js';

export const birkhoff: Family = {
  name: 'birkhoff',
  summary: 'the doubly stochastic N x N matrices: very degenerate, of dimension (N - 1)^2',
  parameters: [{ name: 'N', least: 3 }],
  small: [[3]],
  member(n) {
    const matrix = (one: (row: number, column: number) => boolean): number[] =>
      range(n * n).map((cell) => Number(one(Math.floor(cell / n), cell % n)));
    return {
      dimension: n * n,
      vertices: factorial(n),
      facets: n * n,
      V: {
        count: factorial(n),
        points: () => Array.from(permutations(range(n)), (p) => matrix((i, j) => p[i] === j)),
      },
      H: {
        count: n * n + 2 * n - 1,
        inequalities: () => range(n * n).map((cell) => [0, ...along(n * n, cell)]),
        // The sum of the last column follows from the others.
        equations: () => [
          ...range(n).map((k) => [-1, ...matrix((i) => i === k)]),
          ...range(n - 1).map((k) => [-1, ...matrix((_, j) => j === k)]),
        ],
      },
    };
  },
};
