import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tuples } from '../../../core/arithmetic/combinatorics.js';
import { ratio, toDouble } from '../../../core/arithmetic/numbers.js';
import { range } from '../../../core/lists.js';
import { roundedTo } from '../../../core/polyhedra/number-types.js';
import { readMesh } from '../../../formats/off.js';
import { readPolyhedron } from '../../../formats/read.js';
import { Dice } from '../../../generators/dice.js';
import { enlarge, translate } from '../../../generators/transformations.js';
import { fromPoints, verify } from '../../../library/index.js';
import { judgeMesh } from '../../../tasks/judge-mesh.js';
import { seeds } from '../../../testing/boundaries.js';
import { testWith } from '../../../testing/peers.js';
import { turned } from '../../../testing/rounding.js';

const FLOAT = { arithmetic: 'float' };
const JUDGING = { precision: { tolerance: 1e-6, roundoff: 2 ** -53 } };

const cells = (text) =>
  text.split(' ').map((cell) => [...cell].map((digit) => Number.parseInt(digit, 36)));
const tilted = (points) =>
  roundedTo(turned(fromPoints(points.map((p) => p.map((x) => x + 0.375))), Dice.seeded(4)), FLOAT);
const judged = (input, text) => verify(input, cells(text), { task: 'boundary', ...FLOAT });

/** The corners of a cube by their bits. Then the middles of a face, of an edge, and of the cube. */
const CORNERS = [...tuples([0, 2], 3)];
const CUBE = tilted([...CORNERS, [0, 1, 1], [0, 0, 1], [1, 1, 1], [0, 0, 0]]);
const SIDES = '457 476 045 051 267 273 046 062 157 173';
const TRIANGLES = `013 032 ${SIDES}`;
const SQUARES = '0123 4567 0145 2367 0246 1357';

test.each([
  ['triangles', TRIANGLES],
  ['the other diagonal', `012 132 ${SIDES}`],
  ['squares', SQUARES],
  ['squares and triangles', `0123 ${SIDES}`],
  ['squares with points inside them', '012389 4567 01459 2367 0246 1357'],
  ['a fan from the middle of a face', `801 813 832 820 ${SIDES}`],
  ['a sliver along an edge', `093 913 019 032 ${SIDES}`],
  ['the twin of a corner', `b13 b32 ${SIDES}`],
])('a turned cube passes with %s', (_, text) => {
  const verdict = judged(CUBE, text);
  expect(verdict.status).toBe('pass');
  expect(verdict.error).toBeLessThan(1e-15);
});

test.each([
  ['a hole', `013 ${SIDES}`, /is not closed|is missing/],
  ['a crack of no width', `093 913 032 ${SIDES}`, /is not closed/],
  ['a square less', '4567 0145 2367 0246 1357', /meets no cell/],
  ['a dent', `a01 a13 a32 a20 ${SIDES}`, /reaches into the hull.*The error is 1,/],
  ['a corner cut off', '124 132 457 476 451 267 273 462 157 173', /outside the hull of all cells/],
  ['one cell of all corners', '01234567', /reaches into the hull/],
  ['a triangle three times', `013 013 ${TRIANGLES}`, /covered twice/],
  ['a square twice', `0123 ${SQUARES}`, /covered twice/],
  ['a triangle on a square', `012 ${SQUARES}`, /covered twice/],
  [
    'a face three times, divided in three ways',
    `012 132 801 813 832 820 ${TRIANGLES}`,
    /more than once/,
  ],
  ['both diagonals of a face', `012 132 ${TRIANGLES}`, /is not closed/],
  ['two closed pillows', '013 032 012 132 457 476 456 576', /falls apart/],
  ['three pillows that touch', '013 032 012 132 457 476 456 576 045 051 041 451', /more than once/],
  ['edges alone', '01 23 45 67', /is not closed|is missing/],
])('a turned cube is wrong with %s', (_, text, message) => {
  expect(judged(CUBE, text)).toMatchObject({
    status: 'wrong',
    witness: { message: expect.stringMatching(message) },
  });
});

test('an edge may meet its two halves, if they lie on it exactly', () => {
  const lifted = CORNERS.with(7, [2, 2, 2 + 1e-12]);
  const text = '093 913 032 457 476 045 051 267 273 046 062 153 573';
  expect(judged(fromPoints([...lifted, [0, 1, 1], [0, 0, 1]]), text)).toMatchObject({
    status: 'pass',
  });
});

const PLATE = fromPoints([
  [0, 0, 0],
  [4, 0, 0],
  [4, 4, 1e-9],
  [0, 4, 0],
  [1, 1, 1e-11],
]);
const NEEDLE = fromPoints([
  [0, 0],
  [1, 1e-9],
  [2, 0],
  [1, -1e-9],
]);

