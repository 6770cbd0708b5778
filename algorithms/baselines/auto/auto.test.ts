import { expect, test } from 'vitest';
import { reduce } from '../../../core/polyhedra/reduction.js';
import { fromPoints } from '../../../core/polyhedra/representation.js';
import { Counters } from '../../../core/work.js';
import { Dice } from '../../../generators/dice.js';
import { shuffleRows } from '../../../generators/transformations.js';
import { judgeHull } from '../../../oracles/hull/index.js';
import { family, solve } from '../../../testing/polyhedra.js';
import { Cutting, Incremental, Pivoting } from './contenders.js';
import { autoUnlessSplit, race } from './index.js';
import { Trend } from './trend.js';

const coneOf = (words, kind) => reduce(family(words, kind)).cone;

test.each([
  ['metric 6', 'H', Cutting],
  ['cyclic-product 10 4 2', 'V', Cutting],
  ['sphere 150 5', 'V', Incremental],
  ['dwarfed-cube 16', 'H', Pivoting],
])('%s goes to the method that suits it, and the answer is right', (words, kind, method) => {
  expect(race(coneOf(words, kind), new Counters())).toBeInstanceOf(method);
  const input = family(words, kind);
  expect(judgeHull(input, solve(input, 'auto')).status).toBe('pass');
});

test('the permutahedron goes to beneath-beyond in any order of its rows', () => {
  for (const seed of [1, 2, 3]) {
    const { cone } = reduce(shuffleRows(family('permutahedron 8', 'H'), Dice.seeded(seed)));
    expect(race(cone, new Counters())).toBeInstanceOf(Incremental);
  }
});

test('a search that begins in a degenerate corner is not given up, and is split over threads', () => {
  const [cone, work] = [coneOf('zero-one 48 12 10', 'V'), new Counters()];
  expect(race(cone, work, 2)).toBeInstanceOf(Pivoting);
  expect(work.totals.rays).toBeLessThan(work.totals.bases);
  expect(autoUnlessSplit(coneOf('cube 5', 'H'), work, 2)).toBeUndefined();
  expect([...autoUnlessSplit(coneOf('metric 6', 'H'), work, 2)]).toHaveLength(544);
});

test('the race goes on where heights overflow doubles', () => {
  const input = family('cube 5', 'V');
  const huge = fromPoints(
    5,
    input.rows.map((row) => row.slice(1).map((x) => x.mul(2n ** 1100n))),
  );
  const winner = race(reduce(huge).cone, new Counters());
  expect([[...winner.rows()].length, Number.isFinite(winner.cost)]).toEqual([10, true]);
});

test('a trend extends a power of the steps', () => {
  const trend = new Trend();
  trend.note(1, 5);
  expect(trend.growthTo(20)).toBe(Infinity);
  for (let steps = 2; steps <= 10; steps++) trend.note(steps, 5 * steps ** 3);
  expect(trend.growthTo(20)).toBeCloseTo(8);
});
