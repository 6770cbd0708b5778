import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../core/lists.js';
import { indexBlocks } from './blocks.js';

const WHOLE = { index: 1, count: 1 };

test('the shards hold each case once', () => {
  const small = (max) => fc.integer({ min: 1, max });
  fc.assert(
    fc.property(small(3000), small(9), (runs, count) => {
      const shards = range(count, 1).map((index) =>
        [...indexBlocks(runs, { index, count })].flat(),
      );
      expect(shards.flat().sort((a, b) => a - b)).toEqual(range(runs));
    }),
    { seed: 1 },
  );
});

test('shards take turns at blocks of seven', () => {
  expect([...indexBlocks(23, { index: 2, count: 2 })]).toEqual([range(7, 7), [21, 22]]);
  expect([...indexBlocks(7, { index: 2, count: 2 })]).toEqual([]);
});

test('a run with no count of cases has no last job', () => {
  const blocks = indexBlocks(Infinity, WHOLE);
  const cases = range(200).flatMap(() => blocks.next().value);
  expect(cases).toEqual(range(cases.length));
});
