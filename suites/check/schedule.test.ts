// The clock is a fake one, which only the calls of the implementation move on.
import { expect, onTestFinished, test, vi } from 'vitest';
import { conclusion, runOutcome } from '../../reports/summary.js';
import { BUILT_INS } from '../../tasks/built-ins.js';
import { Subject } from '../../tasks/facts/subject.js';
import { family } from '../../testing/polyhedra.js';
import { withDefaults } from '../settings.js';
import { runCheck } from './run.js';

const RIGHT = BUILT_INS.find(({ name }) => name === 'double-description');

/** Each call takes a second. */
async function timed(time, solvers, request = {}) {
  vi.useFakeTimers({ toFake: ['Date', 'performance'] });
  onTestFinished(() => vi.useRealTimers());
  const started = Date.now();
  const competitors = solvers.map((functions, i) => {
    const slow = Object.entries(functions).map(([task, solve]) => [
      task,
      (...call) => {
        vi.advanceTimersByTime(1000);
        return solve(...call);
      },
    ]);
    return { object: { name: `m${i}`, ...Object.fromEntries(slow) } };
  });
  const settings = withDefaults({ time, timeout: 4 });
  const outcome = await runCheck({ competitors, settings, ...request });
  return { ...outcome, seconds: (Date.now() - started) / 1000 };
}

const wrongFrom = (rows) => (input, work) =>
  input.rows.length >= rows ? [] : RIGHT.facets(input, work);

test('the time bounds shrinking, and what is not shrunk is reported as it stands', async () => {
  const { run, seconds } = await timed(6, [{ facets: wrongFrom(4) }]);
  expect(seconds).toBeLessThanOrEqual(6 + 4);
  expect(runOutcome(run)).toBe('fail');
  expect(run.suites[0].findings).toMatchObject([{ isLate: true, verdict: { status: 'wrong' } }]);
});

test('a failure leaves time to shrink it', async () => {
  const { run, seconds } = await timed(60, [{ facets: () => [[-1]] }]);
  expect(seconds).toBeLessThanOrEqual(60);
  expect(run.suites[0].findings).toMatchObject([{ rows: 1, dimension: 1, reproduces: 'first' }]);
  expect(run.suites[0].findings[0].isLate).toBeUndefined();
});

test('implementations that pass share nearly all of the time', async () => {
  const { run, seconds } = await timed(21, [{ facets: RIGHT.facets }, { facets: RIGHT.facets }]);
  expect(runOutcome(run)).toBe('pass');
  expect([seconds, ...run.suites.map(({ cases }) => cases.length)]).toEqual([20, 10, 10]);
});

test('a task that got no turn is no pass', async () => {
  const { facets, vertices } = RIGHT;
  const { run, seconds } = await timed(0.5, [
    { facets, vertices },
    { facets, vertices },
  ]);
  expect(seconds).toBeLessThanOrEqual(0.5 + 4);
  expect(conclusion(run)).toMatch(/^Inconclusive: 3 passed, 1 inconclusive/);
});

test('stored cases that got no turn are no pass, and known failures stay on their list', async () => {
  const subjects = [2, 3, 4, 5, 6].map(
    (d) => new Subject({ task: 'facets', input: family(`simplex ${d}`, 'V') }),
  );
  const known = subjects.map((subject) => ({ implementation: 'm0', status: 'wrong', subject }));
  const outcome = await timed(0.5, [{ facets: () => [] }], { known });
  expect(runOutcome(outcome.run)).toBe('inconclusive');
  expect(outcome.run.suites[0].stale).toEqual([]);
  expect(outcome.known).toHaveLength(5);
  expect(outcome.seconds).toBeLessThanOrEqual(0.5 + 4);
});
