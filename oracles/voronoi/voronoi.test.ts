import { describe, expect, test } from 'vitest';
import { pick, range } from '../../core/lists.js';
import { SITE_CLASSES } from '../../generators/classes/sites.js';
import { Dice } from '../../generators/dice.js';
import { circlePoint, integerPoint, uniform } from '../../generators/doubles.js';
import {
  asText,
  cellsOf,
  cloud,
  drawSites,
  emptySpheres,
  FLOAT,
  inDoubles,
  judgeOf,
  verticesOf,
} from '../../testing/sites.js';
import { mostCells } from './repeats.js';

const rows = (text) => text.split(',').map((row) => row.trim().split(' ').map(Number));

/** A square with the vertex (2, 2), and a roof with the vertex (2, 5.5). */
const HOUSE = rows('0 0, 4 0, 4 4, 0 4, 2 8');

describe.each([
  ['exactly', {}],
  ['with an allowance', FLOAT],
])('wrong vertices, judged %s', (_, rules) => {
  test.each([
    ['one missing', '2 2', /the vertex \(2, 5.5\) is missing: .* the sites \[2, 3, 4\]/],
    ['the crowded one missing', '2 5.5', /the vertex \(2, 2\) is missing/],
    ['a point of an edge', '2 2, 2 5.5, 2 4', /the point 2 of the answer, \(2, 4\)/],
    ['a far point of an edge', '2 2, 2 5.5, 2 -1e9', /the point 2 of the answer/],
    ['the centre of a circle that is not empty', '2 2, 2 5.5, 2 3.75', /the point 2 of/],
    ['one moved', '2 2.001, 2 5.5', /the point 0 of/],
  ])('%s', (_, listed, message) => {
    const { status, witness } = judgeOf('voronoi', HOUSE, rules)(rows(listed));
    expect([status, witness.message]).toEqual(['wrong', expect.stringMatching(message)]);
  });

  test('none, no number, a repeat, and a vertex of flat sites', () => {
    const judge = judgeOf('voronoi', HOUSE, rules);
    expect(judge([]).status).toBe('wrong');
    expect(judge([[2, Number.NaN]]).status).toBe('malformed');
    expect(judge([[2, 2, 2]]).reason).toMatch(/3 coordinates/);
    expect(judge(rows('2 2, 2 5.5, 2 5.5')).status).toBe('redundant');
    const flat = judgeOf('voronoi', rows('0 0, 1 1, 2 2'), rules);
    expect([flat([]).status, flat([[0, 2]]).status]).toEqual(['pass', 'wrong']);
  });

  test('a repeated site counts once', () => {
    const judge = judgeOf('voronoi', [...HOUSE, HOUSE[0]], rules);
    expect(judge(Float64Array.of(2, 5.5, 2, 2)).status).toBe('pass');
    expect(judge(rows('2 2, 2 5.5, 2 -1')).status).toBe('wrong');
  });
});

test('floating-point code may list a vertex for each cell, and no more often', () => {
  const times = (count, rules) =>
    judgeOf('voronoi', HOUSE, rules)([[2, 5.5], ...Array(count).fill({ x: 2, y: 2 })]).status;
  expect([times(2, {}), times(2, FLOAT), times(4, FLOAT)]).toEqual([
    'redundant',
    'pass',
    'redundant',
  ]);
  expect([mostCells(9, 1), mostCells(9, 2), mostCells(9, 3)]).toEqual([8, 13, 26]);
});

test('both built-ins agree with the definition', () => {
  for (const seed of range(12)) {
    const [dice, d] = [Dice.seeded(seed), 1 + (seed % 4)];
    const points = range(d + 5).map(() => integerPoint(dice, d, dice.choose([1, 2, 40])));
    const centres = asText(emptySpheres(points).map(({ centre }) => centre));
    for (const name of ['lifted-hull', 'lifted-search']) {
      const found = verticesOf(points, name);
      expect([asText(found), found.length]).toEqual([centres, centres.length]);
      expect(judgeOf('voronoi', points)(found).status).toBe('pass');
    }
  }
});

test.each([
  [1, 0],
  [2 ** -70, 0],
  [2 ** 70, 0],
  [1, 2 ** 24],
])('each vertex is held to its allowance, at scale %d and offset %d', (scale, offset) => {
  const points = cloud(3, 14, 2).map((point) => point.map((x) => scale * x + offset));
  const [judge, right] = [judgeOf('voronoi', points, FLOAT), inDoubles(verticesOf(points))];
  const { status, allowed } = judge(right);
  expect(status).toBe('pass');
  for (const [k, [x, y]] of right.entries()) {
    if (Math.hypot(x - offset, y - offset) > 2 * scale) continue;
    const off = (share) => judge(right.with(k, [x + share * allowed, y])).status;
    expect([off(0.5), off(40)]).toEqual(['pass', 'wrong']);
  }
});

test('a far vertex has an allowance of its own, and widens no other', () => {
  const points = [...HOUSE, [2, 2 ** -10]];
  const [judge, right] = [judgeOf('voronoi', points, FLOAT), inDoubles(verticesOf(points))];
  const [far, near] = [(y) => y < -2000, (y) => y === 5.5].map((is) =>
    right.findIndex(([, y]) => is(y)),
  );
  const off = (k, step) => judge(right.with(k, [right[k][0], right[k][1] + step])).status;
  expect([off(far, 1e-3), off(far, 1), off(near, 1e-4)]).toEqual(['pass', 'wrong', 'wrong']);
  expect(judge(right.toSpliced(far, 1)).status).toBe('wrong');
});

test('the vertex of a sliver on the hull may be left out, or lie anywhere far along its edge', () => {
  const points = [...HOUSE, [2, 2 ** -50]];
  const judge = judgeOf('voronoi', points, FLOAT);
  const near = inDoubles(verticesOf(points)).filter(([, y]) => y > -9);
  const adding = (...more) => judge([...near, ...more]).status;
  expect([adding(), adding([2, -1e9])]).toEqual(['pass', 'pass']);
  expect([adding([2, 1e9]), adding([1e9, -1e9]), adding([2, -1e3])]).toEqual(
    Array(3).fill('wrong'),
  );
});

test('one centre serves a rounded polygon, and so does one for each triangle', () => {
  const points = range(30).map((k) => circlePoint((k * Math.PI) / 15));
  const judge = judgeOf('voronoi', points, FLOAT);
  const each = cellsOf(points).flatMap((cell) => inDoubles(verticesOf(pick(points, cell))));
  expect([[[0, 0]], each, [[0, 1e-4]]].map((answer) => judge(answer).status)).toEqual([
    'pass',
    'pass',
    'wrong',
  ]);
});

test.each(
  SITE_CLASSES.filter(({ name }) => name !== 'repeated-sites').map((one) => [one.name, one]),
)('rounded vertices pass, and so do those of shaken sites: %s', (_, inputClass) => {
  const small = range(6)
    .map((seed) => drawSites(inputClass, seed, 2 + (seed % 2)))
    .filter((points) => points.length <= 20 && new Set(points.map(String)).size === points.length);
  expect(small.length).toBeGreaterThan(0);
  for (const points of small) {
    const [judge, dice] = [judgeOf('voronoi', points, FLOAT), Dice.seeded(1)];
    const shaken = points.map((point) => point.map((x) => x + 1e-14 * uniform(dice)));
    for (const sites of [points, shaken])
      expect(judge(inDoubles(verticesOf(sites))).status).toBe('pass');
  }
});
