import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isSmall, widened } from '../../../core/arithmetic/integer-row.js';
import { sign } from '../../../core/arithmetic/numbers.js';
import { dot, largestEntry, negate } from '../../../core/arithmetic/vectors.js';
import { range } from '../../../core/lists.js';
import { reduce } from '../../../core/polyhedra/reduction.js';
import { represent } from '../../../core/polyhedra/representation.js';
import { Counters } from '../../../core/work.js';
import { Dice } from '../../../generators/dice.js';
import { judgeHull } from '../../../oracles/hull/index.js';
import { LIMITS, listOf, near, seeds } from '../../../testing/boundaries.js';
import { cofactors } from '../../../testing/plain-hull.js';
import { family } from '../../../testing/polyhedra.js';
import { Hyperplanes } from './hyperplanes.js';
import { beneathBeyond } from './index.js';

test('a height has the exact sign where its terms nearly cancel', () => {
  const vectors = listOf(3, near(...LIMITS));
  fc.assert(
    fc.property(vectors, vectors, fc.bigInt(-2n, 2n), (point, slope, rest) => {
      const planes = new Hyperplanes([[1n, ...point]]);
      planes.set(0, [rest - dot(point, slope), ...slope]);
      expect(Math.sign(planes.height(0, 0))).toBe(sign(rest));
    }),
    { numRuns: 700 },
  );
});

test('a new hyperplane is the cofactors of its vertices, in doubles and in bigints', () => {
  const routes = new Set();
  const alike = fc.oneof(fc.integer({ min: 1, max: 30 }), fc.constantFrom(...LIMITS));
  // Only a far apex over small points brings a normal to the limit while the heights are exact.
  const sizes = fc.oneof(
    alike.map((bits) => [bits, bits]),
    fc.noBias(fc.tuple(fc.integer({ min: 1, max: 2 }), fc.integer({ min: 42, max: 51 }))),
  );
  fc.assert(
    fc.property(seeds, fc.integer({ min: 2, max: 4 }), sizes, (seed, size, [bits, apexBits]) => {
      const dice = Dice.seeded(seed);
      const draw = (most = bits) =>
        range(size).map(() => dice.sign() * dice.bits(dice.oneIn(3) ? 1 : most + 1));
      const [ridge, tip, other] = [range(size - 2).map(() => draw()), draw(), draw()];
      const apex = dice.oneIn(4) ? other.map((x) => 2n * x) : draw(apexBits);
      // The three hyperplanes turn about the ridge, and `inner` has the tip beneath it.
      const through = (point) => cofactors([...ridge, point]);
      const turn = (v) => (dot(through(other), tip) > 0n ? v : negate(v));
      const [inner, outer] = [turn(through(other)), negate(turn(through(tip)))];
      const point = dot(outer, apex) < 0n ? apex : negate(apex);
      fc.pre(dot(inner, tip) > 0n && dot(outer, point) < 0n);

      const planes = new Hyperplanes([tip, point]);
      planes.set(0, outer);
      planes.set(1, inner);
      // The place has held a wide normal before.
      planes.set(2, tip.with(0, 2n ** 60n));
      let inDoubles = true;
      planes.set = (...args) => {
        inDoubles = false;
        Hyperplanes.prototype.set.apply(planes, args);
      };
      planes.setThrough(2, 1, 0, 1, 0);
      expect(widened(planes.normal(2))).toEqual(negate(turn(through(point))));
      routes.add(inDoubles ? 'doubles' : isSmall(planes.normal(2)) ? 'narrowed' : 'bigints');
    }),
    { numRuns: 1500 },
  );
  expect([...routes].sort()).toEqual(['bigints', 'doubles', 'narrowed']);
});

test.each([
  ['cyclic 18 8', true],
  ['sphere 18 6', false],
])('the wide normals of %s are kept primitive: %s', (words, arePrimitive) => {
  const input = family(words, 'V');
  const rows = [...beneathBeyond(reduce(input).cone, new Counters())].map(widened);
  const isLong = (row) => largestEntry(row) > 2n ** 53n;
  expect(rows.filter(isLong).length < rows.length / 4).toBe(arePrimitive);
  expect(judgeHull(input, represent('H', input.dimension, rows)).status).toBe('pass');
});
