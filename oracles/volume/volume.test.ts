import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { volumeByTriangulation } from '../../algorithms/baselines/triangulation.js';
import { fromDouble, ratio, toDouble } from '../../core/arithmetic/numbers.js';
import { range } from '../../core/lists.js';
import { Counters } from '../../core/work.js';
import { fromPoints, verify } from '../../library/index.js';
import { Subject } from '../../tasks/facts/subject.js';
import { family, H } from '../../testing/polyhedra.js';
import { allowanceOf, displaced } from '../../testing/rounding.js';
import { provenVolume } from './index.js';

const volumeOf = (input) => provenVolume(new Subject({ task: 'volume', input }));
const exactly = (input, answer, more) => verify(input, answer, { task: 'volume', ...more });
const roughly = (input, answer, more) => exactly(input, answer, { arithmetic: 'float', ...more });
const box = (sides, corner = 0) =>
  fromPoints(
    range(2 ** sides.length).map((bits) =>
      sides.map((side, j) => corner + side * ((bits >> j) & 1)),
    ),
  );
const BRICK = box([2, 3, 5]);

describe('wrong answers', () => {
  test.each([0, -30, 15, 180, 62, '30.000000001'])('%s is not the volume of a brick', (answer) => {
    expect(exactly(BRICK, answer)).toMatchObject({
      status: 'wrong',
      witness: { message: expect.stringContaining('the volume is 30, but') },
    });
  });

  test.each([
    [Number.NaN],
    [Infinity],
    [null],
    [[1, 2]],
    [[]],
    [{ volume: 30 }],
    ['thirty'],
    [true],
  ])('%j is malformed', (answer) => expect(roughly(BRICK, answer).status).toBe('malformed'));

  test.each([0, 1e3, 1e6, 1e9, 1e10])(
    'one percent off is wrong at %d from the origin',
    (corner) => {
      const verdicts = [29.7, 30, 30.3, 0, -30].map((answer) =>
        roughly(box([2, 3, 5], corner), answer),
      );
      expect(verdicts.map(({ status }) => status)).toEqual([
        'wrong',
        'pass',
        'wrong',
        'wrong',
        'wrong',
      ]);
    },
  );

  test('a sliver has no room for a large volume, though its sides meet far away when moved', () => {
    const sliver = fromPoints([
      [0, 0],
      [1, 0],
      [0.5, 1e-15],
    ]);
    expect([0, 1e-6, 1e-5, -1e-5, 0.1].map((x) => roughly(sliver, x).status)).toEqual([
      'pass',
      'pass',
      'wrong',
      'wrong',
      'wrong',
    ]);
  });

  test('flat input has the volume 0, and not its area', () => {
    const flat = box([2, 3, 0], 7);
    expect(exactly(flat, 0).status).toBe('pass');
    expect(roughly(flat, 6).witness.message).toMatch(/^the input is flat, so the volume is 0/);
    expect([1e-15, -1e-15].map((x) => roughly(flat, x).status)).toEqual(['pass', 'pass']);
    expect(exactly(flat, 1e-15).status).toBe('wrong');
  });

  test('a small budget proves nothing', () => {
    expect(exactly(BRICK, 30, { budget: 100 }).status).toBe('inconclusive');
  });

  test('nor does a shape too small to measure', () => {
    expect(roughly(box([2 ** -950]), 2 ** -951).status).toBe('inconclusive');
  });
});

test.each([
  ['simplex 6', '1/720'],
  ['cross-polytope 5', '4/15'],
  ['hypersimplex 2 5', '0'],
  ['24-cell', undefined],
  ['dwarfed-cube 4', undefined],
  ['cyclic 9 4', undefined],
])('the volume of %s is the same from both forms, and from the built-in', (words, known) => {
  const points = family(words, 'V');
  const built = volumeByTriangulation(
    points.rows.map((row) => row.slice(1)),
    new Counters(),
  );
  const found = [volumeOf(points), volumeOf(family(words, 'H')), built].map((x) => x.toFraction());
  expect(found).toEqual(found.map(() => known ?? found[0]));
});

