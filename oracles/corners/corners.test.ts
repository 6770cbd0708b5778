import { expect, test } from 'vitest';
import { tuples } from '../../core/arithmetic/combinatorics.js';
import { range } from '../../core/lists.js';
import { fromPoints, verify } from '../../library/index.js';
import { orientationOf } from './orientation.js';

const FLOAT = { arithmetic: 'float' };

const digits = (text) => [...text].map((digit) => Number.parseInt(digit, 36));
const faces = (text) => text.split(' ').map(digits);
const said = ({ status, witness, reason }) => `${status}: ${witness?.message ?? reason ?? ''}`;

function outcome(task, points, answer, options) {
  const listed = typeof answer !== 'string' ? answer : (task === 'mesh' ? faces : digits)(answer);
  return said(verify(fromPoints(points), listed, { task, ...options }));
}

function expectEitherWay(task, points, answer, expected, options) {
  for (const arithmetic of ['exact', 'float'])
    expect(outcome(task, points, answer, { ...options, arithmetic })).toMatch(expected);
}

/** Turned about two axes in doubles, so that nothing is exactly in line any more. */
const askew = (points) =>
  points.map(([x, y, z]) => {
    const [u, v] = [0.28 * x - 0.96 * y + 0.1, 0.96 * x + 0.28 * y + 0.7];
    return z === undefined ? [u, v] : [u, 0.6 * v - 0.8 * z, 0.8 * v + 0.6 * z];
  });

/** A pentagon. Then an inner point, two points on its first edge, and a copy of a corner. */
const HOUSE = faces('00 60 64 37 04 32 20 40 64');

test.each([
  ['a dent', '015234', /^wrong: .*point 5 at \(3, 2\) .*(has a dent|cuts through)/],
  ['a corner less', '0124', /^wrong: point 3 at \(3, 7\) is a vertex/],
  ['a pentagram', '02413', /^wrong: the edge from point \d .* cuts through the hull/],
  ['two corners swapped', '02134', /^wrong: .* cuts through the hull/],
  ['a double loop', '0123401234', /^wrong: the ring goes 2 times around/],
  ['a way there and back', '01234321', /^wrong: the ring does not enclose/],
  ['a step back along an edge', '0761234', /^wrong: the ring doubles back/],
  ['an edge three times', '0101234', /^wrong: the ring doubles back/],
  ['nothing', '', /^wrong: .* the answer is empty/],
  ['a bad index', '01239', /^malformed: .* index 9/],
  ['a point on an edge', '061234', /^redundant: point 6 .* between the points \[0, 1\]/],
  ['a corner twice', '011234', /^redundant: point 1 .* twice/],
  ['a corner and its copy', '012834', /^redundant: point 8 .* twice/],
  ['its corners', '01234', /^pass/],
  ['another start, closed', '340123', /^pass/],
  ['the other way', '43210', /^pass/],
  ['the copy of a corner', '01834', /^pass/],
])('a ring with %s', (_, text, expected) => {
  expectEitherWay('ring', HOUSE, text, expected);
  if (expected.source.startsWith('^wrong'))
    expect(outcome('ring', askew(HOUSE), text, FLOAT)).toMatch(/^wrong/);
});

test.each([
  ['ccw', '01234', '43210'],
  ['outward', '01234', '43210'],
  ['cw', '43210', '01234'],
])('a ring that is declared %s must run that way', (orientation, right, reversed) => {
  expectEitherWay('ring', HOUSE, right, /^pass/, { orientation });
  expectEitherWay('ring', HOUSE, reversed, /^wrong: the ring runs/, { orientation });
});

/** A cube's corners by their bits. Then the middles of a face, of an edge and of the cube, and a copy. */
const CUBE = [...tuples([0, 4], 3), [0, 2, 2], [0, 0, 2], [2, 2, 2], [0, 0, 0]];
const SIDES = '4675 0451 2376 0264 1573';
const reversed = (text) => [...text].reverse().join('');

