import { expect, test } from 'vitest';
import { Dice } from '../../generators/dice.js';
import { widened } from '../arithmetic/integer-row.js';
import { sign } from '../arithmetic/numbers.js';
import { dot, sum } from '../arithmetic/vectors.js';
import { pick, range } from '../lists.js';
import { Counters } from '../work.js';
import { ConeTableau } from './cone-tableau.js';

// In doubles, at their limit, beyond it, and with so many rows that it is revised from the start.
test.each([[40, 4], ...range(6, 18).map((bits) => [40, bits]), [40, 70], [22_000, 4]])(
  'with %i points of %i bits, a slot in the basis acts as the sum of its points',
  (count, bits) => {
    const dice = Dice.seeded(bits);
    const rows = range(count).map(() => [1n, dice.bits(bits), dice.bits(bits)]);
    const tableau = new ConeTableau({ size: 3, rows }, 1, new Counters());
    const slot = count;
    for (const _ of range(10)) {
      const points = dice.shuffle(range(count)).slice(0, dice.int(2, count - 1));
      const all = [...rows, sum(3, pick(rows, points))];
      tableau.fill(slot, points);
      expect(tableau.moveTo([slot])).toBe(true);
      for (const member of tableau.basis) {
        const values = all.map((row) => dot(row, widened(tableau.normal(member))));
        expect(values[slot]).toBe(member === slot ? tableau.denominator : 0n);
        expect(all.map((_, i) => tableau.sign(i, member))).toEqual(values.map(sign));
      }
      tableau.exchange(
        dice.shuffle(points).find((point) => tableau.sign(point, slot) !== 0),
        slot,
      );
    }
  },
);