test('inequalities with no solution have the volume 0', () => {
  expect(volumeOf(H('-1 1 0, 0 -1 0')).toFraction()).toBe('0');
});

test('a volume may come as any kind of number, or as a table of one entry', () => {
  for (const answer of [30, 30n, '60/2', '3e1', ratio(30n), ['30'], [['30']]])
    expect(exactly(BRICK, answer).status).toBe('pass');
});

describe('the error of a box, whose inner and outer volumes have closed forms', () => {
  const inner = (sides, t) => sides.reduce((v, side) => v * Math.max(0, side - 2 * t), 1);
  const outer = ([a, b, c], t) =>
    a * b * c +
    2 * (a * b + b * c + a * c) * t +
    Math.PI * (a + b + c) * t * t +
    (4 / 3) * Math.PI * t ** 3;

  test.each([
    [[2, 3, 5]],
    [[1, 1, 2 ** -18]],
    [[1, 2 ** -18, 2 ** -18]],
    [[1, 2 ** -22, 2 ** -22]],
    [[1, 1, 0]],
    [[1, 0, 0]],
  ])('%j', (sides) => {
    const input = box(sides);
    const allowed = allowanceOf(input.rows);
    for (const share of [0.01, 0.5, 0.9, 1.1, 2, 10, 1e4]) {
      const t = share * allowed;
      const answers = [outer(sides, t), ...(inner(sides, t) > 0 ? [inner(sides, t)] : [])];
      for (const answer of answers) {
        const { status, error } = roughly(input, answer);
        // Only for a needle do the bounds part, and then by less than a factor of 2.
        if (status === 'inconclusive')
          expect([sides[1] < 1e-3, share > 0.5 && share < 2]).toEqual([true, true]);
        else expect(status).toBe(share < 1 ? 'pass' : 'wrong');
        if (status === 'pass') expect(error).toBeGreaterThan(t * (1 - 1e-6));
        if (status === 'wrong') expect(error).toBeLessThan(t * (1 + 1e-6));
      }
    }
  });

  test('0 is right for a plate exactly if shrinking by the allowance leaves nothing', () => {
    const statuses = [2.7e-6, 2.9e-6].map((height) => roughly(box([1, 1, height]), 0).status);
    expect(statuses).toEqual(['pass', 'wrong']);
  });
});

test('moved, turned and scaled: the rounded volume passes, and that of a body 10 allowances off does not', () => {
  const shapes = displaced(['random', 'coplanar', 'lattice', 'thin', 'duplicates'], 'V');
  fc.assert(
    fc.property(shapes, ({ input }) => {
      const right = volumeByTriangulation(
        input.rows.map((row) => row.slice(1)),
        new Counters(),
      );
      expect(exactly(input, right).status).toBe('pass');
      const { status, allowed } = roughly(input, toDouble(right));
      expect(status).toBe('pass');
      // Scaling about the mean by this share moves every facet by 10 allowances or more.
      const { rows } = new Subject({ task: 'facets', input }).truth;
      const radius = Math.min(...rows.map((row) => depthOfMean(row, input.rows)));
      const share = (10 * allowed) / radius;
      if (!(share < 1)) return;
      for (const factor of [1 - share, 1 + share]) {
        const off = right.mul(fromDouble(factor ** input.dimension));
        expect(roughly(input, off).status).toBe('wrong');
      }
    }),
    { seed: 5, numRuns: 40 },
  );
});

function depthOfMean(row, points) {
  const total = points.reduce(
    (sum, point) => point.reduce((s, x, j) => s.add(x.mul(row[j])), sum),
    ratio(0n),
  );
  return Math.abs(toDouble(total)) / points.length / Math.hypot(...row.slice(1).map(toDouble));
}