test.each([
  ['a hole', SIDES, /^wrong: the surface is not closed/],
  ['a flipped face', `2310 ${SIDES}`, /^wrong: a face is flipped: face 0 /],
  ['a flipped triangle', `013 023 ${SIDES}`, /^wrong: a face is flipped/],
  ['corners out of order', `0123 ${SIDES}`, /^wrong: the corners of face 0 .* out of order/],
  ['every face flipped', reversed(`0132 ${SIDES}`), /^wrong: the faces point inward/],
  ['a face twice', `0132 0132 ${SIDES}`, /^wrong: there is a face too many/],
  ['a face that goes round twice', `01320132 ${SIDES}`, /^wrong/],
  ['every face twice', `0132 ${SIDES} 0132 ${SIDES}`, /^wrong: the surface goes 2 times/],
  ['both sides', `0132 ${SIDES} ${reversed(`0132 ${SIDES}`)}`, /^wrong: .* does not enclose/],
  ['a pillow on a face', `0132 013 310 ${SIDES}`, /^wrong: the surface folds over/],
  ['a dent', `a01 a13 a32 a20 ${SIDES}`, /^wrong: point 10 .* the mesh has a dent/],
  ['a wall inside', `0132 0167 7610 ${SIDES}`, /^wrong: face [12] .* cuts through the hull/],
  ['a corner cut off', '142 132 4675 451 2376 264 1573', /^wrong: point 0 .* is a vertex/],
  ['a fan from the middle of a face', `801 813 832 820 ${SIDES}`, /^redundant: point 8 /],
  ['a triangle along an edge', `0932 913 019 ${SIDES}`, /^redundant: face 2 .* has no area/],
  ['an edge that meets its halves', `09132 ${SIDES}`, /^redundant: point 9 /],
  ['a face of two points', `0132 01 ${SIDES}`, /^redundant: face 1 .* has no area/],
  ['squares', `0132 ${SIDES}`, /^pass/],
  ['triangles and a closed loop', `013 0320 ${SIDES}`, /^pass/],
  ['the copy of a corner', `b132 ${SIDES}`, /^pass/],
])('a mesh with %s', (_, text, expected) => {
  expectEitherWay('mesh', CUBE, text, expected);
  if (!expected.source.startsWith('^redundant'))
    expect(outcome('mesh', askew(CUBE), text, FLOAT)).toMatch(expected.source.match(/\w+/)[0]);
});

test('either orientation must still be one orientation', () => {
  const [right, mixed] = [`0132 ${SIDES}`, `2310 ${SIDES}`];
  for (const orientation of ['either', 'inward', 'cw']) {
    expectEitherWay('mesh', CUBE, reversed(right), /^pass/, { orientation });
    expectEitherWay('mesh', CUBE, mixed, /^wrong/, { orientation });
  }
  expectEitherWay('mesh', CUBE, right, /^wrong: the faces point outward/, {
    orientation: 'inward',
  });
  const points = fromPoints(askew(CUBE));
  const ways = [right, `b132 ${SIDES}`, reversed(right), mixed].map((text) =>
    orientationOf({ points, faces: faces(text) }),
  );
  expect(ways).toEqual(['outward', 'outward', 'inward', 'mixed']);
});

test('a sliver may point anywhere, but its edges must fit those of its neighbours', () => {
  for (const shift of [-1e-13, 1e-13]) {
    const points = CUBE.with(9, [shift, -shift, 2]).with(8, [shift, 2, 2]);
    const rest = `093 913 032 ${SIDES}`;
    expect(outcome('mesh', points, `019 ${rest}`, FLOAT)).toMatch(/^pass/);
    expect(outcome('mesh', points, `091 ${rest}`, FLOAT)).toMatch(/^wrong: a face is flipped/);
    expect(outcome('mesh', points, rest, FLOAT)).toMatch(/^wrong: .* not closed/);
  }
});

test('a crumb does not hold a vertex for the rest of the surface', () => {
  const points = [...CUBE.slice(0, 8), [-1e-9, 2, 2]];
  expect(outcome('mesh', points, `0132 ${SIDES} 888`, FLOAT)).toMatch(/^wrong: .* falls apart/);
});

test.each([
  ['an inner point', '01234567a', /^wrong: point 10 .* is inside the hull/],
  ['a vertex less', '0123456', /^wrong: point 7 .* is a vertex/],
  ['a point on a face', '012345678', /^redundant: point 8 .* between the points \[0, 1, 2, 3\]/],
  ['a vertex and its copy', '01234567b', /^redundant: point 11 .* twice/],
  ['the copy of a vertex', '7654321b', /^pass/],
])('extreme points with %s', (_, text, expected) => {
  expectEitherWay('extreme', CUBE, text, expected);
});

const LINE = [0, 1, 3].map((t) => [t, 2 * t]);
const PLATE = HOUSE.map(([x, y]) => [x, y, x + 2 * y]);

