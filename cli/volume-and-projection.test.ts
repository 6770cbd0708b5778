import { expect, test } from 'vitest';
import { readCase, writeCase } from '../formats/case-file.js';
import { writeCdd } from '../formats/cdd-writer.js';
import { H, V } from '../testing/polyhedra.js';
import { importFromBuild, workspace } from '../testing/workspace.js';

const WEDGE = H('0 1 0 0, 0 0 1 0, 0 0 0 1, 5 -1 -2 -3, 9 -1 0 0');
const FILES = {
  'wedge.ine': writeCdd(WEDGE),
  'wedge.ext': writeCdd(V('1 0 0 0, 1 5 0 0, 1 0 5/2 0, 1 0 0 5/3, 1 1 1/2 1/3')),
};

test.each([
  ['wedge.ine', ['--task', 'volume'], /^125\/36\n$/],
  ['wedge.ext', ['--task', 'volume'], /^125\/36\n$/],
  ['wedge.ext', ['--task', 'irredundant'], /^V-representation\nbegin\n4 4 /],
  ['wedge.ine', ['--task', 'projection', '--keep', '3,1'], /^5 -3 -1$/m],
])('what solve prints for %s %j is verified', (file, flags, printed) => {
  const { run, write } = workspace(FILES);
  const { out } = run('solve', file, ...flags);
  expect(out).toMatch(printed);
  write('out', out);
  expect(run('verify', file, 'out', ...flags).code).toBe(0);
});

test('an unbounded set has no volume', () => {
  const { run } = workspace({ 'ray.ine': writeCdd(H('0 1')), out: '1' });
  for (const words of [
    ['solve', 'ray.ine'],
    ['verify', 'ray.ine', 'out'],
  ])
    expect(run(...words, '--task', 'volume')).toMatchObject({
      code: 2,
      err: expect.stringContaining('unbounded'),
    });
});

test('a projection without --keep is a usage error', () => {
  expect(workspace(FILES).run('solve', 'wedge.ine', '--task', 'projection')).toMatchObject({
    code: 2,
    err: expect.stringContaining('--keep'),
  });
});

test('a case file holds what is kept, in order', () => {
  const text = writeCase({ task: 'projection', input: WEDGE, keep: [3, 1] });
  expect(text).toMatch(/^\* hullcheck case, format 1\n\* task: projection\n\* keep: 3 1\n/);
  expect(readCase(text).keep).toEqual([3, 1]);
  expect(() => readCase(text.replace('keep: 3 1', 'keep: -3 1'))).toThrow(/"keep" must list/);
});

test('a failing projection is shrunk with its keep, saved and replayed', () => {
  const space = workspace({
    'm.mjs': `${importFromBuild('hullOfShadows', 'algorithms/baselines/elimination/two-hulls.js')}
export default { name: 'sorts', projection: ({ polyhedron, keep }, work) => hullOfShadows({ polyhedron, keep: keep.toSorted() }, work) };`,
  });
  expect(
    space.run('check', 'm.mjs', '--class', 'dimension-6', '--runs', '4', '--threads', '1').code,
  ).toBe(1);
  const file = `hullcheck-out/failures/${space.list('hullcheck-out/failures')[0]}`;
  const { keep, input } = readCase(space.read(file));
  expect({ keep, dimension: input.dimension, rows: input.rows.length }).toEqual({
    keep: [2, 1],
    dimension: 2,
    rows: 1,
  });
  expect(space.run('replay', file, 'm.mjs').code).toBe(1);
  expect(space.run('replay', file, 'fourier-motzkin').code).toBe(0);
});

test('a benchmark chooses what a projection keeps', () => {
  const space = workspace();
  const flags = [
    '--task',
    'projection',
    '--sweep',
    'cube 3',
    '--sample-time',
    '0.01',
    '--timeout',
    '60',
  ];
  expect(space.run('bench', 'two-hulls', '--processes', '2', ...flags)).toMatchObject({
    code: 0,
    out: expect.stringContaining('cube 3 H'),
  });
});
