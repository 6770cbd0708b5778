import { expect, test } from 'vitest';
import { runCheck } from '../suites/check/run.js';
import { withDefaults } from '../suites/settings.js';
import { catchOf, hunt } from './hunt.js';
import { TEXTBOOK_CODE, TEXTBOOK_MUTANTS } from './textbook-mutants.js';

const SLOW = { timeout: 400_000 };

test('with no slip, each algorithm passes a case of every class', SLOW, async () => {
  const results = await hunt(TEXTBOOK_CODE, { runs: 63 });
  const failing = TEXTBOOK_CODE.filter((_, i) => results[i].cases || results[i].passed < 63);
  expect(failing.map(({ name }) => name)).toEqual([]);
});

test('the default check catches each slip', SLOW, async () => {
  const results = await hunt(TEXTBOOK_MUTANTS);
  expect(TEXTBOOK_MUTANTS.length).toBeGreaterThanOrEqual(20);
  expect(TEXTBOOK_MUTANTS.filter((_, i) => !results[i].cases).map(({ name }) => name)).toEqual([]);
});

test('a hunt finds what a check finds', async () => {
  const [mutants, settings] = [TEXTBOOK_MUTANTS.slice(0, 3), { runs: 21, seed: 4 }];
  const { run } = await runCheck({
    competitors: mutants.map((object) => ({ object })),
    settings: withDefaults(settings),
  });
  const results = await hunt(mutants, { ...settings, passes: Infinity, shrinks: true });
  expect(results).toEqual(run.suites.map(catchOf));
  expect(results.some(({ findings }) => findings > 0)).toBe(true);
});
