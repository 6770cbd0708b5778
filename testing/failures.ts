// Wrong and right answers to one input each, and the exhibit that hullcheck makes of a wrong one.
import { fromPoints } from '../core/polyhedra/representation.js';
import { inProcess } from '../runners/adapters/in-process.js';
import { Examiner } from '../suites/examiner.js';
import { exhibit } from '../suites/exhibit/index.js';
import { withDefaults } from '../suites/settings.js';
import { Subject } from '../tasks/facts/subject.js';
import { H, V } from './polyhedra.js';

/** `input` is a representation, or a list of points. */
export function trialOf({ task, input, domain, keep, settings = {} }, solver, language) {
  const runner = { ...inProcess({ name: 'mine', domain, [task]: solver }), language };
  const examiner = new Examiner(runner, withDefaults(settings));
  const rows = Array.isArray(input) ? fromPoints(input[0].length, input) : input;
  const subject = new Subject({ task, input: rows, keep });
  return examiner.replay(subject).then((trial) => ({
    ...trial,
    exhibit: () => exhibit(examiner, subject, trial, trial.call),
  }));
}

/** Lists of numbers, separated by commas. */
export const lists = (text) => text.split(',').map((part) => part.trim().split(' ').map(Number));

const at = (points, indices) => indices.map((i) => (Array.isArray(i) ? at(points, i) : points[i]));

// A square with a point on an edge, one inside, and its corner 1 again.
const SQUARE = lists('0 0, 6 0, 6 6, 0 6, 3 0, 2 3, 6 0');
// The corner 4 stands out by less than the allowance.
const BULGE = lists('0 0, 5 0, 5 5, 0 5, 2.5 -1e-9');
const PYRAMID = lists('0 0 0, 4 0 0, 4 4 0, 0 4 0, 1 2 5, 2 2 1');
const SIDES = '0 1 4, 1 2 4, 2 3 4, 3 0 4';
const [CUT, RECUT, WHOLE] = ['0 2 1, 0 3 2', '1 0 3, 3 2 1', '0 3 2 1'].map((base) =>
  lists(`${base}, ${SIDES}`),
);
// Four sites on a circle, and one beside it.
const SITES = lists('0 0, 4 0, 4 4, 0 4, 10 2');
const FLOAT = { arithmetic: 'float' };
const marked = (text, ...linearity) => ({ rows: lists(text), linearity });
const own = (points, faces) => ({
  vertices: points.toReversed(),
  faces: faces.map((face) => face.map((i) => points.length - 1 - i)),
});
const TRIANGLE = { faces: [[], [0], [1], [2], [0, 1], [0, 2], [1, 2], [0, 1, 2]] };

