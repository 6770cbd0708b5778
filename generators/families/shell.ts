import { binomial } from '../../core/arithmetic/combinatorics.js';
import { InputError } from '../../core/errors.js';
import { range } from '../../core/lists.js';
import type { Dice } from '../dice.js';
import { type Family, SEED } from '../family.js';
import { differentPoints } from './random-points.js';

/** Many rows of small integers in few variables, as in the ground-state problems of alloys. */
export const shell: Family = {
  name: 'shell',
  summary: 'N random inequalities a.x <= 1, where a has K entries 1 or -1 among D (H form)',
  parameters: [{ name: 'N', least: 1 }, { name: 'D', least: 1 }, { name: 'K', least: 1 }, SEED],
  small: [],
  member(n, d, k, seed) {
    if (k > d || n > binomial(d, k) * 2 ** k)
      throw new InputError('shell N D K: there are not N such inequalities');
    const draw = (dice: Dice): number[] => {
      const row = range(d).map((i) => (i < k ? 2 * dice.int(0, 1) - 1 : 0));
      return [1, ...dice.shuffle(row)];
    };
    return { dimension: d, H: { count: n, inequalities: () => differentPoints(n, seed, draw) } };
  },
};
