import { dot } from '../../core/arithmetic/vectors.js';
import type { Family } from '../family.js';
import { CLOUD, differentPoints } from './random-points.js';

export const paraboloid: Family = {
  name: 'paraboloid',
  summary:
    'tangents to a paraboloid over N random sites in dimension D: the vertices project to their Voronoi diagram (H form)',
  parameters: CLOUD,
  small: [
    [5, 1],
    [8, 2],
    [8, 3],
  ],
  member(n, d, seed) {
    // The height is at least 2 p.x - p.p for each site p.
    const inequalities = (): bigint[][] =>
      differentPoints(n, seed, (dice) => dice.vector(d, n)).map((p) => [
        dot(p, p),
        ...p.map((x) => -2n * x),
        1n,
      ]);
    return { dimension: d + 1, facets: n, H: { count: n, inequalities } };
  },
};
