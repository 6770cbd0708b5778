import { factorial, permutations, subsets } from '../../core/arithmetic/combinatorics.js';
import { range } from '../../core/lists.js';
import type { Family } from '../family.js';

/** Any k coordinates add up to at least 1 + ... + k. */
function sumRows(n: number, k: number): number[][] {
  return Array.from(subsets(range(n), k), (set) => [
    (-k * (k + 1)) / 2,
    ...range(n).map((i) => Number(set.includes(i))),
  ]);
}

export const permutahedron: Family = {
  name: 'permutahedron',
  summary: 'the orderings of 1 to N: simple, of dimension N - 1',
  parameters: [{ name: 'N', least: 2 }],
  small: [[2], [3], [4]],
  member: (n) => ({
    dimension: n,
    vertices: factorial(n),
    facets: 2 ** n - 2,
    V: { count: factorial(n), points: () => permutations(range(n, 1)) },
    H: {
      count: 2 ** n - 1,
      inequalities: () => range(n - 1, 1).flatMap((k) => sumRows(n, k)),
      equations: () => sumRows(n, n),
    },
  }),
};
