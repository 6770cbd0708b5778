import { expect, test } from 'vitest';
import { verify } from '../../library/index.js';
import { H, V } from '../../testing/polyhedra.js';

const FLOAT = { arithmetic: 'float' };
const TRIANGLE = V('1 0 0, 1 1 0, 1 0 1');
const SEGMENT = V('1 0 1, 1 1 1');
const QUADRANT = V('1 0 0, 0 1 0, 0 0 1');
const DIAMOND = V('1 -1 0, 1 1 0, 1 0 1e-9, 1 0 -1e-9');
const STRIP = V('1 0 0, 1 1 0, 1 0 1e-9, 1 1 1e-9');
const FIELD = '-715000 1 0, 715003 -1 0, -5120000 0 1, 5120003 0 -1';

const statusOf = (input, answer, options) => verify(input, answer, { ...FLOAT, ...options }).status;

test.each([
  ['rounded rows', TRIANGLE, H('1e-9 1 0, 0 -1e-9 1, 0.70710678 -0.70710679 -0.70710678')],
  ['the trivial row', TRIANGLE, H('0 1 0, 0 0 1, 1 -1 -1, 1 1e-12 0')],
  ['two close facets as one', V('1 -1 0, 1 1 0, 1 0 -1e-9, 1 0 1'), H('0 0 1, 1 1 -1, 1 -1 -1')],
  ['rows modulo an equation', SEGMENT, H('-5 1 5.00000001, 0 -1 1', '2 1e-9 -2')],
  ['an exact answer in a skewed basis', SEGMENT, H('-1e30 1 1e30, 1 -1 0', '-1 0 1')],
  ['a thin set as a flat one', DIAMOND, H('1 1 0, 1 -1 0', '0 0 1')],
  [
    'a needle with its sides pushed out',
    V('1 0 1e-5, 1 0 -1e-5, 1 1 0'),
    H('0 1 0, 1.05e-5 -1e-5 1, 1.05e-5 -1e-5 -1'),
  ],
  ['a strip whose sides close slowly', V('1 0 0, 1 0 1', '0 1 0'), H('0 -1e-9 1, 1 -1e-9 -1')],
  [
    'a sharp tip without its tiny facet',
    V('1 0 0, 1 1 0, 1 1 1e-4, 1 0 1e-9'),
    H('0 0 1, 1 -1 0, 0 1e-4 -1'),
  ],
  [
    'half of a strip as thin as rounding',
    V('1 0 0, 1 1 0, 1 1 1e-15, 1 0 1e-15'),
    H('0 1 0, 0 0 1, 1e-15 -1e-15 -1'),
  ],
  ['a cone without its apex', H('0 1 0, 0 0 1'), V('0 1 1e-9, 0 0 0.5')],
  ['a cone with noise in its apex', H('0 1 0, 0 0 1'), V('1 1e-17 -1e-17, 0 1 0, 0 0 1')],
  [
    'a point far along a line',
    H('0 1 -3, 1 -1 3'),
    V('1 3e6 1e6, 1 1 0', '0 1 0.3333333333333333'),
  ],
  [
    'a flat vertex that slid along its side',
    H('1 1 -1, 1 -1 -1, 1e-9 1e-9 1, 1e-9 -1e-9 1'),
    V('1 -1 0, 1 1 0, 1 0 1, 1 0.3 -7e-10'),
  ],
])('%s passes', (_, input, answer) => {
  expect(statusOf(input, answer)).toBe('pass');
});