test.each([
  ['a plate as two flat sides', PLATE, '012 023 012 023', 'pass'],
  ['a plate with one side', PLATE, '012 023', 'wrong'],
  ['a plate with a notch', PLATE, '014 034 014 034 124 124', 'wrong'],
  ['a plate three times over', PLATE, '012 023 013 123 012 023 013 123 012 023 013 123', 'wrong'],
  ['a plate twice over', PLATE, '012 023 013 123 012 023 013 123', 'wrong'],
  ['a plate as four flat sides', PLATE, '012 023 012 023 012 023 012 023', 'wrong'],
  [
    'a spike between twin points',
    fromPoints([
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
      [1, 1],
      [1 + 3e-15, 1],
    ]),
    '01 12 25 54 43 30',
    'pass',
  ],
  [
    'a needle that doubles back by a hair',
    fromPoints([
      [0, 0],
      [1, 1e-7],
      [2, 0],
      [1, -1e-7],
      [1 + 1e-7, 1e-7 - 2e-14],
      [1 - 1e-7, 1e-7 - 2e-14],
    ]),
    '04 45 52 23 30',
    'pass',
  ],
  [
    'a needle that doubles back by much',
    fromPoints([
      [0, 0],
      [0, 1e-7],
      [2, 1e-7],
      [2, 0],
      [1.5, 1e-7 - 2e-14],
      [0.5, 1e-7 - 3e-14],
    ]),
    '01 14 45 52 23 30',
    'wrong',
  ],
  ['a plate as one cell', PLATE, '0123', 'inconclusive'],
  ['a needle as an edge, there and back', NEEDLE, '02 20', 'pass'],
  ['a needle as an edge', NEEDLE, '02', 'wrong'],
  ['half a needle', NEEDLE, '01 13 30', 'wrong'],
  ['half a needle, with its tip as a cell', NEEDLE, '01 13 30 2', 'wrong'],
])('%s', (_, input, text, status) => {
  expect(judged(input, text).status).toBe(status);
});

test('an empty mesh is excused only where the input is nearly flat', () => {
  const statuses = [PLATE, CUBE].map(
    (input) => verify(input, [], { task: 'boundary', ...FLOAT }).status,
  );
  expect(statuses).toEqual(['excused', 'wrong']);
});

test.each([
  [1 + 1e-8, 'pass'],
  [1 - 1e-8, 'pass'],
  [1 + 1e-4, 'wrong'],
  [1 - 1e-4, 'wrong'],
])('a mesh with vertices of its own, times %d', (factor, status) => {
  const points = fromPoints(CORNERS.map((corner) => corner.map((x) => x * factor)));
  const verdict = judgeMesh(fromPoints(CORNERS), { points, faces: cells(TRIANGLES) }, JUDGING);
  expect(verdict.status).toBe(status);
  expect(verdict.error / Math.abs(factor - 1)).toBeCloseTo(2 * Math.sqrt(3), 4);
});

function cloud(dice) {
  const [dimension, bound] = [dice.choose([2, 3, 3, 4]), dice.choose([1, 2, 1000])];
  const corners = range(dimension + 1).map((i) => range(dimension).map((j) => BigInt(i === j)));
  const points = fromPoints([...corners, ...dice.some(5, 30, () => dice.vector(dimension, bound))]);
  const offset = dice.vector(dimension, dice.choose([0, 1e3, 1e7])).map((x) => ratio(x));
  const moved = translate(turned(points, dice), offset);
  return roundedTo(enlarge(moved, ratio(1n << dice.big(0, 40), 1n << 20n)), FLOAT);
}

testWith('qconvex')(
  "Qhull's meshes and planes pass on turned clouds and grids, but not with a cell less",
  () => {
    fc.assert(
      fc.property(seeds, (seed) => {
        const input = cloud(Dice.seeded(seed));
        const lines = input.rows.map((row) => row.slice(1).map(toDouble).join(' '));
        const text = [input.dimension, lines.length, ...lines].join('\n');
        const qconvex = (...options) =>
          spawnSync('qconvex', options, { input: text, encoding: 'utf8' }).stdout;
        const [merged, split] = [qconvex('o'), qconvex('Qt', 'o')].map((off) =>
          readMesh(off, 'off'),
        );
        const verdicts = [
          verify(input, readPolyhedron(qconvex('n'), { answering: input }), FLOAT),
          ...[merged, split, { ...merged, faces: merged.faces.slice(1) }].map((mesh) =>
            judgeMesh(input, mesh, JUDGING),
          ),
        ];
        expect(verdicts.map(({ status }) => status)).toEqual(['pass', 'pass', 'pass', 'wrong']);
      }),
      { numRuns: Number(process.env.FC_RUNS ?? 40) },
    );
  },
);
