import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { rounded } from '../../core/arithmetic/integer-row.js';
import { fromDouble, ONE, sign } from '../../core/arithmetic/numbers.js';
import { dot, integerRow } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import { Dice } from '../../generators/dice.js';
import { LIMITS, listOf, near, seeds, shakenGrid } from '../../testing/boundaries.js';
import { tightRows } from '../../testing/plain-hull.js';
import { incidences } from './incidences.js';
import { PackedRows } from './packed-rows.js';
import { RowTree } from './row-tree.js';

/** The functional with this slope whose least value on the points is `gap`. */
function supporting(points, slope, gap) {
  const values = points.map((point) => dot(point, [0n, ...slope]));
  return [gap - values.sort((a, b) => sign(a - b))[0], ...slope];
}

afterEach(() => vi.restoreAllMocks());

test.each(LIMITS)('the tree of rows is exact on points of %i bits', (bits) => {
  const slopes = fc.oneof(listOf(2, near(0)), listOf(2, near(0, 1, ...LIMITS)));
  const boxes = vi.spyOn(RowTree.prototype, 'leastOnBox');
  fc.assert(
    fc.property(seeds, slopes, fc.boolean(), (seed, slope, isFar) => {
      const dice = Dice.seeded(seed);
      // Far from the origin, a small grid differs only in the bits that doubles lose.
      const points = isFar
        ? range(150).map(() => [1n, ...dice.vector(2, 2000).map((x) => x + (1n << BigInt(bits)))])
        : shakenGrid(dice, 150, 2, bits);
      const tree = new RowTree(3, points.map(rounded));
      const [cutting, touching, clear] = [-1n, 0n, 1n].map((gap) => supporting(points, slope, gap));
      expect([cutting, touching, clear].map((y) => tree.zerosIfValid(rounded(y)))).toEqual([
        undefined,
        tightRows(points, touching),
        [],
      ]);
    }),
    { numRuns: 40 },
  );
  // No box can be halved between two infinite ends.
  expect(boxes.mock.calls.length > 0).toBe(bits < 1023);
});

test('the tree of rows is exact on doubles that differ in their last digits', () => {
  fc.assert(
    fc.property(seeds, listOf(2, near(0, 30)), (seed, slope) => {
      const dice = Dice.seeded(seed);
      const coordinate = () => fromDouble(dice.int(-3, 3) / 10 + dice.int(-1, 1) * 2 ** -54);
      const points = range(150).map(() => integerRow([ONE, coordinate(), coordinate()]));
      const tree = new RowTree(3, points.map(rounded));
      const whole = points.map((point) => point.map((x) => (x << 60n) / point[0]));
      const [least] = whole.map((point) => dot(point, [0n, ...slope])).sort((a, b) => sign(a - b));
      const [cutting, touching, clear] = [-1n, 0n, 1n].map((gap) => [
        gap - least,
        ...slope.map((x) => x << 60n),
      ]);
      expect([cutting, touching, clear].map((y) => tree.zerosIfValid(rounded(y)))).toEqual([
        undefined,
        tightRows(points, touching),
        [],
      ]);
    }),
    { numRuns: 40 },
  );
});

test('packed rows are exact up to the edges of their lanes, and are not used beyond', () => {
  const packed = vi.spyOn(PackedRows.prototype, 'zerosIfValid');
  const entry = fc.oneof(fc.constantFrom(0n, 0n, 1n, -1n), near(1, 8, 14, 15, 16, 17));
  const seen = new Set();
  fc.assert(
    fc.property(seeds, listOf(2, entry), listOf(4, entry), (seed, slope, values) => {
      const dice = Dice.seeded(seed);
      const points = range(dice.int(1, 30)).map(() => [
        1n,
        dice.choose(values),
        dice.choose([0n, 1n]),
      ]);
      const tree = new RowTree(3, points.map(rounded));
      for (const y of [
        [0n, ...slope],
        ...[-1n, 0n, 1n].map((gap) => supporting(points, slope, gap)),
      ]) {
        const calls = packed.mock.calls.length;
        const isValid = points.every((point) => dot(point, y) >= 0n);
        expect(tree.zerosIfValid(rounded(y))).toEqual(isValid ? tightRows(points, y) : undefined);
        seen.add(`${isValid} ${packed.mock.calls.length > calls}`);
      }
    }),
    { numRuns: 1500 },
  );
  expect(seen.size).toBe(4);
  const edges = [65535, 0, -0, 65535, 65535, 0].map((x) => [x]);
  expect(new PackedRows(1, edges).zerosIfValid(Float64Array.of(1))).toEqual([1, 2, 5]);
  for (const i of edges.keys())
    expect(
      new PackedRows(1, edges.with(i, [-65535])).zerosIfValid(Float64Array.of(1)),
    ).toBeUndefined();
});

test('a pair of rows is blamed only if it is violated, and no violation is missed', () => {
  const seen = new Set();
  fc.assert(
    fc.property(seeds, fc.constantFrom(...LIMITS), near(...LIMITS), (seed, bits, big) => {
      const dice = Dice.seeded(seed);
      const slip = () => (dice.oneIn(12) ? dice.sign() : 0n);
      // The points lie on the plane z = big x, and the line runs along w.
      const points = shakenGrid(dice, 4, 2, bits).map((p) => [...p, big * p[1] + slip(), 0n]);
      const given = { rows: points, linear: [[0n, 0n, 0n, 0n, 1n]] };
      const claim = {
        rows: range(3).map(() => supporting(points, [big, dice.big(-2, 2), 0n, slip()], slip())),
        linear: [[slip(), big, 0n, -1n, slip()]],
      };
      const places = (cone) =>
        [false, true].flatMap((linear) =>
          (linear ? cone.linear : cone.rows).map((row, index) => [row, { linear, index }]),
        );
      const violations = places(given).flatMap(([u, at]) =>
        places(claim)
          .filter(([v, { linear }]) => (linear || at.linear ? dot(u, v) !== 0n : dot(u, v) < 0n))
          .map(([, claimed]) => ({ valid: false, given: at, claimed })),
      );
      const found = incidences(
        ...[given, claim].map(({ rows, linear }) => ({
          size: 5,
          rows: rows.map(rounded),
          linear: linear.map(rounded),
        })),
      );
      seen.add(found.valid || `${found.given.linear} ${found.claimed.linear}`);
      if (violations.length > 0) expect(violations).toContainEqual(found);
      else expect(found.tight.toArrays()).toEqual(claim.rows.map((y) => tightRows(points, y)));
    }),
    { numRuns: 400 },
  );
  expect(seen.size).toBe(5);
});
