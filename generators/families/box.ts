import { range } from '../../core/lists.js';
import { Dice } from '../dice.js';
import type { Family } from '../family.js';
import { CLOUD } from './random-points.js';

export const box: Family = {
  name: 'box',
  summary: 'N random integer points in [-10^6, 10^6]^D, most of them interior (V form)',
  parameters: CLOUD,
  small: [
    [20, 2],
    [16, 3],
    [10, 4],
  ],
  member(n, d, seed) {
    const points = (): bigint[][] => {
      const dice = Dice.seeded(seed);
      return range(n).map(() => dice.vector(d, 1_000_000));
    };
    return { dimension: d, V: { count: n, points } };
  },
};
