import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { exact, fromDouble } from '../../core/arithmetic/numbers.js';
import { testWith } from '../../testing/peers.js';
import { H, V } from '../../testing/polyhedra.js';
import { ROOT, workspace } from '../../testing/workspace.js';
import { start } from '../competitor.js';

const test = testWith('c++');
const LIMITS = { seconds: 60, memoryMegabytes: 1000, outputMegabytes: 8 };
const STRICTLY = '-std=c++17 -Wall -Wextra -pedantic -Wshadow -Wconversion -Werror';

test('the header carries each type of question and answer, and survives what code does', async () => {
  const { shell, path } = workspace();
  const [header, probe] = [join(ROOT, 'examples'), join(ROOT, 'testing/header-probe.cpp')];
  expect(shell(`c++ ${STRICTLY} -I '${header}' '${probe}'`)).toMatchObject({ code: 0, err: '' });
  const runner = await start({ process: `exec '${path('a.out')}'` }, LIMITS);
  onTestFinished(() => runner.close());
  const ask = (task, input) => runner.ask(task, input, LIMITS);
  const answer = async (task, input) => (await ask(task, input)).answer;
  const exactly = (rows) => rows.map((row) => row.map((x) => exact(x).toFraction()));

  expect(runner).toMatchObject({ name: 'probe', language: 'cpp', timed: true });
  expect(runner.domain.byTask).toMatchObject({
    ring: { maxRows: 9, minDimension: 2, maxDimension: 2, orientation: 'cw' },
    mesh: { minDimension: 3, maxDimension: 3, arithmetic: 'float32' },
    extreme: { integerBits: 16 },
    vertices: { arithmetic: 'float' },
  });
  expect(runner.domain.byTask.facets).toEqual({ maxRows: 9 });

  const doubles = [
    [0.1, -5e-324],
    [2 ** 60, Number.MAX_VALUE],
    [1 / 3, 1e-7],
  ];
  for (const task of ['ring', 'boundary'])
    expect(exactly(await answer(task, doubles))).toEqual(exactly(doubles));
  expect(await answer('mesh', [[Math.fround(0.1), 2, -3]])).toEqual({
    vertices: [['0.100000001490116119384765625', '2', '-3']],
    faces: [[0]],
  });
  expect(await answer('extreme', [[-32768, 5]])).toEqual([[-32768, 5]]);
  const long = `-${10n ** 30n}/7`;
  expect(await answer('facets', { ...V(`0 ${long}`), linearity: [0] })).toEqual({
    rows: [['0', long]],
    linearity: [0],
  });
  const rows = doubles.map((row) => row.map(fromDouble));
  expect(exactly(await answer('vertices', { ...H('1 1'), rows }))).toEqual(exactly(doubles));
  expect(await answer('completeness', { facets: [[0], []] })).toBe(true);

  const { reals, ...others } = await answer('volume', [[0]]);
  expect(exactly([reals.slice(0, 3)])).toEqual(
    exactly([[Math.fround(0.1), `${2n ** 60n + 1n}/${2n ** 60n}`, Number.MAX_VALUE]]),
  );
  expect(reals.slice(3)).toEqual(['NaN', '-Infinity']);
  expect(others).toEqual({
    integers: [`${-(2n ** 63n)}`, `${2n ** 64n - 1n}`, -7, 0],
    pairs: [
      [1, 2],
      [3, 4],
    ],
    flags: [true, false],
    printed: '1/3',
  });

  expect(await ask('volume', [[1]])).toMatchObject({ reason: 'it is "flat"\n\\', refused: true });
  expect(await ask('volume', [[3]])).toMatchObject({ status: 'crash', refused: true });
  for (const [task, input, reason] of [
    ['volume', [[2]], /range|vector/],
    ['mesh', [[0.1, 0, 0]], /cannot hold 0.1/],
    ['ring', [[1, 2, 3]], /another dimension/],
    ['arrangement', H('1 1'), /given a hullcheck::Representation/],
  ])
    expect(await ask(task, input)).toEqual({
      status: 'crash',
      reason: expect.stringMatching(reason),
      stderr: '',
    });
  expect(await ask('volume', [[4]])).toMatchObject({ inputChanged: true });
  expect(await ask('volume', [[6]])).toMatchObject({
    answer: { read: -1 },
    stderr: '{ab',
    inputChanged: false,
  });
  expect(await ask('volume', [[5]])).toMatchObject({
    reason: 'killed by SIGABRT',
    stderr: 'last words',
  });
});

// testing/package.test.ts runs it.
test('what init writes compiles with no warning, and is not mistaken for a module', () => {
  const { run, shell, read } = workspace();
  const [, compile] = /Run "(.*) && /.exec(run('init', '--language', 'cpp', '--github').out);
  expect(read('.github/workflows/hullcheck.yml')).toContain(`- run: ${compile}\n      - uses: `);
  expect(shell(`${compile} ${STRICTLY} -O0`)).toMatchObject({ code: 0, err: '' });
  for (const file of ['hullcheck_adapter.cpp', './hullcheck_adapter'])
    expect(run('check', file)).toMatchObject({ code: 2, err: expect.stringMatching(/--process/) });
});
