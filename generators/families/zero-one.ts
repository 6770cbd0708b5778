import { InputError } from '../../core/errors.js';
import { range } from '../../core/lists.js';
import type { Family } from '../family.js';
import { CLOUD, differentPoints } from './random-points.js';

export const zeroOne: Family = {
  name: 'zero-one',
  summary: 'N different random 0/1 points, all vertices (V form)',
  parameters: CLOUD,
  small: [
    [6, 3],
    [9, 4],
    [10, 5],
    [10, 6],
  ],
  member(n, d, seed) {
    if (n > 2 ** d) throw new InputError('zero-one N D: N must be at most 2^D');
    const points = (): number[][] =>
      differentPoints(n, seed, (dice) => range(d).map(() => dice.int(0, 1)));
    return { dimension: d, vertices: n, V: { count: n, points } };
  },
};
