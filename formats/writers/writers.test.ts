import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exact, exactDecimal, parseNumber, ratio } from '../../core/arithmetic/numbers.js';
import { integerRow } from '../../core/arithmetic/vectors.js';
import { InputError } from '../../core/errors.js';
import { fromPoints, represent } from '../../core/polyhedra/representation.js';
import { polyhedra } from '../../generators/arbitraries.js';
import { judgeHull } from '../../oracles/hull/index.js';
import { shapeOf } from '../../tasks/facts/shape.js';
import { Subject } from '../../tasks/facts/subject.js';
import { H, solve, V } from '../../testing/polyhedra.js';
import { contents } from '../../testing/solver-files.js';
import { meshOf, readPolyhedron } from '../read.js';
import { innerPoint } from './inner-point.js';
import { WRITERS } from './list.js';

const SMALL = polyhedra({ maxDimension: 4 }).filter(({ rows }) => rows.length <= 30);
const RUNS = { seed: 8, numRuns: 100 };

function written(format, value) {
  const warnings = [];
  const { lines, meshLines } = WRITERS[format];
  const text = [...(lines ?? meshLines)(value, (warning) => warnings.push(warning))].join('\n');
  return { text, warnings };
}

const isZero = (row) => row.every(({ n }) => n === 0n);
const hasPoint = ({ kind, rows }) => kind === 'H' || rows.some(([first]) => first.n !== 0n);
const isPlain = (input) => input.rows.length > 0 && hasPoint(input) && !input.rows.some(isZero);
const scaled = (input) => represent(input.kind, input.dimension, input.rows.map(integerRow));

/** For each format, the inputs whose very rows come back. All others come back as the same set. */
test.each([
  ['cdd', () => true],
  ['json', () => true],
  ['normaliz', ({ rows }) => rows.length > 0],
  ['polymake', isPlain],
  ['porta', ({ kind, linearity }) => kind === 'H' || linearity.length === 0],
  ['csv', (input) => isPlain(input) && input.linearity.length === 0],
  ['qhull', (input) => isPlain(input) && input.linearity.length === 0],
])('%s reads back, with no flag and no file name', (format, keepsRows) => {
  let same = 0;
  fc.assert(
    fc.property(SMALL, (input) => {
      const { bounded, dimension } = shapeOf(new Subject({ task: 'faces', input }));
      const holdsPoints = input.kind === 'V' && /csv|qhull/.test(format);
      const isFlat = input.kind === 'H' && format === 'qhull' && dimension < input.dimension;
      if (isFlat || (holdsPoints && (!bounded || dimension < 0)))
        return void expect(() => written(format, input)).toThrow(InputError);
      const { text, warnings } = written(format, input);
      const back = readPolyhedron(text);
      if (warnings.some((warning) => /rounded/.test(warning))) return expectNear(back, input);
      const form = format === 'qhull' ? scaled : (x) => x;
      if (keepsRows(input)) expect(contents(form(back))).toEqual(contents(form(input)));
      else
        expect(judgeHull(input, back.kind === input.kind ? solve(back) : back).status).toBe('pass');
      same++;
    }),
    RUNS,
  );
  expect(same).toBeGreaterThan(30);
});

function expectNear(back, input) {
  const points = input.rows.filter((row) => !isZero(row)).flat();
  expect(back.rows.flat().length).toBe(points.length);
  back.rows.flat().forEach((x, i) => {
    expect(
      x
        .sub(points[i])
        .abs()
        .lte(points[i].abs().div(2n ** 50n)),
    ).toBe(true);
  });
}

test.each(['off', 'obj'])('a mesh in %s reads back', (format) => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map(exact);
  const points = fc.array(fc.tuple(number, number, number), { minLength: 5, maxLength: 8 });
  const faces = fc.array(fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 3 }), { minLength: 1 });
  fc.assert(
    fc.property(points, faces, (corners, loops) => {
      const mesh = { points: fromPoints(3, corners), faces: loops };
      const { text, warnings } = written(format, mesh);
      const back = meshOf(text);
      expect([back.points.rows, back.faces, warnings]).toEqual([mesh.points.rows, loops, []]);
    }),
    { seed: 8, numRuns: 25 },
  );
});

test('a decimal is written in full if it ends, and else not at all', () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.nat(70), fc.nat(70), (top, twos, fives) => {
      const bottom = 2n ** BigInt(twos) * 5n ** BigInt(fives);
      expect(parseNumber(exactDecimal(ratio(top, bottom)))).toEqual(ratio(top, bottom));
      expect(exactDecimal(ratio(7n * top + 1n, 7n * bottom))).toBeUndefined();
    }),
    RUNS,
  );
});

test('the inner point is inside, and strictly so unless the set is flat', () => {
  fc.assert(
    fc.property(
      SMALL.filter(({ kind }) => kind === 'H'),
      (input) => {
        const { dimension } = shapeOf(new Subject({ task: 'faces', input }));
        const inner = innerPoint(input);
        expect(inner?.isInterior).toBe(dimension < 0 ? undefined : dimension === input.dimension);
        for (const [i, row] of inner ? input.rows.entries() : []) {
          const slack = inner.point.reduce((sum, x, j) => sum.add(x.mul(row[j + 1])), row[0]);
          if (input.linearity.includes(i) || isZero(row)) expect(slack.n).toBe(0n);
          else expect(inner.isInterior ? slack.gt(0n) : slack.gte(0n)).toBe(true);
        }
      },
    ),
    RUNS,
  );
});

test.each([
  ['qhull', V('1 0 0, 1 1 0, 1 2/3 1'), /"2\/3" is rounded/],
  ['qhull', V('1 0 0, 1 1 0'), /Qhull will not take/],
  ['csv', V('1 2/3 1'), /written as fractions/],
  ['csv', H('1 1 0', '0 1 1'), /two opposite inequalities/],
])('%s says what it cannot hold as it is', (format, input, message) => {
  expect(written(format, input).warnings).toEqual([expect.stringMatching(message)]);
});
