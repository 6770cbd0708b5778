import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { emptySet, roles } from '../core/polyhedra/representation.js';
import { cddRow } from '../formats/cdd-writer.js';
import { polyhedra } from '../generators/arbitraries.js';
import { judgeHull } from '../oracles/hull/index.js';
import { BUILT_INS } from '../tasks/built-ins.js';
import { bruteForceVerdict } from '../testing/brute-force.js';
import { family, H, solve, sortedRows, V } from '../testing/polyhedra.js';

describe.each(BUILT_INS.filter(({ facets }) => facets).map(({ name }) => name))('%s', (name) => {
  test('agrees with brute force', () => {
    const small = polyhedra({ maxDimension: 3 }).filter(({ rows }) => rows.length <= 7);
    fc.assert(
      fc.property(small, (input) => bruteForceVerdict(input, solve(input, name)) === 'pass'),
      { numRuns: 60 },
    );
  });

  test.each([
    'cube 4',
    'cross-polytope 4',
    '24-cell',
    'birkhoff 3',
    'simplicial-pyramid 6 4',
    'grid 3 3',
  ])('solves %s both ways', (words) => {
    for (const input of [family(words, 'V'), family(words, 'H')]) {
      expect(judgeHull(input, solve(input, name)).status).toBe('pass');
    }
  });
});

test('our own output is minimal, in integers, and spells out the apex', () => {
  expect(sortedRows(solve(H('0 1/2 0, 0 -1/3 1')))).toEqual(['0 0 1', '0 3 1', '1 0 0']);
  expect(sortedRows(solve(V('1 1/2, 0 3')))).toEqual(['-1 2']);
  expect(roles(solve(V('1 4 5, 1 4 5')))).toEqual(['equation', 'equation']);
  expect(solve(H('-1 0')).rows).toEqual([]);
  expect(solve(emptySet('V', 2)).rows.map(cddRow)).toEqual(['-1 0 0']);
});
