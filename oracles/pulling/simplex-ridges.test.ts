import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scramble } from '../../core/arithmetic/bits.js';
import { subsets } from '../../core/arithmetic/combinatorics.js';
import { range } from '../../core/lists.js';
import { PackedLists } from '../../core/packed-lists.js';
import { Dice } from '../../generators/dice.js';
import { seeds } from '../../testing/boundaries.js';
import { collidingPairs } from '../../testing/collision.js';
import { closedSimplices, oddRidge, pairedRidges } from './simplex-ridges.js';

const ridgesOf = (simplex) => simplex.map((_, gap) => String(simplex.toSpliced(gap, 1)));

test('a ridge is left unmarked at its last place, and only if its count is odd', () => {
  // Points on both sides of 32 and 64, where the keys change, and points that are 32 apart.
  const pools = [
    range(11),
    range(11, 27),
    range(11, 54),
    range(11, 58),
    [0, 1, 2, 31, 32, 33, 34, 63, 64, 65, 66],
  ];
  const lists = fc
    .tuple(fc.integer({ min: 1, max: 5 }), fc.constantFrom(...pools))
    .chain(([size, pool]) =>
      fc.array(fc.subarray(pool.slice(0, size + 6), { minLength: size, maxLength: size }), {
        minLength: 1,
        maxLength: 100,
        size: 'max',
      }),
    );
  fc.assert(
    fc.property(lists, (simplices) => {
      const ridges = simplices.flatMap(ridgesOf);
      const plain = ridges.map((ridge, place) =>
        Number(
          ridges.lastIndexOf(ridge) > place || ridges.filter((r) => r === ridge).length % 2 === 0,
        ),
      );
      const partners = [...pairedRidges(Int32Array.from(simplices.flat()), simplices[0].length)];
      expect(partners.map((other) => Number(other >= 0))).toEqual(plain);
      for (const [place, other] of partners.entries())
        if (other >= 0) expect([ridges[other], partners[other]]).toEqual([ridges[place], place]);
    }),
    { numRuns: 300 },
  );
});

test('an odd ridge is found wherever there is one, though those through one point are spared', () => {
  const seen = new Set();
  fc.assert(
    fc.property(
      seeds,
      fc.integer({ min: 1, max: 5 }),
      fc.nat(2),
      fc.constantFrom(1, 30),
      (seed, size, dropped, step) => {
        const dice = Dice.seeded(seed);
        // Boundaries of larger simplices add up to a cycle.
        const cycle = range(dice.int(1, 4)).flatMap(() => {
          const solid = dice
            .shuffle(range(size + 3))
            .slice(0, size + 1)
            .sort();
          return solid.map((_, gap) => solid.toSpliced(gap, 1).map((point) => point * step));
        });
        const simplices = dice.shuffle(cycle).slice(dropped);
        const ridges = simplices.flatMap(ridgesOf);
        const odd = ridges.filter((ridge) => ridges.filter((r) => r === ridge).length % 2 === 1);
        const place = oddRidge(Int32Array.from(simplices.flat()), size);
        seen.add(odd.length > 0);
        if (odd.length === 0) expect(place).toBe(-1);
        else expect(odd).toContain(ridges[place]);
      },
    ),
    { numRuns: 500 },
  );
  expect(seen.size).toBe(2);
});

test('two ridges with the same hash are not a pair', () => {
  const [[a, b], [c, d]] = collidingPairs();
  expect(scramble(a) ^ scramble(b)).toBe(scramble(c) ^ scramble(d));
  expect([...pairedRidges(Int32Array.of(a, b, 9000, c, d, 9001), 3)]).toEqual(Array(6).fill(-1));
});

test('a simplex is closed exactly when none of its neighbours was dropped', () => {
  const whole = [...subsets(range(8), 4)].filter((set) => new Set(set.map((v) => v >> 1)).size > 3);
  fc.assert(
    fc.property(seeds, fc.nat(5), (seed, dropped) => {
      const kept = Dice.seeded(seed).shuffle(whole).slice(dropped);
      const ridges = kept.flatMap(ridgesOf);
      const isShared = (ridge) => ridges.indexOf(ridge) < ridges.lastIndexOf(ridge);
      expect([...closedSimplices(PackedLists.of(kept), 4)]).toEqual(
        kept.map((simplex) => Number(ridgesOf(simplex).every(isShared))),
      );
    }),
  );
});
