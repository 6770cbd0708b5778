import { describe, expect, test } from 'vitest';
import { subsets, tuples } from '../../core/arithmetic/combinatorics.js';
import { ratio, sign } from '../../core/arithmetic/numbers.js';
import { distinct, pick, range } from '../../core/lists.js';
import { fromPoints } from '../../core/polyhedra/representation.js';
import { Dice } from '../../generators/dice.js';
import { circlePoint, integerPoint, turned, uniform } from '../../generators/doubles.js';
import { cellsOf, cloud, emptySpheres, FLOAT, judgeOf } from '../../testing/sites.js';
import { determinant } from './determinant.js';
import { Sites } from './sites.js';

const rows = (text) => text.split(',').map((row) => row.trim().split(' ').map(Number));

const KITE = rows('0 0, 10 0, 5 2, 5 -2');
const SQUARE = rows('0 0, 4 0, 4 4, 0 4');
const HEXAGON = rows('5 0, 3 4, -3 4, -5 0, -3 -4, 3 -4');
const LINED = rows('0 0, 3 0, 8 0, 4 5');
const OCTAHEDRA = rows('1 0 0, 0 1 0, -1 0 0, 0 -1 0, 0 0 3, 0 0 -3');
const TWO_WAYS = '0 1 2 4, 0 2 3 4, 0 1 3 5, 1 2 3 5';

describe.each([
  ['exactly', {}],
  ['with an allowance', FLOAT],
])('a wrong triangulation, judged %s', (_, rules) => {
  test.each([
    ['an illegal edge', KITE, '0 1 2, 0 1 3', 'violation', /the site [23] at .* inside the circle/],
    ['both diagonals', SQUARE, '0 1 2, 0 2 3, 0 1 3, 1 2 3', 'overlap', /overlap/],
    ['crossing halves', SQUARE, '0 1 2, 0 1 3', /overlap|missing/, /the cell \[0, 1, [23]\]/],
    ['a cell twice', SQUARE, '0 1 2, 0 2 3, 2 1 0', 'overlap', /overlap/],
    ['a hole among co-circular sites', HEXAGON, '0 1 2, 2 3 4, 4 5 0', 'missing', /no cell/],
    ['two cells apart', HEXAGON, '0 1 2, 3 4 5', 'missing', /no cell/],
    ['a site on the hull left out', LINED, '0 2 3', 'missing', /the site 1 at \(3, 0\)/],
    ['that site in a flat cell only', LINED, '0 2 3, 0 1 2', /missing|violation/, /the site 1 /],
    ['a corner left out', SQUARE, '0 1 2', 'missing', /the site 3 /],
    ['a gap on a line', rows('0, 1, 5, 7'), '0 1, 2 3', 'missing', /no cell/],
    [
      'a step over a site',
      rows('0, 1, 5'),
      '0 2, 0 1',
      /missing|violation/,
      /the cell \[0, [12]\]/,
    ],
    [
      'a hole at a face divided twice',
      OCTAHEDRA,
      '0 1 2 4, 0 2 3 4, 0 1 3 5',
      'missing',
      /no cell/,
    ],
  ])('%s', (_, points, cells, type, message) => {
    const { status, witness } = judgeOf('delaunay', points, rules)(rows(cells));
    expect(status).toBe('wrong');
    expect(witness.type).toMatch(type);
    expect(witness.message).toMatch(message);
  });

  test('no cell, a foreign corner, and cells of the wrong shape', () => {
    const judge = judgeOf('delaunay', SQUARE, rules);
    expect(judge([]).status).toBe('wrong');
    const foreign = [pick(SQUARE, [0, 1, 2]), [SQUARE[0], SQUARE[2], [0, 4.5]]];
    expect(judge(foreign).witness.message).toMatch(/the corner \(0, 4.5\) is none of the sites/);
    expect(judge([[0, 1, 2, 3]]).reason).toMatch(/has 4 points, but a simplex has 3/);
    expect(judge(rows('0 1 2, 0 2 4')).reason).toMatch(/the index 4/);
  });
});

test('any shape, order and copy of a site will do', () => {
  const points = [...SQUARE, SQUARE[0]];
  const cells = rows('2 1 0, 4 2 3');
  const corners = cells.map((cell) => pick(points, cell));
  for (const answer of [
    cells,
    rows('1 3 0, 1 2 3'),
    Uint32Array.from(cells.flat()),
    corners,
    corners.flat(2),
    corners.map((cell) => [...cell, cell[0]]),
    corners.map((cell) => cell.map(([x, y]) => ({ x, y }))),
    { vertices: points, faces: cells },
  ])
    expect(judgeOf('delaunay', points)(answer)).toEqual({ status: 'pass' });
});

test('flat cells and a face divided in two ways are for floating-point code only', () => {
  const statuses = (points, cells) =>
    [{}, { ...FLOAT, strict: true }, FLOAT].map(
      (rules) => judgeOf('delaunay', points, rules)(rows(cells)).status,
    );
  expect(statuses(OCTAHEDRA, TWO_WAYS)).toEqual(['wrong', 'wrong', 'pass']);
  expect(statuses(OCTAHEDRA, `${TWO_WAYS}, 0 1 2 3`)).toEqual(['redundant', 'redundant', 'pass']);
  expect(statuses(LINED, '0 1 3, 1 2 3, 0 1 2')).toEqual(['redundant', 'redundant', 'pass']);
  expect(statuses(LINED, '0 1 3, 1 2 3, 0 0 1')).toEqual(Array(3).fill('redundant'));
});

