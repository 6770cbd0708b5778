import { expect, test } from 'vitest';
import { Pending } from './pending.js';

test('the furthest comes first, of equals the latest, and none is lost', () => {
  const pending = new Pending();
  const distances = [3, 0, Infinity, 1e-300, Number.NaN, 3.01, 1e9];
  for (const [simplex, distance] of distances.entries()) pending.add(simplex, distance);
  expect([...distances, 'none'].map(() => pending.take())).toEqual([
    2,
    6,
    5,
    0,
    4,
    3,
    1,
    undefined,
  ]);
});
