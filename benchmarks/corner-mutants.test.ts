import { expect, test } from 'vitest';
import { isFailure } from '../core/verdict.js';
import { runCheck } from '../suites/check/run.js';
import { withDefaults } from '../suites/settings.js';
import { extreme } from '../tasks/extreme.js';
import { allClassesOf } from '../tasks/task.js';
import { CORNER_MUTANTS } from './corner-mutants.js';

test('a short check catches each mutant of rings, meshes and extreme points', {
  timeout: 400_000,
}, async () => {
  // Two classes take most of the time, and no mutant needs them.
  const classes = allClassesOf(extreme)
    .map(({ name }) => name)
    .filter((name) => name !== 'large-output' && name !== 'many-corners');
  const { run } = await runCheck({
    competitors: CORNER_MUTANTS.map((object) => ({ object })),
    settings: withDefaults({ seed: 1, runs: 64, classes }),
    acceptFailures: true,
  });
  const isNarrow = ({ cases }) =>
    cases.some(({ status }) => isFailure(status)) &&
    cases.filter(({ status }) => status === 'pass').length > 0.7 * cases.length;
  expect(CORNER_MUTANTS.filter((_, i) => !isNarrow(run.suites[i])).map(({ name }) => name)).toEqual(
    [],
  );
});