test('a flat cell hides no illegal face', () => {
  const squat = [...OCTAHEDRA.slice(0, 4), [0, 0, 0.5], [0, 0, -0.5]];
  for (const rules of [{}, FLOAT])
    expect(judgeOf('delaunay', squat, rules)(rows(`${TWO_WAYS}, 0 1 2 3`)).witness.type).toBe(
      'violation',
    );
});

test('flat sites have no cell', () => {
  const points = rows('0 0, 1 2, 3 6');
  expect(cellsOf(points)).toEqual([]);
  for (const rules of [{}, FLOAT])
    expect([[], [[0, 1, 2]]].map(judgeOf('delaunay', points, rules))).toMatchObject([
      { status: 'pass' },
      { status: 'redundant' },
    ]);
});

test('of all sets of four triangles on a hexagon, the 14 triangulations pass', () => {
  const triangles = [...subsets(range(6), 3)];
  const judge = judgeOf('delaunay', HEXAGON);
  const passing = [...subsets(triangles, 4)].filter((cells) => judge(cells).status === 'pass');
  expect(passing).toHaveLength(14);
});

test('the five tetrahedra of a cube pass, and no fewer of them', () => {
  const cube = [...tuples([0, 1], 3)];
  const five = rows('0 1 2 4, 3 1 2 7, 5 1 4 7, 6 2 4 7, 1 2 4 7');
  for (const rules of [{}, FLOAT]) {
    const judge = judgeOf('delaunay', cube, rules);
    expect(judge(five).status).toBe('pass');
    for (const cells of [2, 3, 4].flatMap((count) => [...subsets(five, count)]))
      expect(judge(cells).status).toBe('wrong');
  }
});

test.each([1, 2, 3, 4])('in general position only the empty spheres pass, dimension %i', (d) => {
  for (const seed of range(2)) {
    const points = cloud(seed, d + 4, d).map((point) => point.map((x) => Math.round(500 * x)));
    const cells = emptySpheres(points).map(({ cell }) => cell);
    expect(cellsOf(points).map(String).sort()).toEqual(cells.map(String).sort());
    const [judge, dice] = [judgeOf('delaunay', points), Dice.seeded(seed)];
    expect(judge(cells).status).toBe('pass');
    const others = [...subsets(range(d + 4), d + 1)].filter(
      (cell) => !cells.map(String).includes(String(cell)),
    );
    for (const k of cells.keys()) {
      const other = dice.choose(others);
      for (const damaged of [cells.toSpliced(k, 1), cells.with(k, other), [...cells, other]])
        expect(judge(damaged).status).toBe('wrong');
    }
  }
});

test('the built-in has only empty spheres among crowded sites, at any scale', () => {
  for (const seed of range(12)) {
    const [dice, d] = [Dice.seeded(seed), 2 + (seed % 2)];
    const small = distinct(range(9).map(() => integerPoint(dice, d, 1)));
    const factor = dice.choose([ratio(1n, 7n), ratio(10n ** 400n), ratio(3n, 10n ** 400n)]);
    const points = small.map((point) => point.map((x) => factor.mul(BigInt(x) + 10n ** 20n)));
    const cells = cellsOf(points);
    const empty = emptySpheres(small).map(({ cell }) => String(cell));
    expect(empty).toEqual(expect.arrayContaining(cells.map(String)));
    const judge = judgeOf('delaunay', points);
    expect([judge(cells).status, judge(cells.slice(1)).status]).toEqual(['pass', 'wrong']);
  }
});

test('the signs from doubles are those from integers, next to every tie', () => {
  const seen = new Set();
  for (const seed of range(800)) {
    const [dice, d] = [Dice.seeded(seed), 2 + (seed % 2)];
    const isStraight = dice.oneIn(3);
    const shape = range(d + 2).map(() =>
      [...(isStraight ? [uniform(dice), 0] : circlePoint(3 * uniform(dice))), dice.int(0, 1)].slice(
        0,
        d,
      ),
    );
    const [scale, noise] = [2 ** dice.int(-200, 200), 2 ** -dice.int(35, 60)];
    const offset = dice.choose([0, 0, 1000]);
    const points = turned(shape, dice).map((point) =>
      point.map((x) => scale * (offset + x + noise * uniform(dice))),
    );
    const sites = new Sites(fromPoints(d, points).rows);
    const inside = determinant(range(d + 2).map((i) => sites.lifted(i))) < 0n;
    expect(sites.orientation(range(d + 1))).toBe(sign(determinant(sites.points.slice(0, -1))));
    expect(sites.isInSphere(range(d + 1), 1, d + 1)).toBe(inside);
    seen.add(inside);
  }
  expect(seen.size).toBe(2);
});

test('a flat cell that rounding does not explain stays redundant', () => {
  const points = [...SQUARE, [2, 2]];
  const cells = rows('0 1 4, 1 2 4, 2 3 4, 3 0 4, 0 4 2');
  for (const rules of [{}, FLOAT])
    expect(judgeOf('delaunay', points, rules)(cells).status).toBe('redundant');
});

test('no other tetrahedron of a cube can take the place of one', () => {
  const cube = [...tuples([0, 1], 3)];
  const [judge, cells] = [judgeOf('delaunay', cube, FLOAT), cellsOf(cube)];
  const own = String(cells[0]);
  const others = emptySpheres(cube).filter(({ cell }) => String(cell) !== own);
  expect(distinct(others.map(({ cell }) => judge(cells.with(0, cell)).status))).toEqual(['wrong']);
});
