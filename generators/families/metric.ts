import { binomial } from '../../core/arithmetic/combinatorics.js';
import type { Family } from '../family.js';
import { cuts, triangleInequalities } from './complete-graph.js';

const KNOWN_VERTICES: Record<number, number> = { 3: 4, 4: 8, 5: 32, 6: 544, 7: 275_840 };

export const metric: Family = {
  name: 'metric',
  summary: 'the triangle inequalities on N nodes (V form up to N = 4)',
  parameters: [{ name: 'N', least: 3 }],
  small: [[3], [4]],
  member(n) {
    const H = triangleInequalities(n);
    const V = n <= 4 ? cuts(n) : undefined;
    return { dimension: binomial(n, 2), vertices: KNOWN_VERTICES[n], facets: H.count, V, H };
  },
};
