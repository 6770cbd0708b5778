import Delaunator from 'delaunator';
import { expect, test } from 'vitest';
import { tuples } from '../core/arithmetic/combinatorics.js';
import { range } from '../core/lists.js';
import { Dice } from '../generators/dice.js';
import { turned } from '../generators/doubles.js';
import { fromPoints, verify } from '../library/index.js';
import { testWith } from '../testing/peers.js';
import { cloud, FLOAT, judgeOf } from '../testing/sites.js';
import { importFromBuild, workspace } from '../testing/workspace.js';

const SITES =
  'V-representation\nbegin\n5 3 rational\n1 0 0\n1 1/3 0\n1 1/3 1/7\n1 0 1/7\n1 1 1\nend\n';

/** The rows of numbers that a program of Qhull prints under its counts. */
function qhull(command, points) {
  const input = [points[0].length, points.length, ...points.map((point) => point.join(' '))];
  const { out } = workspace().shell(command, { input: input.join('\n') });
  const rows = out
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  return rows.filter(({ length }) => length > 1);
}

for (const [task, command] of [
  ['delaunay', 'qdelaunay Qt i'],
  ['delaunay', 'qdelaunay Qt Qz i'],
  ['voronoi', 'qvoronoi p'],
]) {
  testWith('qdelaunay', 'qvoronoi')(
    `${command} passes on clouds, and fails with any one row removed`,
    () => {
      for (const [d, count] of [
        [2, 24],
        [3, 13],
        [4, 9],
      ]) {
        const points = cloud(command.length, count, d);
        const [judge, answer] = [judgeOf(task, points, FLOAT), qhull(command, points)];
        expect(judge(answer).status).toBe('pass');
        const verdicts = answer.map((_, k) => judge(answer.toSpliced(k, 1)));
        expect(
          new Set(verdicts.map(({ status, witness }) => `${status} ${witness?.type}`)),
        ).toEqual(new Set(['wrong missing']));
      }
    },
  );
}

testWith('qdelaunay', 'qvoronoi')(
  "Qhull's flat cells and repeated vertices on grids are no alarm",
  () => {
    const grid = [...tuples(range(3), 3)];
    expect(judgeOf('delaunay', grid)(qhull('qdelaunay Qt i', grid)).status).not.toBe('pass');
    for (const points of [grid, turned(grid, Dice.seeded(4))]) {
      for (const command of ['qdelaunay Qt i', 'qdelaunay QJ i', 'qvoronoi p', 'qvoronoi Qt p']) {
        const judge = judgeOf(command.slice(1).split(' ')[0], points, FLOAT);
        expect(judge(qhull(command, points)).status).toBe('pass');
      }
    }
  },
);

test("the library proves delaunator's triangles, and refutes them less one", () => {
  const points = cloud(9, 2000, 2);
  const { triangles } = Delaunator.from(points);
  const status = (answer) => verify(fromPoints(points), answer, { task: 'delaunay' }).status;
  expect([status(triangles), status(triangles.slice(3))]).toEqual(['pass', 'wrong']);
});

test.each([
  ['delaunay', /\[\s*2,\s*3,\s*4\s*\]/],
  ['voronoi', /"1\/6",\s*"1\/14"/],
])('what solve prints for %s is verified, with or without the task', (task, printed) => {
  const { run, write } = workspace({ 'sites.ext': SITES });
  const { out } = run('solve', 'sites.ext', '--task', task);
  expect(out).toMatch(printed);
  write('out.json', out);
  expect(run('verify', 'sites.ext', 'out.json', '--task', task).code).toBe(0);
  expect(run('verify', 'sites.ext', 'out.json')).toMatchObject({
    code: 0,
    err: expect.stringContaining(task),
  });
});

test('a failure is shrunk, and shown beside a right answer in the same shape', () => {
  const { run } = workspace({
    'm.mjs': `${importFromBuild('algorithm', 'library/index.js')}
const work = { count() {}, peak() {} };
export default { name: 'm', delaunay: (points) => [...algorithm('lifted-hull').delaunay(points, work)].slice(0, 1).flat() };`,
  });
  const { code, out } = run(
    'check',
    'm.mjs',
    '--class',
    'wheel',
    '--runs',
    '2',
    '--min-dimension',
    '2',
    '--max-dimension',
    '2',
    '--threads',
    '1',
  );
  expect(code).toBe(1);
  expect(out).toMatch(/This input has 4 rows/);
  expect(out).toMatch(/A right answer: +\[(\d, ){5,8}\d\]/);
});

test('both built-ins are benchmarked on the same sites', () => {
  const flags = [
    '--task',
    'voronoi',
    '--sweep',
    'grid 3 2 V',
    '--sample-time',
    '0.01',
    '--timeout',
    '60',
  ];
  const { code, out } = workspace().run(
    'bench',
    'lifted-hull',
    'lifted-search',
    '--processes',
    '2',
    ...flags,
  );
  expect([code, out]).toEqual([0, expect.stringContaining('lifted-search')]);
});
