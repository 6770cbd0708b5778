// Answers to the tasks on points, in files as other programs write them.
import { expect, test } from 'vitest';
import { testWith } from '../testing/peers.js';
import { BIN, workspace } from '../testing/workspace.js';

const PLANE = 'x,y\n0,0\n6,0\n2,1\n6,4.5\n0,3\n';
const SPACE = 'x,y,z\n0,0,0\n3,0,0\n0,3,0\n0,0,3\n0.5,0.5,0.5\n';
const off = (...faces) =>
  `OFF\n4 4 0\n0 0 0\n3 0 0\n0 3 0\n0 0 3\n${faces.map((face) => `3 ${face}\n`).join('')}`;
const OUTWARD = ['0 2 1', '0 1 3', '0 3 2', '1 2 3'];
const reversed = (face) => face.split(' ').reverse().join(' ');

function verify(input, answer, ...flags) {
  const { code, out, err } = workspace({ 'input.csv': input, answer }).run(
    'verify',
    'input.csv',
    'answer',
    ...flags,
  );
  return { code, said: err + out };
}

test.each([
  ['indices in a line', '0 1 3 4', [], 0],
  ['indices in a column', '3\n4\n0\n1\n', ['--answer-format', 'table'], 0],
  ['indices from 1, which the last point gives away', '1 2 4 5', [], 0],
  ['the same, said to be from 0', '1 2 4 5', ['--index-base', '0'], 1],
  ['coordinates under headings, closed', 'x;y\n0;0\n6;0\n6;4,5\n0;3\n0;0\n', [], 0],
  ['an array that NumPy has printed', 'array([0, 1,\n 3, 4], dtype=int32)', [], 0],
  ['flat coordinates', '[0, 0, 6, 0, 6, 4.5, 0, 3]', [], 0],
  ['a dent', '[0, 2, 1, 3, 4]', [], 1],
  ['the other way round than declared', '[0, 1, 3, 4]', ['--orientation', 'cw'], 1],
])('a ring as %s', (_, answer, flags, code) => {
  expect(verify(PLANE, answer, '--task', 'ring', ...flags).code).toBe(code);
});

test('a count that could be an index is taken for a count, and that is said', () => {
  expect(verify(PLANE, '4\n0\n1\n3\n4\n', '--task', 'extreme')).toEqual({
    code: 0,
    said: expect.stringContaining('4 is taken for a count'),
  });
  expect(verify(PLANE, '3\n0\n1\n4\n', '--task', 'extreme').code).toBe(1);
  expect(verify(PLANE, '3\n0\n1\n4\n', '--task', 'extreme', '--answer-format', 'table').code).toBe(
    0,
  );
});

test.each([
  ['0.0', 0],
  ['0.5', 1],
  ['0.00000000000000000001', 1],
])('a boundary with the index %s ends with %i', (first, code) => {
  const edges = `[[${first}, 1.0], [1.0, 3.0], [3.0, 4.0], [4.0, 0.0]]`;
  expect(verify(PLANE, edges, '--task', 'boundary').code).toBe(code);
});

test('a boundary may count from 1 too', () => {
  const edges = '1 2\n2 4\n4 5\n5 1\n';
  expect(
    [[], ['--index-base', '0']].map(
      (flags) => verify(PLANE, edges, '--task', 'boundary', ...flags).code,
    ),
  ).toEqual([0, 1]);
});

test('orientation is remarked on unasked, and judged for a mesh', () => {
  const [inward, mixed] = [off(...OUTWARD.map(reversed)), off(...OUTWARD.with(0, '0 1 2'))];
  expect(verify(SPACE, off(...OUTWARD)).said).not.toContain('--task mesh');
  expect(verify(SPACE, inward)).toEqual({ code: 0, said: expect.stringContaining('point inward') });
  expect(verify(SPACE, mixed)).toEqual({ code: 0, said: expect.stringContaining('not all point') });
  const asMesh = (answer, ...flags) => verify(SPACE, answer, '--task', 'mesh', ...flags).code;
  expect([
    asMesh(inward),
    asMesh(inward, '--orientation', 'inward'),
    asMesh(mixed, '--orientation', 'either'),
  ]).toEqual([1, 0, 1]);
});

test('the task is told where one fits, and the choices are named where more do', () => {
  expect(verify(SPACE, '4\n3\n2\n1\n0\n')).toEqual({
    code: 0,
    said: expect.stringContaining('the task extreme'),
  });
  expect(verify(SPACE, '4.5')).toEqual({
    code: 0,
    said: expect.stringContaining('the task volume'),
  });
  expect(verify(PLANE, 'POLYGON ((0 0, 6 0, 6 4.5, 0 3, 0 0))')).toEqual({
    code: 0,
    said: expect.stringContaining('the task ring'),
  });
  expect(verify(PLANE, '0 1 3 4')).toEqual({
    code: 2,
    said: expect.stringContaining('--task ring or --task extreme'),
  });
  expect(verify(SPACE, JSON.stringify(OUTWARD.map((face) => face.split(' ').map(Number))))).toEqual(
    {
      code: 2,
      said: expect.stringContaining('--task boundary or --task mesh'),
    },
  );
});

test.each(['ring', 'extreme', 'delaunay', 'voronoi', 'volume', 'irredundant'])(
  'what solve prints for %s is an answer for verify',
  (task) => {
    const { shell } = workspace({ 'input.csv': PLANE.replace('4.5', '4.1') });
    const line = `'${BIN}' solve input.csv --task ${task} | '${BIN}' verify input.csv - --task ${task}`;
    expect(shell(line)).toMatchObject({ code: 0, out: expect.stringMatching(/^pass/) });
  },
);

test('a flat list may be longer than any row', () => {
  const points = Array.from({ length: 600 }, (_, i) => [i, i * i]);
  const input = `x,y\n${points.join('\n')}`;
  expect(verify(input, JSON.stringify(points.flat()), '--task', 'ring').code).toBe(0);
});

testWith('qconvex', 'rbox')("Qhull's lists are answers as it prints them", () => {
  const { shell } = workspace();
  shell('rbox 30 D3 t5 > cloud');
  const calls = [
    ['qconvex i', 'boundary'],
    ['qconvex Fv', 'boundary'],
    ['qconvex i', 'mesh --orientation inward'],
    ['qconvex Fx', 'extreme'],
    ['qconvex p', 'extreme'],
    ['qdelaunay Qt i', 'delaunay'],
    ['qvoronoi p', 'voronoi'],
  ];
  const failing = calls.filter(
    ([call, task]) =>
      shell(`${call} < cloud | '${BIN}' verify cloud - --float --task ${task}`).code !== 0,
  );
  expect(failing).toEqual([]);
});
