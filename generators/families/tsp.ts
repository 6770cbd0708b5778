import { binomial, factorial, permutations } from '../../core/arithmetic/combinatorics.js';
import { range } from '../../core/lists.js';
import type { Family } from '../family.js';
import { edgeVector } from './complete-graph.js';

const KNOWN_FACETS: Record<number, number> = { 4: 3, 5: 20, 6: 100, 7: 3437, 8: 194_187 };

/** `turns[i]` is when city i is visited. The last city comes last, and one direction is kept. */
function* tours(n: number): Generator<number[]> {
  for (const order of permutations(range(n - 1))) {
    if (order.indexOf(0) > order.indexOf(n - 2)) continue;
    const turns = [...order, n - 1];
    yield edgeVector(n, (i, j) => Number([1, n - 1].includes(Math.abs(turns[i] - turns[j]))));
  }
}

export const tsp: Family = {
  name: 'tsp',
  summary: 'the travelling salesman tours through N cities (V form)',
  parameters: [{ name: 'N', least: 4 }],
  small: [[4], [5]],
  member: (n) => ({
    dimension: binomial(n, 2),
    vertices: factorial(n - 1) / 2,
    facets: KNOWN_FACETS[n],
    V: { count: factorial(n - 1) / 2, points: () => tours(n) },
  }),
};
