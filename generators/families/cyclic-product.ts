import { InputError } from '../../core/errors.js';
import { range } from '../../core/lists.js';
import type { Family } from '../family.js';
import { cyclicFacets } from './cyclic.js';

/**
 * D. Avis, D. Bremner and R. Seidel, "How Good are Convex Hull Algorithms?" (1997), show that both
 * its triangulations and its intermediate hulls are far larger than its two descriptions.
 */
export const cyclicProduct: Family = {
  name: 'cyclic-product',
  summary: 'the product of K cyclic polytopes with N vertices in dimension D (V form only)',
  parameters: [
    { name: 'N', least: 3 },
    { name: 'D', least: 2 },
    { name: 'K', least: 1 },
  ],
  small: [],
  member(n, d, k) {
    if (n <= d) throw new InputError('cyclic-product N D K: N must be greater than D');
    // Centred, the curve has smaller numbers.
    const curve = (t: number): bigint[] =>
      range(d, 1).map((j) => BigInt(t - (n >> 1)) ** BigInt(j));
    const point = (index: number): bigint[] =>
      range(k).flatMap((factor) => curve(Math.floor(index / n ** factor) % n));
    return {
      dimension: d * k,
      vertices: n ** k,
      facets: k * cyclicFacets(n, d),
      V: { count: n ** k, points: () => range(n ** k).map(point) },
    };
  },
};