test.each([
  ['ring', [[3, 5]], '0', 'pass'],
  ['ring', [LINE[0], LINE[0]], '1', 'pass'],
  ['ring', LINE, '20', 'pass'],
  ['ring', LINE, '0121', 'pass'],
  ['ring', LINE, '01', 'wrong'],
  ['ring', LINE, [LINE[0], [4, 8]], 'wrong'],
  ['ring', LINE, [...LINE, [1, 1]], 'wrong'],
  ['mesh', [[0, 0, 0]], '000', 'pass'],
  ['mesh', [[0, 0, 0]], [], 'wrong'],
  ['mesh', PLATE.slice(0, 2), [0, 1], 'pass'],
  ['mesh', PLATE, '01234', 'pass'],
  ['mesh', PLATE, '01234 43210', 'pass'],
  ['mesh', PLATE, '012 043', 'pass'],
  ['mesh', PLATE, PLATE.slice(0, 5), 'pass'],
  ['mesh', PLATE, '0123', 'wrong'],
  ['mesh', PLATE, '015234', 'redundant'],
  ['extreme', PLATE, '01234', 'pass'],
  ['extreme', PLATE, '012345', 'wrong'],
  ['extreme', PLATE, '012346', 'redundant'],
  ['extreme', LINE, '012', 'redundant'],
  ['extreme', [[7], [9], [8]], '012', 'wrong'],
])('%s on flat input (%#)', (task, points, answer, status) => {
  expectEitherWay(task, points, answer, status);
});

test.each([
  ['one polygon', '01234', 'pass'],
  ['one sheet', '012 023 034', 'pass'],
  ['one sheet through an inner point', '501 512 523 534 540', 'pass'],
  ['two sides', '012 023 034 43210', 'pass'],
  ['a corner less', '012 023', 'wrong'],
  ['a sheet with a notch', '501 512 523 534', 'pass'],
  ['a flipped face', '012 032 034 43210', 'wrong'],
  ['a hole in one side', '012 034 43210', 'wrong'],
])('a plate that is flat up to rounding, as %s: %s', (_, text, status) => {
  expect(outcome('mesh', askew(PLATE), text, FLOAT)).toMatch(status);
});

test('a point on an edge is redundant only where the arithmetic can see that it is', () => {
  const withMiddle = (end, middle) => [[0, 0], middle, end, [-1, 5]];
  const statuses = (points) =>
    ['exact', 'float'].map((arithmetic) => outcome('ring', points, '0123', { arithmetic }));
  const both = (exact, float) => [expect.stringMatching(exact), expect.stringMatching(float)];
  expect(statuses(withMiddle([6, 3], [2, 1]))).toEqual(both('redundant', 'redundant'));
  expect(statuses(withMiddle(['0.7', 0], ['0.1', 0]))).toEqual(both('redundant', 'redundant'));
  expect(statuses(withMiddle(['0.9', '0.3'], ['0.3', '0.1']))).toEqual(both('redundant', 'pass'));
  expect(statuses(withMiddle([6, 0], [1e-9, 0]))).toEqual(both('redundant', 'pass'));
  expect(statuses(withMiddle([6, 0], [2, 1e-9]))).toEqual(both('wrong', 'pass'));
  const dented = withMiddle([6, 0], [2, 1e-9]);
  expect(outcome('ring', dented, '0123', { ...FLOAT, strict: true })).toMatch(/^wrong/);
});

test('vertices that are rounded to one place are no repeats', () => {
  const points = [...CUBE.slice(0, 7), [4, 4, 4 - 1e-9], [4, 4 - 1e-9, 4], [4 - 1e-9, 4, 4]];
  const vertices = points.map((point) => point.map(Math.fround));
  const loops = faces('0132 46785 0451 23976 0264 15893 798');
  expect(outcome('mesh', points, loops)).toMatch(/^pass/);
  expect(outcome('mesh', points, { vertices, faces: loops }, FLOAT)).toMatch(/^pass/);
  expect(outcome('extreme', points, vertices, FLOAT)).toMatch(/^pass/);
  expect(outcome('extreme', points, [...vertices, [4, 4, 4]], FLOAT)).toMatch(/^redundant/);
});

test('a ring may not double back on a slender hull, or in many short steps', () => {
  const slender = HOUSE.map(([x, y]) => [x, y * 1e-5]);
  const near = [...slender, [3.01, 0], [3, 0]];
  expect(outcome('ring', near, '09a1234', FLOAT)).toMatch(/^wrong: the ring doubles back/);
  const steps = range(40).map((k) => [3 - k * 4e-6, 1e-12]);
  const back = (count) => [0, ...range(count, HOUSE.length), 1, 2, 3, 4];
  expect(outcome('ring', [...HOUSE, ...steps], back(2), FLOAT)).toMatch(/^pass/);
  expect(outcome('ring', [...HOUSE, ...steps], back(40), FLOAT)).toMatch(/^wrong: .* doubles back/);
});

test('an empty answer is not excused where flat input is in the domain', () => {
  expect(outcome('mesh', askew(PLATE), [], FLOAT)).toMatch(/^wrong: .* empty/);
});
