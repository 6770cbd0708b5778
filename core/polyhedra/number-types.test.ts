import { expect, test } from 'vitest';
import { fromPoints } from '../../library/index.js';
import { parseDomain } from '../../tasks/implementation.js';
import { toDouble } from '../arithmetic/numbers.js';
import { holdsExactly, isInexact, keepsInRange, roundedTo, roundoffOf } from './number-types.js';

const [FLOAT, SINGLE] = [{ arithmetic: 'float' }, { arithmetic: 'float32' }];

test.each([
  [FLOAT, 2 ** -53, 1 / 3],
  [SINGLE, 2 ** -24, 0.3333333432674408],
  [{ digits: 6 }, 5e-6, 0.333333],
  [{ digits: 30 }, 2 ** -53, 1 / 3],
  [{ ...SINGLE, digits: 12 }, 2 ** -24, 0.3333333432674408],
])('%o rounds as it should', (declared, roundoff, third) => {
  const exact = fromPoints([['1/3']]);
  const near = roundedTo(exact, declared);
  expect(roundoffOf(declared) / roundoff).toBeCloseTo(1, 12);
  expect(toDouble(near.rows[0][1])).toBe(third);
  expect([exact, near].map((points) => holdsExactly(points, declared))).toEqual([false, true]);
});

test('digits mean floating point, unless a later word says exact', () => {
  const declared = [{}, { digits: 6 }, { digits: 6, arithmetic: 'exact' }];
  expect(declared.map(isInexact)).toEqual([false, true, false]);
  expect(() => parseDomain(declared[2])).toThrow('domain.digits is for rounded answers');
});

test.each([
  [2 ** 30, 0, true, true],
  [2 ** 50, 0, true, false],
  [2 ** -50, 0, true, false],
  [2 ** 400, 0, false, false],
  [2 ** -400, 0, false, false],
  [2 ** -50, 2 ** -30, true, false],
])('the determinants of a tetrahedron of size %d at %d', (size, at, double, single) => {
  const corners = [0, 1, 2, 3].map((i) => [0, 1, 2].map((j) => at + (i === j ? size : 0)));
  expect([FLOAT, SINGLE].map((one) => keepsInRange(fromPoints(corners), one))).toEqual([
    double,
    single,
  ]);
});

test('lifted determinants leave the range sooner', () => {
  const single = { arithmetic: 'float32' };
  for (const x of [2 ** 40, 2 ** -40]) {
    const triangle = fromPoints([
      [0, 0],
      [x, 0],
      [0, x],
    ]);
    expect([false, true].map((isLifted) => keepsInRange(triangle, single, isLifted))).toEqual([
      true,
      false,
    ]);
  }
});
