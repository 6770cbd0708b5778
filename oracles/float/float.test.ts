import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toDouble } from '../../core/numbers.js';
import { polyhedra, verify } from '../../library/index.js';
import { H, solve, V } from '../../testing/polyhedra.js';
import { wellConditionedForRows, wellConditionedShape } from './conditioning.js';

const TRIANGLE = V('1 0 0, 1 1 0, 1 0 1');

test.each([
  ['rounded rows', TRIANGLE, H('1e-9 1 0, 0 -1e-9 1, 0.70710678 -0.70710679 -0.70710678'), 'pass'],
  ['a row a little too tight', TRIANGLE, H('0 1 0, 0 0 1, 0.9999 -1 -1'), 'wrong'],
  ['a row a little too loose', TRIANGLE, H('0 1 0, 0 0 1, 1.0001 -1 -1'), 'wrong'],
  ['a reversed row', TRIANGLE, H('0 1 0, 0 0 1, -1 1 1'), 'wrong'],
  ['a missing row', TRIANGLE, H('0 1 0, 0 0 1'), 'wrong'],
  ['a row twice', TRIANGLE, H('0 1 0, 1e-9 1 0, 0 0 1, 1 -1 -1'), 'redundant'],
  ['the trivial row', TRIANGLE, H('0 1 0, 0 0 1, 1 -1 -1, 1 1e-12 0'), 'pass'],
  ['an error that is small only in absolute terms', V('1 0, 1 1e-20'), H('0 1, 2e-20 -1'), 'wrong'],
  [
    'two close facets as one',
    V('1 -1 0, 1 1 0, 1 0 -1e-9, 1 0 1'),
    H('0 0 1, 1 1 -1, 1 -1 -1'),
    'wrong',
  ],
  ['rows modulo an equation', V('1 0 1, 1 1 1'), H('-5 1 5.00000001, 0 -1 1', '2 1e-9 -2'), 'pass'],
  ['a missing equation', V('1 0 1, 1 1 1'), H('0 1 0, 1 -1 0, -1 0 1'), 'wrong'],
  ['a false equation', TRIANGLE, H('0 0 1, 1 -1 -1', '0 1 0'), 'wrong'],
  [
    'an equation as two rows',
    V('1 0 1, 1 1 1'),
    H('0 1 0, 1 -1 0, -1 0 1, 1 1e-9 -1'),
    'redundant',
  ],
  ['a far vertex for a ray', H('0 1'), V('1 0, 1 1e12'), 'wrong'],
  ['a cone without its apex', H('0 1 0, 0 0 1'), V('0 1 1e-9, 0 0 0.5'), 'pass'],
  ['a point in an empty set', H('-1 1, 0 -1'), V('1 0'), 'wrong'],
])('%s: %#', (_, input, answer, status) => {
  expect(verify(input, answer, { tolerance: 1e-6 }).status).toBe(status);
});

test('the tolerance is adjustable', () => {
  expect(verify(TRIANGLE, H('0 1 0, 0 0 1, 1.0001 -1 -1'), { tolerance: 1e-3 }).status).toBe(
    'pass',
  );
});

test('the right answer rounded to doubles passes where it is well-conditioned, and fails with a row less', () => {
  fc.assert(
    fc.property(polyhedra({ maxDimension: 5 }), (input) => {
      const truth = solve(input);
      fc.pre(wellConditionedForRows(input, truth));
      const rows = truth.rows.map((row) =>
        row.map((x, j) => toDouble(x) * (j === 0 ? 1 : 1 + 1e-13 * j)),
      );
      expect(verify(input, { ...truth, rows }, { tolerance: 1e-6 }).status).toBe('pass');
      if (truth.kind === 'V' || rows.length === truth.linearity.length) return;
      expect(verify(input, { ...truth, rows: rows.slice(0, -1) }, { tolerance: 1e-6 }).status).toBe(
        'wrong',
      );
    }),
  );
});

test.each([
  ['a square with an edge point', V('1 0 0, 1 2 0, 1 0 2, 1 2 2, 1 1 0'), true, true],
  ['a tiny triangle', V('1 0 0, 1 1e-20 0, 1 0 1e-20'), true, false],
  ['a needle', V('1 0 0, 1 1e8 0, 1 0 1'), false, false],
  ['a far triangle', V('1 1e9 0, 1 1000000001 0, 1 1e9 1'), false, false],
  ['a point nearly on an edge', V('1 0 0, 1 2 0, 1 0 2, 1 1 1.000001'), false, false],
])('the conditioning of %s', (_, input, shape, rows) => {
  expect(
    [wellConditionedShape, wellConditionedForRows].map((is) => is(input, solve(input))),
  ).toEqual([shape, rows]);
});

test('a set that is only just empty is ill-conditioned', () => {
  expect(
    ['-2 1, 1 -1', '-1.0000001 1, 1 -1'].map((rows) =>
      wellConditionedForRows(H(rows), solve(H(rows))),
    ),
  ).toEqual([true, false]);
});