test.each([
  ['a row a little too tight', TRIANGLE, H('0 1 0, 0 0 1, 0.9999 -1 -1')],
  ['a row a little too loose', TRIANGLE, H('0 1 0, 0 0 1, 1.0001 -1 -1')],
  [
    'an empty set with nearly parallel sides',
    V('1 0 0, 1 1 0, 1 1 1e-8'),
    H('0 0 1, 1 -1 0, -1e-13 5e-14 -1'),
  ],
  ['one end of a needle', V('1 0 0, 1 1 0, 1 1 1e-8'), H('0 0 1, 1 -1 0, -1e-13 1e-13 -1')],
  ['two equations that clash', SEGMENT, H('0 1 0, 1 -1 0', '-1 0 1, -1.0000001 0 1')],
  ['a row that clashes with the equation', SEGMENT, H('0 1 0, 1 -1 0, -1.0000001 0 1', '-1 0 1')],
  ['equations that clash at a point', V('1 1'), H('', '-1 1, -1.00000000000001 1')],
  ['the apex of a half-line', V('1 0 0, 0 1 0'), H('0 1 0, 0 0 1, 0 0 -1, 0 -1e-8 1')],
  ['half of a line', V('1 -1 0', '0 0 1'), H('1 1 0, -1 -1 0, 1 1 1e-10')],
  [
    'a needle that closes beyond all measure',
    V('1 0 0, 1 1 1e-7, 1 1 -1e-7'),
    H('1e-7 1e-300 1, 1e-7 1e-300 -1, 1 -1 0'),
  ],
  [
    'the diagonal of a square',
    V('1 0 0 0, 1 1 1 0, 1 1 0 1e-7, 1 0 1 1e-7'),
    H('0 1e-7 -1e-7 1, 0 -1e-7 1e-7 1, 0 1e-16 1e-16 -1, 2e-16 -1e-16 -1e-16 -1'),
  ],
  ['a reversed row', TRIANGLE, H('0 1 0, 0 0 1, -1 1 1')],
  ['a missing row', TRIANGLE, H('0 1 0, 0 0 1')],
  ['no row', TRIANGLE, []],
  ['a contradiction', TRIANGLE, H('0 1 0, 0 0 1, 1 -1 -1, -1e-30 0 0')],
  ['an error that is small only in absolute terms', V('1 0, 1 1e-20'), H('0 1, 2e-20 -1')],
  [
    'a field answered by its corner',
    H(FIELD),
    V('1 715000 5120000, 1 715000.002 5120000, 1 715000 5120000.002'),
  ],
  ['a field answered by nothing', H(FIELD), []],
  ['a box for a quadrant', QUADRANT, H('0 1 0, 0 0 1, 1e8 -1 0, 1e8 0 -1')],
  ['a wall at the end of the doubles', QUADRANT, H('0 1 0, 0 0 1, 1e300 -1 -1')],
  ['a wall beyond the doubles', QUADRANT, H('0 1 0, 0 0 1, 1e900 -1 -1')],
  ['a far vertex for a ray', H('0 1'), V('1 0, 1 1e12')],
  ['a vertex beyond the doubles', H('0 1, 1 -1'), V('1 0, 1 1, 1 1e900')],
  ['a ray for a far vertex', H('0 1, 1e12 -1'), V('1 0, 0 1')],
  ['a missing equation', SEGMENT, H('0 1 0, 1 -1 0, -1 0 1')],
  ['a false equation', TRIANGLE, H('0 0 1, 1 -1 -1', '0 1 0')],
  ['a point in an empty set', H('-1 1, 0 -1'), V('1 0')],
  ['a point in a set that is only just empty', H('-1e-30 1, 0 -1'), V('1 0')],
  [
    'a row nearly along the equation that halves the set',
    SEGMENT,
    H('0 1 0, -0.99999999 -2e-8 1', '-1 0 1'),
  ],
  ['equations that meet at a slight angle', V('1 0 0'), H('', '0 0 1, 1e-15 1e-15 1')],
  ['a ray nearly along the line, on the wrong side', H('0 0 1'), V('1 0 0, 0 1 -1e-9', '0 1 0')],
  ['a line for a wide cone', V('1 0 0, 0 1 1e-9, 0 -1 1e-9'), H('', '0 0 1')],
  [
    'the other half-plane for a wide cone',
    H('0 1e-9 1, 0 -1e-9 1'),
    V('1 0 0, 0 1 -1e-9, 0 -1 -1e-9'),
  ],
  ['a line for a narrow cone', V('1 0 0, 0 1 1e-9, 0 1 -1e-9'), H('', '0 0 1')],
  ['a strip for a thin diamond', DIAMOND, H('1e-9 0 1, 1e-9 0 -1')],
  [
    'each side of a strip twice for a thin diamond',
    DIAMOND,
    H('1e-9 0 1, 1e-9 0 -1, 1e-9 0 1, 1e-9 0 -1'),
  ],
  ['a long segment for a thin diamond', DIAMOND, H('100 1 0, 100 -1 0', '0 0 1')],
  ['a thousandth of a thin strip', STRIP, H('0 1 0, 1 -1 0, 0 0 1, 1e-9 -1e-6 -1')],
  ['an empty set for a thin strip', STRIP, H('0 1 0, 1 -1 0, 0 0 1, -1e-8 0 -1')],
  [
    'a half-plane three times for a speck',
    V('1 1e9 0, 1 1000000000.000001 0, 1 1e9 1e-6'),
    H('0 0 1, 0 0 2, 0 0 3'),
  ],
])('%s is wrong, even where redundancy is allowed', (_, input, answer) => {
  const verdict = verify(input, answer, { ...FLOAT, allowRedundant: true });
  expect(verdict.status).toBe('wrong');
  expect(Number.isFinite(verdict.allowed)).toBe(true);
  expect(verdict.error ?? Infinity).toBeGreaterThan(verdict.allowed);
});

