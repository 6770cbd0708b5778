import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../core/lists.js';
import { indexBlocks } from './blocks.js';

const WHOLE = { index: 1, count: 1 };

test('the shards hold each case once, and the same ones however large their jobs are', () => {
  const small = (max) => fc.integer({ min: 1, max });
  fc.assert(
    fc.property(small(3000), small(9), small(20), (runs, count, parts) => {
      const casesOf = (parts) =>
        range(count, 1).map((index) => [...indexBlocks(runs, { index, count }, parts)].flat());
      const shards = casesOf(parts);
      expect(shards.flat().sort((a, b) => a - b)).toEqual(range(runs));
      expect(shards).toEqual(casesOf(Infinity));
    }),
    { seed: 1 },
  );
});

test('shards take turns at blocks of seven', () => {
  expect([...indexBlocks(23, { index: 2, count: 2 }, Infinity)]).toEqual([range(7, 7), [21, 22]]);
  expect([...indexBlocks(7, { index: 2, count: 2 }, Infinity)]).toEqual([]);
});

test('jobs are small at both ends of a run and large between', () => {
  const sizes = [...indexBlocks(7000, WHOLE, 16)].map(({ length }) => length);
  expect([sizes[0], Math.max(...sizes), sizes.at(-1)]).toEqual([7, 56, 7]);
});

test('a run with no count of cases has no last job', () => {
  const blocks = indexBlocks(Infinity, WHOLE, 16);
  const cases = range(200).flatMap(() => blocks.next().value);
  expect(cases).toEqual(range(cases.length));
  expect(blocks.next().value).toHaveLength(56);
});
