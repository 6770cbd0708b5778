import { binomial, subsets } from '../../core/arithmetic/combinatorics.js';
import { InputError } from '../../core/errors.js';
import { range } from '../../core/lists.js';
import { boxRows, type Family } from '../family.js';

export const hypersimplex: Family = {
  name: 'hypersimplex',
  summary: 'the 0/1 vectors with K ones among N coordinates',
  parameters: [
    { name: 'K', least: 1 },
    { name: 'N', least: 3 },
  ],
  small: [
    [1, 3],
    [2, 3],
    [2, 4],
    [2, 5],
    [3, 5],
    [2, 6],
  ],
  member(k, n) {
    if (k >= n) throw new InputError('hypersimplex K N: K must be less than N');
    // With a single one the upper bounds are implied, and with a single zero the lower bounds.
    const isFacet = ([constant]: number[]): boolean => (constant === 1 ? k > 1 : k < n - 1);
    const facets = k > 1 && k < n - 1 ? 2 * n : n;
    const indicator = (ones: number[]): number[] => range(n).map((i) => Number(ones.includes(i)));
    return {
      dimension: n,
      vertices: binomial(n, k),
      facets,
      V: { count: binomial(n, k), points: () => Array.from(subsets(range(n), k), indicator) },
      H: {
        count: facets + 1,
        inequalities: () => boxRows(n, 0, 1).filter(isFacet),
        equations: () => [[-k, ...range(n).fill(1)]],
      },
    };
  },
};
