import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS, listOf, near } from '../../testing/boundaries.js';
import { rounded } from '../arithmetic/integer-row.js';
import { abs, ratio } from '../arithmetic/numbers.js';
import { homogenise } from './cone.js';
import { toRow } from './representation.js';
import { integerRows, rowCount, withStoredRows } from './stored-rows.js';

const FORMS = [(_, row) => row, (_, row) => rounded(row).compact, (kind, row) => toRow(kind, row)];

test('rows stored as doubles, bigints or fractions give the same cone and the same fractions', () => {
  const row = listOf(3, fc.oneof(fc.constant(0n), near(...LIMITS))).map((v) =>
    v.with(0, abs(v[0])),
  );
  const stored = fc.array(fc.tuple(row, fc.constantFrom(...FORMS)), { maxLength: 4 });
  fc.assert(
    fc.property(fc.constantFrom('H', 'V'), stored, (kind, pairs) => {
      const fields = { kind, dimension: 2, linearity: [] };
      const plain = { ...fields, rows: pairs.map(([v]) => toRow(kind, v)) };
      const fast = withStoredRows(
        fields,
        pairs.map(([v, form]) => form(kind, v)),
      );
      expect([rowCount(fast), homogenise(fast)]).toEqual([pairs.length, homogenise(plain)]);
      expect(fast.rows).toEqual(plain.rows);
    }),
    { numRuns: 200 },
  );
});

test('the stored integers are used until the fractions are handed out, and never after', () => {
  const row = [2, 4];
  const representation = withStoredRows({ kind: 'H', dimension: 1, linearity: [] }, [row, [1, 1]]);
  expect(integerRows(representation)[0]).toBe(row);
  representation.rows.splice(0, 2, [ratio(1n, 2n), ratio(-1n, 3n)]);
  expect([rowCount(representation), integerRows(representation)]).toEqual([1, [[3n, -2n]]]);
});