/** Each has wrong answers, and right ones of the same shape that differ in all that they may. */
// biome-ignore format: a line for each list of answers
export const FAILURES = [
  { name: 'a ring of indices', task: 'ring', input: SQUARE, domain: { orientation: 'ccw' },
    wrong: lists('0 3 2 1, 0 2 1 3, 0 1 2, 0 4 1 2 3, 0 1 2 5 3, 0 1 6 2 3, 0 1 2 3 0 1 2 3, 0 1 2 -1'),
    right: lists('0 1 2 3, 2 3 0 6, 6 2 3 0 6') },
  { name: 'a segment as vertices with no face', task: 'mesh', input: lists('1 1 1, 0 0 0, 3 3 3'),
    wrong: [own(lists('1 1 1, 0 0 0'), [])],
    right: [own(lists('3 3 3, 0 0 0'), []), own(lists('3 3 3, 0 0 0'), [[0, 1, 1]])] },
  { name: 'a ring of coordinates, either way round', task: 'ring', input: SQUARE,
    wrong: [at(SQUARE, [0, 2, 1, 3]), lists('0 0, 6 0, 6 6, 0 6.01')],
    right: [at(SQUARE, [3, 2, 1, 0, 3]), lists('6 0, 6 6.0000001, 0 6, 0 0')] },
  { name: 'a ring with a corner that rounding may lose', task: 'ring', input: BULGE, domain: { orientation: 'cw' },
    wrong: lists('0 4 1 2 3, 3 4 2 1 0, 3 2 1 4'),
    right: lists('3 2 1 4 0, 0 3 2 1') },
  { name: 'a ring that is narrower than the allowance', task: 'ring', input: lists('0 3e10, 1 3e10, 0 30000000200'), domain: { orientation: 'ccw' },
    wrong: lists('0 2 1'), right: lists('1 2 0, 0 1 2 0') },
  { name: 'extreme points of a flat cloud', task: 'extreme', input: lists('0 0 1, 5 0 1, 0 5 1, 1 1 1'),
    wrong: lists('0 1 2 3'), right: lists('2 0 1') },
  { name: 'a ring that may have needless points', task: 'ring', input: SQUARE, settings: { allowRedundant: true },
    wrong: lists('0 1 4 2 3 5, 0 4 2 3'),
    right: lists('0 4 1 2 3, 3 2 1 0') },
  { name: 'flat coordinates of extreme points', task: 'extreme', input: SQUARE, isFlat: true,
    wrong: [at(SQUARE, [0, 1, 2]).flat(), at(SQUARE, [0, 1, 2, 3, 4]).flat(), at(SQUARE, [0, 1, 2, 3, 6]).flat()],
    right: [at(SQUARE, [2, 0, 3, 6]).flat()] },
  { name: 'a mesh', task: 'mesh', input: PYRAMID,
    wrong: [CUT.slice(1), CUT.map((face) => face.toReversed()), CUT.with(2, [1, 0, 4]), CUT.with(1, [1, 3, 2]), [...CUT, [0, 1, 1]]],
    right: [CUT, RECUT, WHOLE] },
  { name: 'a mesh with vertices of its own', task: 'mesh', input: PYRAMID, domain: { orientation: 'either' },
    wrong: [own(PYRAMID, CUT.with(3, [2, 1, 4]))],
    right: [own(PYRAMID, RECUT), own(PYRAMID, CUT.map((face) => face.toReversed()))] },
  { name: 'a boundary', task: 'boundary', input: PYRAMID,
    wrong: [WHOLE.slice(0, -1), CUT.slice(1), CUT.with(0, [0, 2, 4])],
    right: [RECUT, lists(`0 2 1 3, ${SIDES}`)] },
  { name: 'a flat list of Delaunay triangles', task: 'delaunay', input: SITES,
    wrong: lists('0 1 4 0 4 2 0 2 3, 0 1 2 1 4 2'),
    right: lists('0 1 2 0 2 3 1 4 2, 2 1 4 3 1 0 1 2 3') },
  { name: 'Delaunay triangles as coordinates', task: 'delaunay', input: SITES,
    wrong: [at(SITES, lists('0 1 2, 1 2 4')), at(SITES, lists('0 1 2, 1 2 4, 0 1 3'))],
    right: [at(SITES, lists('0 1 3 0, 1 2 3 1, 1 2 4 1'))] },
  { name: 'Voronoi vertices', task: 'voronoi', input: SITES,
    wrong: [lists('2 2'), lists('2 2, 6.67 2'), lists(`2 2, 2 2, ${20 / 3} 2, ${20 / 3} 2`)],
    right: [lists('6.6666667 2, 2 2')] },
  { name: 'a Voronoi vertex that is off along a flat arc', task: 'voronoi', input: lists('0 0, 16 0, 8 1'),
    wrong: [lists('8 -31.5002')], right: [lists('8 -31.5')] },
  { name: 'exact Voronoi vertices', task: 'voronoi', input: SITES, domain: { arithmetic: 'exact' }, withoutCpp: true,
    wrong: [lists(`2 2, ${20 / 3} 2`)], right: [[['40/6', 2], [2, 2]]] },
  { name: 'a rounded volume', task: 'volume', input: PYRAMID,
    wrong: [26.67, -80 / 3], right: [80 / 3, 26.666667] },
  { name: 'an exact volume', task: 'volume', input: PYRAMID, domain: { arithmetic: 'exact' }, withoutCpp: true,
    wrong: [80 / 3], right: ['80/3', '160/6'] },
  { name: 'exact facets with an equation', task: 'facets', input: V('1 0 0 1, 1 3 0 1, 1 0 2 1'),
    wrong: [marked('-1 0 0 1, 0 1 0 0, 0 0 1 0', 0), marked('-1 0 0 1, 0 1 0 0, 0 0 1 0, 6 -2 -3 0'), marked('-1 0 0 1, 0 1 0 0, 0 2 0 0, 0 0 1 0, 6 -2 -3 0', 0)],
    right: [marked('0 -2 -3 6, 2 0 0 -2, 0 5 0 0, -1 0 1 1', 1)] },
  { name: 'the equations of a point', task: 'facets', input: V('1 2 3'),
    wrong: [marked('-2 1 0', 0)], right: [marked('-5 1 1, 1 1 -1', 0, 1)] },
  { name: 'rounded facets', task: 'facets', input: V('1 0 0, 1 3 0, 1 0 2'), domain: FLOAT,
    wrong: [lists('0 1 0, 0 0 1'), lists('0 1 0, 0 0 1, 5.99 -2 -3'), lists('0 1 0, 0 0 1, 6.01 -2 -3')],
    right: [lists('1 -0.33333333 -0.5, 1e-9 7 0, 0 0 1, 1 0 0')] },
  { name: 'the exact rays of a cone', task: 'vertices', input: H('0 1 0, 0 -1 2'),
    wrong: [lists('1 0 0, 0 0 1'), lists('1 1 1, 0 0 1, 0 2 1'), lists('1 0 0, 1 0 0, 0 0 1, 0 2 1')],
    right: [lists('0 0 3, 0 4 2'), lists('0 2 1, 1 0 0, 0 0 1')] },
  { name: 'rounded vertices and rays', task: 'vertices', input: H('-1 3 0, 0 0 1, -2 1 1'), domain: FLOAT,
    wrong: [lists('1 2 0, 0 1 0, 0 0 1'), lists(`1 2 0, 1 ${1 / 3} ${5 / 3}, 0 1 0`)],
    right: [lists('0 0 9, 1 0.33333333 1.66666667, 1 2 0, 0 0.5 1e-9')] },
  { name: 'an irredundant system', task: 'irredundant', input: H('0 1 0, 0 0 1, 4 -1 -1, 9 -1 0'),
    wrong: [lists('0 1 0, 0 0 1, 4 -1 -1, 9 -1 0'), lists('0 1 0, 0 0 1, 9 -1 0')],
    right: [lists('8 -2 -2, 0 0 1, 0 1 0')] },
  { name: 'a projection', task: 'projection', input: H('0 1 0, 0 0 1, 6 -2 -3'), keep: [2],
    wrong: [lists('0 1, 3 -1')], right: [lists('4 -2, 0 3')] },
  { name: 'an exact arrangement', task: 'arrangement', input: H('0 1 0, 0 0 1, 1 -2 -1'),
    wrong: [lists('1 0 0, 1 0 1')], right: [lists('2 1 0, 1 0 1, 1 0 0')] },
  { name: 'a rounded arrangement', task: 'arrangement', input: H('0 1 0, 0 0 1, 1 -3 -1'), domain: FLOAT,
    wrong: [lists('1 0 0, 1 0 1, 1 0.33 0')], right: [lists('1 0.33333333 0, 1 0 1, 1 0 0')] },
  { name: 'edges', task: 'edges', input: V('1 0 0, 1 1 0, 1 1 1, 1 0 1'),
    wrong: [lists('0 1, 1 2, 2 3, 0 2'), lists('0 1, 1 2, 2 3, 0 3, 3 0')], right: [lists('3 2, 1 0, 3 0, 1 2')] },
  { name: 'faces', task: 'faces', input: V('1 0 0, 1 1 0, 1 0 1'),
    wrong: [{ ...TRIANGLE, dimensions: [-1, 0, 0, 0, 1, 1, 1, 3] }],
    right: [{ faces: TRIANGLE.faces.map((face) => face.toReversed()).reverse(), dimensions: [2, 1, 1, 1, 0, 0, 0, -1] }] },
  { name: 'covectors', task: 'covectors', input: H('1 0'),
    wrong: [{ covectors: ['0', '+', '-'], arcs: [[0, 1]] }],
    right: [{ covectors: ['-', '0', '+'], arcs: lists('1 2, 1 0') }] },
  { name: 'completeness', task: 'completeness', input: V('1 0 0, 1 1 0, 1 0 1'), wrong: [false], right: [true] },
];
