import { beforeAll, expect, test } from 'vitest';
import { distinct } from '../../../core/lists.js';
import { Counters } from '../../../core/work.js';
import { render } from '../../../reports/render.js';
import { callOf } from '../../../runners/adapters/answer-request.js';
import { BUILT_INS } from '../../../tasks/built-ins.js';
import { taskNamed } from '../../../tasks/index.js';
import { around, benchRun, failed } from '../../../testing/records.js';
import { workspace } from '../../../testing/workspace.js';
import { sizeOf } from '../digest.js';
import { sweepInstances } from '../instances.js';
import { testClaims } from './claims.js';
import { EXPERIMENTS } from './experiments.js';

const PLANNED = Object.values(EXPERIMENTS).flatMap((spec) => sweepInstances(spec, 1));
const counted = [];

// The counters are real. The times are made up by each test.
beforeAll(async () => {
  for (const { instance, subject, spec } of PLANNED)
    for (const name of spec.field) {
      const [work, builtIn] = [new Counters(), BUILT_INS.find((one) => one.name === name)];
      const question = subject.fact(taskNamed(instance.task).question);
      instance.outputSize = sizeOf(await callOf(builtIn, instance.task)(question, work));
      counted.push({ instance, name, counters: work.totals });
    }
}, 120_000);

function runWith(cellOf) {
  const run = {
    ...benchRun({ a: [around(1)] }),
    competitors: distinct(counted.map(({ name }) => name)).map((name) => ({ name })),
    instances: PLANNED.map(({ instance }) => instance),
    cells: counted.map((one) => ({
      instance: one.instance.id,
      competitor: one.name,
      ...{ counters: one.counters, ...cellOf(one) },
    })),
  };
  return { ...run, claims: testClaims(run, PLANNED) };
}

const taking = (time) => runWith((one) => around(time(one), 1.02, { counters: one.counters }));
const claim = ({ claims }, words) => claims.find((one) => one.claim.includes(words));

test('no instance is in two experiments, where it would have two fields', () => {
  expect(distinct(PLANNED.map(({ instance }) => instance.id))).toHaveLength(PLANNED.length);
});

test("the counts that the papers give are met, and Rote's are those of the 5-cube", () => {
  const run = taking(() => 5);
  for (const words of [
    'O(ndv)',
    'five lines',
    'at most 3A',
    'Theorem 2.1',
    'Corollary 5.2',
    'Hasse',
    'O(d a f)',
  ])
    expect(claim(run, words).work.outcome, words).toBe('held');
  expect(claim(run, 'five lines').work.evidence).toContain('9 on five lines');
  expect(claim(run, 'at most 3A').work.evidence).toContain('against 18,990 on cube 5 V');
  expect(claim(run, 'The same on cubes').work.evidence).toContain('30,080 bases');
});

test('one count beyond its bound refutes a claim, and a missing counter proves nothing', () => {
  const withPivots = (pivots) =>
    runWith(({ instance, counters }) =>
      around(5, 1.02, {
        counters: instance.label === 'cube 3 V' ? { ...counters, pivots } : counters,
      }),
    );
  expect(claim(withPivots(3 * 78), 'at most 3A').work.outcome).toBe('held');
  expect(claim(withPivots(3 * 78 + 1), 'at most 3A').work).toMatchObject({
    outcome: 'failed',
    evidence: expect.stringContaining('235 against 234 on cube 3 V'),
  });
  expect(claim(withPivots(undefined), 'at most 3A').work.outcome).toBe('undecided');
});

test.each([
  ['held', (size) => size],
  ['failed', (size) => size ** 1.5],
  ['undecided', (size) => size ** 1.25],
  ['undecided', () => 0.5],
])('a linear bound is %s for the times %s', (outcome, time) => {
  const run = taking(({ instance: { rows, dimension, outputSize } }) =>
    time(rows * dimension * outputSize),
  );
  expect(claim(run, 'O(ndv)').time.outcome).toBe(outcome);
});

test.each([
  [5, 'held', '2 times as fast'],
  [20, 'failed', '2 times as slow'],
  [9.5, 'undecided', 'cannot be told from'],
])('%d ms against 10 ms is a claim that is %s', (time, outcome, words) => {
  const run = taking(({ name }) => (name === 'rote' ? time : 10));
  expect(claim(run, 'visiting facets').time).toMatchObject({
    outcome,
    evidence: expect.stringContaining(words),
  });
});

test('a lead on a small instance is no win for one that times out on the next', () => {
  const run = runWith(({ name, instance }) =>
    name === 'rote' && instance.label === 'cube 5 V'
      ? failed('timeout')
      : around(name === 'rote' ? 2 : 10),
  );
  expect(claim(run, 'visiting facets').time).toMatchObject({
    outcome: 'undecided',
    evidence: expect.stringContaining('ran into a limit on cube 5 V'),
  });
});

test.each(['terminal', 'markdown', 'html'])(
  'each claim has its statements in %s',
  async (format) => {
    const run = taking(({ name }) => (name === 'rote' ? 20 : 10));
    const text = await render(run, format);
    const results = run.claims.flatMap(({ work, time }) => [work, time].filter(Boolean));
    expect(text.match(/(Held|Did not hold|Undecided) in (work|time): /g)).toHaveLength(
      results.length,
    );
    expect(text).toContain('Did not hold in time: rote is 2 times as slow as avis-fukuda');
    expect(text).not.toContain('NaN');
  },
);

test('a part of the suite runs with its own field, and leaves the other claims undecided', () => {
  const space = workspace();
  const flags = [
    '--task',
    'arrangement',
    '--processes',
    '2',
    '--sample-time',
    '0.01',
    '--timeout',
    '60',
  ];
  const { code, out } = space.run('bench', '--suite', 'papers', ...flags);
  expect(code).toBe(0);
  expect(out).toMatch(/five lines.*\n +Held in work/);
  expect(out).toMatch(/O\(ndv\).*\n +Undecided in work.*\n +Undecided in time/);
  expect(space.json('hullcheck-out/run.json').competitors).toMatchObject([{ name: 'avis-fukuda' }]);
  expect(space.run('report', 'hullcheck-out').out).toBe(out);
});
