import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toRow } from '../core/polyhedra/representation.js';
import { CddBytes } from './cdd-bytes.js';
import { cddRow } from './cdd-writer.js';

function written(kind, rows) {
  const bytes = new CddBytes(kind);
  for (const row of rows) bytes.add(row);
  return String(bytes.take());
}

test('a point is divided by its first entry, and a ray or an inequality is not', () => {
  const rows = [
    [6, -4, 0, 12],
    [0, -4, -0, 12],
  ];
  expect(written('V', rows)).toBe('1 -2/3 0 2\n0 -4 0 12\n');
  expect(written('H', rows)).toBe('6 -4 0 12\n0 -4 0 12\n');
});

test('doubles and bigints give the text of the fractions, up to the largest safe integer', () => {
  const nearPower = fc
    .tuple(fc.nat(15), fc.integer({ min: -1, max: 1 }))
    .map(([exponent, offset]) => Number(10n ** BigInt(exponent)) + offset);
  const nearLimit = fc.nat(30).map((offset) => Number.MAX_SAFE_INTEGER - offset);
  const natural = fc.oneof(fc.nat(12), fc.maxSafeNat(), nearPower, nearLimit);
  const entry = fc.tuple(natural, fc.constantFrom(1, -1)).map(([x, sign]) => sign * x);
  fc.assert(
    fc.property(natural, fc.array(entry), (first, rest) => {
      const row = [first, ...rest];
      const wide = row.map(BigInt);
      expect(written('H', [row, wide])).toBe(`${wide.join(' ')}\n`.repeat(2));
      if (first > 0)
        expect(written('V', [row, wide])).toBe(`${cddRow(toRow('V', wide))}\n`.repeat(2));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('no row is lost as the buffer grows, and none is taken twice', () => {
  const rows = Array.from({ length: 30000 }, (_, i) => [i, -i - 1]);
  const long = [10n ** 300000n, -1n];
  const bytes = new CddBytes('H');
  for (const row of rows) bytes.add(row);
  expect(String(bytes.take())).toBe(rows.map((row) => `${row.join(' ')}\n`).join(''));
  bytes.add(long);
  expect(String(bytes.take())).toBe(`${long.join(' ')}\n`);
});
