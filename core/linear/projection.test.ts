import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listOf } from '../../testing/boundaries.js';
import { dot, primitive, sum } from '../arithmetic/vectors.js';
import { locate } from './lp.js';
import { project } from './projection.js';

test.each([
  ['onto an edge', [-1n, 2n], [0n, 1n], [-1n, 0n]],
  ['onto the apex', [-1n, -2n], [0n, 0n], [-1n, -2n]],
  ['from within', [3n, 2n], [3n, 2n], [0n, 0n]],
])('a quadrant, %s', (_, target, inside, outside) => {
  const found = project(target, [
    [2n, 0n],
    [1n, 1n],
    [0n, 5n],
  ]);
  expect([primitive(found.inside), primitive(found.outside)]).toEqual([inside, outside]);
});

test("the two parts are those of Moreau's decomposition", () => {
  const vector = listOf(4, fc.bigInt(-5n, 5n));
  fc.assert(
    fc.property(vector, fc.array(vector, { maxLength: 9 }), (target, generators) => {
      const { inside, outside } = project(target, generators);
      expect(primitive(sum(4, [inside, outside]))).toEqual(primitive(target));
      expect(locate(inside, generators).inside).toBe(true);
      expect(generators.filter((v) => dot(v, outside) > 0n)).toEqual([]);
      expect(dot(inside, outside)).toBe(0n);
    }),
    { numRuns: 500 },
  );
});
