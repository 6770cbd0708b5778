import fc from 'fast-check';
import { expect, test } from 'vitest';
import { widened } from '../core/arithmetic/integer-row.js';
import { parseNumber } from '../core/arithmetic/numbers.js';
import { integerRow, primitive } from '../core/arithmetic/vectors.js';
import { integerRows, pointCount, rowAt } from '../core/polyhedra/stored-rows.js';
import { readCdd } from './cdd-reader.js';
import { plainRow, plainRowTest } from './plain-rows.js';

const near = (x) => fc.bigInt(x - 3n, x + 3n);
const naturals = fc.oneof(
  { weight: 6, arbitrary: fc.bigInt(1n, 40n) },
  ...[26n, 27n, 52n, 53n, 54n, 200n].map((bits) => near(2n ** bits)),
);
const integers = fc
  .tuple(fc.constantFrom('', '-', '0', '-00'), fc.oneof(fc.constant(0n), naturals))
  .map((parts) => parts.join(''));
const quotients = fc.tuple(integers, naturals).map((parts) => parts.join('/'));
const three = (words) => fc.array(words, { minLength: 3, maxLength: 3 });
const pointWords = three(fc.oneof(integers, quotients)).map((words) => ['1', ...words]);

test('a plain row is a positive multiple of what the usual reader gives, around 2^53 too', () => {
  const rows = fc.oneof(
    pointWords,
    fc.tuple(integers, three(integers)).map((parts) => parts.flat()),
  );
  fc.assert(
    fc.property(rows, fc.constantFrom(' ', '   '), (words, gap) => {
      expect(plainRowTest(4)(words.join(gap))).toBe(true);
      const row = plainRow(words.join(gap), 4);
      expect(row.some((x) => Object.is(x, -0))).toBe(false);
      expect(primitive(widened(row))).toEqual(integerRow(words.map(parseNumber)));
    }),
    { numRuns: 1000 },
  );
});

test.each([
  '1 2',
  '1 2 3 4',
  '1 2 3/0',
  '1 2 3/-1',
  '1 2 3/',
  '1 2 /3',
  '1 2 1/2/3',
  '2 2 1/3',
  '1 2 -',
  '1 2 3-',
  '1 2 3.5',
  '1 2 1e3',
  '1\t2 3',
  '1 2 3 * 4',
  `1 2 ${'9'.repeat(20_001)}`,
])('line %# is left to the usual reader', (line) => {
  expect(plainRowTest(3)(line)).toBe(false);
});

test('rows that wait as text are the same as those that the usual reader takes', () => {
  const rays = three(integers).map((words) => ['0', ...words]);
  const weighted = fc.tuple(naturals, three(integers)).map((parts) => parts.flat());
  const matrices = fc.array(fc.oneof(pointWords, rays, weighted), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(fc.constantFrom('H', 'V'), matrices, (kind, rows) => {
      const [lazy, usual] = [' ', '\t'].map((gap) => {
        const lines = rows.map((words) => words.join(gap)).join('\n');
        const read = readCdd(
          `${kind}-representation\nbegin\n${rows.length} 4 rational\n${lines}\nend`,
        );
        const multiples = integerRows(read).map((row) => primitive(widened(row)));
        return [pointCount(read), multiples, rows.map((_, i) => rowAt(read, i)), read.rows];
      });
      expect(lazy).toEqual(usual);
      expect(lazy[2]).toEqual(lazy[3]);
      expect(lazy[0]).toBe(kind === 'H' ? 0 : rows.filter(([first]) => first !== '0').length);
    }),
    { numRuns: 300 },
  );
});
