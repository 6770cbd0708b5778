import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Dice } from '../../generators/dice.js';
import { seeds } from '../../testing/boundaries.js';
import { signsAgainst } from './dot-sign.js';
import { rounded } from './integer-row.js';
import { sign } from './numbers.js';
import { dot } from './vectors.js';

const lengths = fc.constantFrom(1, 53, 399, 400, 401, 402, 700, 1023, 1025, 3000);

test('a row of any length has the exact sign against one that nearly annuls it', () => {
  fc.assert(
    fc.property(seeds, lengths, lengths, lengths, (seed, long, other, slip) => {
      const dice = Dice.seeded(seed);
      const [a, b, c] = [long, dice.int(1, long), other].map((n) => dice.sign() * dice.bits(n));
      const rest = dice.big(-1, 1) * dice.bits(slip);
      const pairs = [
        [
          [a, b, rest - a * c - b],
          [c, 1n, 1n],
        ],
        [
          [a, -a, b, 1n],
          [c, c, 1n, rest],
        ],
        [
          [a, b, -b, 1n],
          [0n, c, c + 1n, rest],
        ],
      ];
      for (const [row, v] of pairs) expect(signsAgainst(row)(rounded(v))).toBe(sign(dot(row, v)));
    }),
    { numRuns: 1000 },
  );
});
