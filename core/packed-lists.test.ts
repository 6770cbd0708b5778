import { expect, test } from 'vitest';
import { range } from './lists.js';
import { PackedLists } from './packed-lists.js';

test('one long list before many short ones takes no more room than they have members', () => {
  const n = 70_000;
  const packed = PackedLists.of([range(n), ...range(n).map((i) => [i])]);
  const picked = packed.pick(range(n));
  expect([packed.members.length, picked.members.length]).toEqual([2 * n, 2 * n - 1]);
  expect([picked.sizeOf(0), picked.at(n - 1)]).toEqual([n, [n - 2]]);
});
