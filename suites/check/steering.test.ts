// The search that follows the proven error.
import { expect, test } from 'vitest';
import { monotoneChain } from '../../algorithms/baselines/monotone-chain.js';
import { homogeneous } from '../../algorithms/baselines/points.js';
import { isFailure } from '../../core/verdict.js';
import { Counters } from '../../core/work.js';
import { mergeRuns } from '../../reports/merge.js';
import { withDefaults } from '../settings.js';
import { runCheck } from './run.js';

const exact = (points) => monotoneChain(homogeneous(points), new Counters());

/** Merges points that are closer than this share of the size. Its error is up to that share. */
function welding(share, domain = {}) {
  const ring = (points) => {
    const columns = [0, 1].map((j) => points.map((point) => point[j]));
    const size = Math.hypot(...columns.map((xs) => Math.max(...xs) - Math.min(...xs)));
    const kept = points.filter(([x, y], i) =>
      points.slice(0, i).every(([u, v]) => Math.hypot(x - u, y - v) > share * size),
    );
    return exact(kept).map((i) => kept[i]);
  };
  return { name: 'welding', domain, ring };
}

async function check(object, { shard, ...settings } = {}) {
  const { run } = await runCheck({
    competitors: [{ object }],
    settings: withDefaults({ classes: ['ulp-apart'], runs: 56, ...settings }),
    acceptFailures: true,
    shard,
  });
  const { cases } = run.suites[0];
  return { run, cases, steered: cases.filter(({ origin }) => origin === 'steered') };
}

test.each([1, 2, 3])(
  'an error of one ulp is followed past the allowance, seed %d',
  async (seed) => {
    const { cases } = await check(welding(2e-6), { seed });
    const failures = cases.filter(({ status }) => isFailure(status));
    expect([...new Set(failures.map(({ origin }) => origin))]).toEqual(['steered']);
  },
);

test('an error that stays within the allowance is followed, and is no failure', async () => {
  const { cases, steered } = await check(welding(1e-7));
  expect(cases.filter(({ status }) => status !== 'pass')).toEqual([]);
  expect(Math.max(...steered.map(({ error, allowed }) => error / allowed))).toBeGreaterThan(0.01);
});

test('exact answers cost no further case', async () => {
  const { cases, steered } = await check({ name: 'exact', ring: exact }, { runs: 14 });
  expect([cases.length >= 14, steered]).toEqual([true, []]);
});

test('steered cases stay in the domain', async () => {
  const { steered } = await check(welding(1e-7, { distinctPoints: true, maxRows: 24 }));
  expect(steered.length).toBeGreaterThan(20);
  expect(steered.filter(({ status }) => status === 'unsupported')).toEqual([]);
});

test('shards steer as the whole run does', async () => {
  const object = welding(2e-6);
  const whole = await check(object, { runs: 21 });
  const shards = await Promise.all(
    [1, 2].map((index) => check(object, { runs: 21, shard: { index, count: 2 } })),
  );
  expect(whole.steered.length).toBeGreaterThan(0);
  expect(mergeRuns(shards.map(({ run }) => run)).suites[0].cases).toEqual(whole.cases);
});
