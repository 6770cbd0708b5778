import { expect, test } from 'vitest';
import { fromPoints, verify } from '../library/index.js';
import { plain } from '../runners/adapters/wire.js';
import { importFromBuild, workspace } from '../testing/workspace.js';
import { Subject } from './facts/subject.js';
import { taskNamed } from './index.js';

const KITE = [
  [10.5, 20],
  [13, 21],
  [12, 21],
  [11, 25],
  [9, 21],
];
const PYRAMID = [...KITE.map((point) => [...point, 7]), [11, 22, 9.25]];
const at = (points, list) => list.map((i) => points[i]);
const RING = at(KITE, [0, 1, 3, 4, 0]);
const TRIANGLES = [0, 4, 3, 0, 3, 1, 0, 1, 5, 1, 3, 5, 3, 4, 5, 4, 0, 5];
const FACES = [[0, 4, 3, 1], ...[6, 9, 12, 15].map((k) => TRIANGLES.slice(k, k + 3))];

test.each([
  ['ring', 'a typed array', Uint32Array.of(0, 1, 3, 4)],
  ['ring', 'closed coordinates', RING],
  ['ring', 'flat coordinates', RING.flat()],
  ['ring', 'objects', RING.map(([x, y]) => ({ x, y }))],
  ['ring', 'a nested ring', [RING]],
  ['ring', 'nested indices', [[0, 1, 3, 4]]],
  ['ring', 'a GeoJSON polygon', { type: 'Polygon', coordinates: [RING] }],
  ['ring', 'one face', { vertices: KITE, faces: [[0, 1, 3, 4]] }],
  ['mesh', 'loops', FACES],
  ['mesh', 'flat triangles', Uint16Array.from(TRIANGLES)],
  ['mesh', 'loops of coordinates', FACES.map((face) => at(PYRAMID, face))],
  ['mesh', 'flat vertices and faces', { vertices: PYRAMID.flat(), faces: TRIANGLES }],
  ['extreme', 'indices', [5, 4, 3, 1, 0]],
  ['extreme', 'coordinates', at(PYRAMID, [5, 4, 3, 1, 0])],
])('%s takes %s, draws it, and shows a right answer like it', (task, _, answer) => {
  const input = fromPoints(task === 'ring' ? KITE : PYRAMID);
  const [subject, given] = [new Subject({ task, input }), plain(answer)];
  const { rightAnswer, sketch } = taskNamed(task);
  expect(verify(input, answer, { task }).status).toBe('pass');
  const { points, loops } = sketch(subject, given);
  expect(new Set([...points, ...loops.flat()].map(String)).size).toBe(task === 'ring' ? 4 : 5);
  const sizes = (value) => [value.faces ?? value.coordinates ?? value].flat(3).length;
  for (const orientation of ['ccw', 'cw']) {
    const right = plain(rightAnswer(subject, given, { orientation }));
    expect(verify(input, right, { task, orientation }).status).toBe('pass');
    if (given[0]?.x === undefined) expect(sizes(right)).toBe(sizes(given));
  }
});

test.each([
  ['ring', [RING, RING], /one ring, but the answer has 2/],
  ['ring', { vertices: KITE, faces: [[0], [1]] }, /one face, but the answer has 2/],
  ['ring', null, /must be a list/],
  ['ring', [[1, 2, 3], RING[0]], /3 coordinates/],
  ['mesh', [...FACES, []], /face 5 has no points/],
  ['mesh', TRIANGLES.slice(1), /groups of 3/],
  ['extreme', [0, 6], /index 6/],
])('%s says why %j is no answer', (task, answer, reason) => {
  const input = fromPoints(task === 'ring' ? KITE : PYRAMID);
  expect(verify(input, answer, { task })).toMatchObject({
    status: 'malformed',
    reason: expect.stringMatching(reason),
  });
  const right = taskNamed(task).rightAnswer(new Subject({ task, input }), answer, {});
  expect(verify(input, right, { task }).status).toBe('pass');
});

test('a ring needs the plane, and a mesh needs space', () => {
  expect(() => verify(fromPoints(PYRAMID), [], { task: 'ring' })).toThrow(/in the plane/);
  expect(() => verify(fromPoints(KITE), [], { task: 'mesh' })).toThrow(/in space/);
});

const cdd = (points) =>
  `V-representation\nbegin\n${points.length} ${points[0].length + 1} rational\n${points.map((point) => `1 ${point.map((x) => `${4 * x}/3`).join(' ')}\n`).join('')}end\n`;

test.each([
  ['ring', KITE],
  ['mesh', PYRAMID],
  ['extreme', PYRAMID],
])('%s is solved and verified by the commands', (task, points) => {
  const space = workspace({ 'in.ext': cdd(points) });
  space.write('out.json', space.run('solve', 'in.ext', '--task', task).out);
  space.write('less.json', JSON.stringify(space.json('out.json')[task].slice(1)));
  const codes = ['out.json', 'less.json'].map(
    (file) => space.run('verify', 'in.ext', file, '--task', task).code,
  );
  expect(codes).toEqual([0, 1]);
});

test('a benchmark proves and measures the built-in', () => {
  const args = ['--task', 'mesh', '--sweep', 'grid 3 3 V', '--timeout', '60'];
  expect(
    workspace().run('bench', ...args, '--sample-time', '0.01', '--processes', '2'),
  ).toMatchObject({
    code: 0,
    out: expect.stringContaining('facet-corners'),
  });
});

test('a check shrinks a throw on collinear points, unless the domain leaves them out', () => {
  const module = (domain) => `${importFromBuild('ringOf', 'algorithms/baselines/monotone-chain.js')}
export default { name: 'mine', domain: ${domain}, ring(points) {
  const hull = ringOf(points, { count() {} });
  if (hull.length < 3) throw new Error('no area');
  return hull;
} };`;
  const space = workspace({
    'any.mjs': module('{ minRows: 3, distinctPoints: true }'),
    'solid.mjs': module('{ fullDimensional: true }'),
  });
  const [any, solid] = ['any.mjs', 'solid.mjs'].map((file) =>
    space.run('check', file, '--runs', '30', '--threads', '1', '--timeout', '60'),
  );
  expect([any.code, solid.code]).toEqual([1, 0]);
  expect(any.out).toMatch(/ring: crash\n.* 3 (rows|points)/);
});

test('a flat mesh may be vertices with no face, and a solid one may not', () => {
  const status = (points, vertices) =>
    verify(fromPoints(points), { vertices, faces: [] }, { task: 'mesh' }).status;
  const line = [
    [0, 0, 0],
    [2, 2, 2],
    [1, 1, 1],
  ];
  const solid = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  expect([
    status(line, line.slice(0, 2)),
    status(line, line.slice(1)),
    status(solid, solid),
  ]).toEqual(['pass', 'wrong', 'wrong']);
  const short = { vertices: line.slice(1), faces: [] };
  expect(verify(fromPoints(line), short, { task: 'mesh' }).witness.message).toMatch(
    /^point 0 at \(0, 0, 0\) is a vertex(?!.*empty)/,
  );
});
