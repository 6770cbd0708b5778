import { expect, test } from 'vitest';
import { tuples } from '../../core/arithmetic/combinatorics.js';
import { pick, range } from '../../core/lists.js';
import { SITE_CLASSES } from '../../generators/classes/sites.js';
import { Dice } from '../../generators/dice.js';
import { turned, uniform } from '../../generators/doubles.js';
import { cellsOf, cloud, drawSites, FLOAT, judgeOf } from '../../testing/sites.js';

const judged = (points, cells, rules = FLOAT) => judgeOf('delaunay', points, rules)(cells);

/** A diamond whose upper and lower corners are pulled in, so that its level diagonal is illegal. */
const diamond = (pull) => [
  [-1, 0],
  [1, 0],
  [0, 1 - pull],
  [0, pull - 1],
];
const LEVEL = [
  [0, 1, 2],
  [0, 1, 3],
];

test.each([
  [1, 0],
  [2 ** -60, 0],
  [2 ** 60, 0],
  [1, 4096],
])('an illegal edge is as wrong as sites must move, at scale %d and offset %d', (scale, offset) => {
  const at = (pull) =>
    judged(
      diamond(pull).map((point) => point.map((x) => scale * x + offset)),
      LEVEL,
    );
  // Half of the pull is needed: both pairs of corners move towards one circle.
  const [near, far] = [at(2 ** -21), at(2 ** -14)];
  expect([near.status, far.status]).toEqual(['pass', 'wrong']);
  expect(near.error / scale).toBeGreaterThanOrEqual(0.999 * 2 ** -22);
  expect(far.error / scale).toBeLessThanOrEqual(2 ** -15);
  expect(far.error).toBeGreaterThan(far.allowed);
});

test('no error just beyond the allowance passes, and none within it is wrong', () => {
  for (const share of [0.3, 0.6, 0.9, 1.1, 1.5, 3]) {
    const { status } = judged(diamond(2 * share * 1e-6 * Math.sqrt(8)), LEVEL);
    expect(status).not.toBe(share < 1 ? 'wrong' : 'pass');
  }
});

test('a sliver on the hull may be left out only if it is thin, whatever its circle holds', () => {
  const dented = (depth) => [
    [0, 0],
    [1, depth],
    [2, 0],
    [1, 3],
  ];
  const cells = [
    [0, 1, 3],
    [1, 2, 3],
  ];
  expect(judged(dented(1e-7), cells)).toMatchObject({
    status: 'pass',
    error: expect.closeTo(1e-7, 12),
  });
  expect(judged(dented(1e-4), cells).witness.message).toMatch(/between the sites \[0, 1, 2\]/);
  // Inside out, its circle holds the whole rest.
  expect(judged(dented(-1e-9), [...cells, [0, 1, 2]]).status).toBe('pass');
  expect(judged(dented(-1e-4), [...cells, [0, 1, 2]]).status).toBe('wrong');
});

test('a site may be left out only next to one that is used, and never if strict', () => {
  const points = cloud(5, 12, 2);
  const beside = (gap) => [...points, [points[3][0] + gap, points[3][1]]];
  expect(judged(beside(1e-8), cellsOf(points))).toMatchObject({
    status: 'pass',
    error: expect.closeTo(1e-8, 12),
  });
  expect(judged(beside(1e-4), cellsOf(points)).witness.message).toMatch(/the site 12 .* left out/);
  expect(judged(beside(1e-12), cellsOf(points), { ...FLOAT, strict: true }).status).toBe('wrong');
});

test('corners may be rounded on their way out', () => {
  const points = cloud(6, 10, 3);
  const shown = (digits) =>
    cellsOf(points).map((cell) => pick(points, cell).map((p) => p.map((x) => x.toFixed(digits))));
  expect([8, 4].map((digits) => judged(points, shown(digits)).status)).toEqual(['pass', 'wrong']);
});

test('slivers that each are thin do not add up to a hole', () => {
  // The upper row is missing its cells, each of which is thinner than the allowance.
  const points = [...tuples(range(41), 1)].flatMap(([k]) => [0, 1, 2, 3].map((y) => [k / 40, y]));
  const cells = cellsOf(points).filter((cell) => cell.some((i) => i % 4 === 0 || i % 4 === 3));
  const rules = { precision: { ...FLOAT.precision, tolerance: 0.01 } };
  expect(judged(points, cells, rules).status).not.toBe('pass');
});

function shaken(points, dice, amount) {
  return points.map((point) => point.map((x) => x + amount * uniform(dice)));
}

test.each(SITE_CLASSES.map((one) => [one.name, one]))(
  'the triangulation of shaken sites passes, and fails with a broad cell less or more: %s',
  (_, inputClass) => {
    let refuted = 0;
    for (const seed of range(4)) {
      const [dice, points] = [Dice.seeded(seed), drawSites(inputClass, seed, 2 + (seed % 2))];
      if (points.length > 24) continue;
      const judge = judgeOf('delaunay', points, FLOAT);
      const cells = cellsOf(shaken(points, dice, 1e-11));
      const { status, error } = judge(cells);
      expect([status, error < 1e-8]).toEqual(['pass', true]);
      const k = cells.findIndex((cell) => isBroad(pick(points, cell)));
      if (k < 0) continue;
      expect(judge(cells.toSpliced(k, 1)).status).toBe('wrong');
      expect(judge([...cells, cells[k]]).status).toBe('wrong');
      refuted++;
    }
    expect(refuted).toBeGreaterThan(0);
  },
);

function isBroad([origin, ...others]) {
  const [u, v, w = [0, 0, 1]] = others.map((p) =>
    range(3).map((j) => (p[j] ?? 0) - (origin[j] ?? 0)),
  );
  const term = (j) => u[j] * (v[(j + 1) % 3] * w[(j + 2) % 3] - v[(j + 2) % 3] * w[(j + 1) % 3]);
  return Math.abs(term(0) + term(1) + term(2)) > 1e-3;
}

test('clusters of sites may be tangled within the allowance', () => {
  for (const seed of range(6)) {
    const dice = Dice.seeded(seed);
    const points = cloud(seed, 7, 2).flatMap((point) => shaken([point, point, point], dice, 1e-15));
    expect(judged(points, cellsOf(shaken(points, dice, 1e-11))).status).toBe('pass');
  }
});

test.each([3, 4])('turned cubes may each be divided in their own way, dimension %i', (d) => {
  const grid = [...tuples([0, 1], d - 1)].flatMap((rest) => range(3).map((x) => [x, ...rest]));
  const dice = Dice.seeded(d);
  const cells = [0, 2].flatMap((away) => {
    const own = dice.shuffle(range(grid.length).filter((i) => grid[i][0] !== away));
    return cellsOf(pick(grid, own)).map((cell) => pick(own, cell));
  });
  expect(judged(grid, cells, {}).status).toBe('wrong');
  const judge = judgeOf('delaunay', turned(grid, dice), FLOAT);
  expect(judge(cells)).toMatchObject({ status: 'pass', error: expect.closeTo(0, 12) });
  expect(judge(cells.slice(1)).status).toBe('wrong');
});
