import { binomial } from '../../core/arithmetic/combinatorics.js';
import type { Family } from '../family.js';
import { cuts, triangleInequalities } from './complete-graph.js';

const KNOWN_FACETS: Record<number, number> = { 3: 4, 4: 16, 5: 56, 6: 368, 7: 116_764 };

export const cut: Family = {
  name: 'cut',
  summary: 'the cuts of the complete graph on N nodes (H form up to N = 4)',
  parameters: [{ name: 'N', least: 3 }],
  small: [[3], [4]],
  member: (n) => ({
    dimension: binomial(n, 2),
    vertices: 2 ** (n - 1),
    facets: KNOWN_FACETS[n],
    V: cuts(n),
    H: n <= 4 ? triangleInequalities(n) : undefined,
  }),
};
