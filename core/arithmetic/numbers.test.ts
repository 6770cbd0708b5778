import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  exact,
  formatNumber,
  fromDouble,
  isDouble,
  parseNumber,
  ratio,
  toDouble,
} from './numbers.js';

test.each([
  ['-2.', '-2'],
  ['.5', '1/2'],
  ['-.5', '-1/2'],
  ['+3', '3'],
  ['1.5E-07', '3/20000000'],
  ['1e-8', '1/100000000'],
  ['2.5e+3', '2500'],
  ['123456789.5', '246913579/2'],
  ['6/-4', '-3/2'],
  ['-0', '0'],
  ['007', '7'],
  ['9007199254740993', '9007199254740993'],
])('%s is exactly %s', (text, value) => {
  expect(formatNumber(parseNumber(text))).toBe(value);
});

test.each([
  '',
  '-',
  '.',
  'e5',
  '1e',
  '1/',
  '1/0',
  '1.5/2',
  '0x10',
  '1,5',
  'NaN',
  'inf',
  '1 2',
  '1e999999999',
])('%j is refused', (text) => {
  expect(() => parseNumber(text)).toThrow(/not a number|zero|limit/);
});

test('a JS number is that double, and nothing else is guessed at', () => {
  expect(formatNumber(exact(0.1))).toBe('3602879701896397/36028797018963968');
  for (const value of [undefined, null, true, Number.NaN, Infinity, [1], {}]) {
    expect(() => exact(value)).toThrow(/not a/);
  }
});

test('every double survives the way through a fraction', () => {
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
  const examples = [[Number.MIN_VALUE], [Number.MAX_VALUE], [2 ** -1022]];
  fc.assert(
    fc.property(doubles, (x) => toDouble(fromDouble(x)) === x && isDouble(fromDouble(x))),
    { examples },
  );
  expect([ratio(1n, 3n), ratio(2n ** 53n + 1n), ratio(2n ** 1024n)].some(isDouble)).toBe(false);
});