test.each([
  ['a row twice', TRIANGLE, H('0 1 0, 1e-9 1 0, 0 0 1, 1.000000001 -1 -1')],
  ['a row through a corner', TRIANGLE, H('1e-9 1 0, 0 0 1, 1 -1 -1, 0 1 1')],
  ['a row that touches nothing', TRIANGLE, H('1e-9 1 0, 0 0 1, 1 -1 -1, 5 1 1')],
  ['an equation as two rows', SEGMENT, H('0 1 0, 1 -1 0, -1 0 1, 1 1e-9 -1')],
  [
    'a rounded equation twice',
    V('1 0 0, 1 1 3'),
    H('0 1 0, 1 -1 0', '0 3 -1, 0 1 -0.3333333333333333'),
  ],
  ['a vertex twice', H('0 1, 1 -1'), V('1 1e-9, 1 1, 1 0.999999999')],
  ['an inner point', H('0 1, 1 -1'), V('1 1e-9, 1 1, 1 0.5')],
  ['an inner ray', H('0 1 0, 0 0 1'), V('0 1 1e-9, 0 0 1, 0 1 1')],
  ['a line as two rays', H('0 0 1'), V('0 1 1e-17, 0 -1 -1e-17, 0 0 1')],
])('%s is redundant', (_, input, answer) => {
  expect(statusOf(input, answer)).toBe('redundant');
  expect(verify(input, answer, { ...FLOAT, allowRedundant: true })).toMatchObject({
    status: 'pass',
    error: expect.any(Number),
  });
});

test.each([
  ['an empty set', V('1 0 0, 1 1000 2, 1 1000 -2'), H('-1 0 1, -1 0 -1, 1000 -1 0')],
  ['a strip', V('1 0 0, 1 1 0.002, 1 1 -0.002'), H('0.002 0 1, 0.002 0 -1, 1 -1 0')],
  ['the other half-plane', H('0 1 500, 0 -1 500'), V('1 0 0, 0 500 -1, 0 -500 -1')],
])('six digits do not explain %s for a set as thin as their allowance', (_, input, answer) => {
  expect(statusOf(input, answer, { digits: 6 })).toBe('wrong');
});

test('a witness says when it has combined a row with the equations', () => {
  expect(verify(V('1 1 1'), H('', '-1 0 1, -1 1e-15 1'), FLOAT).witness.message).toContain(
    '(answer row 2), taken with the equations of the answer, cuts off the vertex (1, 1)',
  );
});

test('a witness has the error, the allowance and the place', () => {
  const verdict = verify(H('0 1 0, 0 0 1, 12 -3 -4'), V('1 0 0, 1 4 0, 1 0 3.001'), FLOAT);
  expect(verdict.error).toBeCloseTo(0.001, 15);
  expect(verdict.allowed).toBeCloseTo(5e-6 + 4 * 2 ** -43, 18);
  expect(verdict.witness.message).toBe(
    'the point (0, 3.001) (answer row 3) is outside the true set, where the nearest point is (0, 3). The error is 0.001, where 5e-6 is allowed',
  );
});

test('an exact answer has the error 0', () => {
  expect(verify(TRIANGLE, H('0 1 0, 0 0 1, 1 -1 -1'), FLOAT)).toMatchObject({
    status: 'pass',
    error: 0,
  });
});

test.each([
  [{ tolerance: 1e-3 }, 'pass'],
  [{ tolerance: 1e-5 }, 'wrong'],
  [{ tolerance: 0, arithmetic: 'float32' }, 'pass'],
  [{ digits: 7 }, 'pass'],
  [{ digits: 9 }, 'wrong'],
  [{ arithmetic: 'exact', tolerance: 1e-3 }, 'wrong'],
])('an error of 5e-5 with %o', (options, status) => {
  expect(verify(TRIANGLE, H('5e-5 1 0, 0 0 1, 1 -1 -1'), options).status).toBe(status);
});

test('what cannot be decided is no pass', () => {
  const onTheLine = V('1 0, 1 1025/1024');
  expect(statusOf(H('0 1, 1 -1'), onTheLine, { tolerance: 2 ** -10 - 2 ** -43 })).toBe(
    'inconclusive',
  );
  expect(statusOf(H('0 1, 1e400 -1'), V('1 0, 1 1.0000001e400'))).toBe('inconclusive');
});

const GRID = H('0 1 0, -1 3 0, 0 0 1, -1 0 1');

test.each([
  ['rounded vertices', '1 0 0, 1 0 1, 1 0.33333333 0, 1 0.33333333 1', 'pass'],
  ['a vertex out of place', '1 0 0, 1 0 1, 1 0.3333 0, 1 0.33333333 1', 'wrong'],
  ['a missing vertex', '1 0 0, 1 0 1, 1 0.33333333 0', 'wrong'],
  [
    'a point between two vertices',
    '1 0 0, 1 0 1, 1 0.33333333 0, 1 0.33333333 1, 1 0 0.5',
    'wrong',
  ],
  ['a ray', '1 0 0, 1 0 1, 1 0.33333333 0, 1 0.33333333 1, 0 0 1', 'wrong'],
  ['a vertex twice', '1 0 0, 1 0 1, 1 0.33333333 0, 1 0.33333333 1, 1 1e-9 0', 'redundant'],
])('an arrangement with %s', (_, rows, status) => {
  expect(statusOf(GRID, V(rows), { task: 'arrangement' })).toBe(status);
});
