import { join } from 'node:path';
import { expect, test } from 'vitest';
import { around, benchRun, checkRun, failed, processesOf, timed } from '../testing/records.js';
import { ROOT, workspace } from '../testing/workspace.js';
import { compareBenchmarks } from './compare/benchmarks.js';
import { compareChecks } from './compare/checks.js';

const TIMES = [6, 20, 60, 200];
const TIME = { time: 1.25 };
const scaled = (factor, rest) => TIMES.map((time) => timed(factor * time, rest));
const against = (cells, gates = TIME) =>
  compareBenchmarks(benchRun({ a: TIMES, b: TIMES }), benchRun({ a: cells, b: TIMES }), gates);
const counting = (pivots) => benchRun({ a: scaled(1, { counters: { pivots } }) });

function command(before, after, ...options) {
  const space = workspace({
    'old.json': JSON.stringify(before),
    'new.json': JSON.stringify(after),
  });
  return space.run('compare', 'old.json', 'new.json', ...options);
}

test('the same code passes, with the jitter of a second run', () => {
  expect(against([7, 17, 69, 190])).toMatchObject({ shared: 8, regressions: [], doubts: [] });
});

test('a competitor slowed twofold is a regression, and one sped up an improvement', () => {
  const { regressions } = against(scaled(2));
  expect(regressions).toEqual(['a: 2 times slower, as a geometric mean over 4 instances']);
  expect(against(scaled(0.5))).toMatchObject({
    regressions: [],
    improvements: [expect.stringContaining('a: 2 times faster')],
  });
});

test('one slow instance is not hidden by the others', () => {
  expect(against([6, 20, 60, 440]).regressions).toEqual([
    'a, facets of box 4 V: 2.2 times slower, from 200 ms to 440 ms',
  ]);
});

test('a change must be beyond the threshold, the noise and the speed of the machine', () => {
  expect(against(scaled(2), { time: 2.5 }).regressions).toEqual([]);
  expect(against(scaled(1.5, { calibration: 1.4 }))).toMatchObject({ regressions: [], doubts: [] });
  const noisy = TIMES.map((time) =>
    timed(time, { samples: [0.4, 0.5, 1.5, 3, 4].map((x) => x * time) }),
  );
  expect(against(noisy).regressions).toEqual([]);
  expect(against(scaled(1.5)).regressions).not.toEqual([]);
});

test('a regression must be outside the spread between processes, and outside the noise of both runs', () => {
  const between = (old, now) =>
    compareBenchmarks(benchRun({ a: [old] }), benchRun({ a: [now] }), TIME);
  expect(between(around(10), around(13)).regressions).toHaveLength(1);
  const unproven = {
    regressions: [],
    doubts: [expect.stringContaining('the noise could account')],
  };
  expect(between(around(10, 1.3), around(13, 1.3))).toMatchObject(unproven);
  const twin = { again: processesOf([14, 14, 14, 14]) };
  expect(between(around(10, 1.02, twin), around(13))).toMatchObject(unproven);
  expect(between(around(10, 1.02, twin), around(15)).regressions).toHaveLength(1);
});

test('a slowdown that a faster machine hides is no pass', () => {
  const onFaster = (time) =>
    compareBenchmarks(
      benchRun({ a: [around(10)] }),
      benchRun({ a: [around(time, 1.02, { calibration: 0.75 })] }),
      TIME,
    );
  expect(onFaster(11)).toMatchObject({
    regressions: [],
    doubts: [expect.stringContaining('may hide')],
  });
  expect(onFaster(7.5).doubts).toEqual([]);
});

test('instances that were timed in the same processes do not count as further evidence', () => {
  const run = (time) => benchRun({ a: Array.from({ length: 8 }, () => around(time, 1.3)) });
  expect(compareBenchmarks(run(10), run(14), TIME).regressions).toEqual([]);
});

test('times under the floor are no regression, and a change in them is no pass', () => {
  const [before, after] = [0.1, 0.5].map((time) => benchRun({ a: [around(time)] }));
  expect(compareBenchmarks(before, after, TIME)).toMatchObject({
    regressions: [],
    doubts: [expect.stringContaining('too short to judge')],
  });
  expect(compareBenchmarks(before, benchRun({ a: [around(5)] }), TIME).regressions).toHaveLength(1);
});

test('a stored run with one process for each cell compares with one that has several', () => {
  const stored = join(ROOT, 'testing/stored/v1/bench-run.json');
  const space = workspace();
  const flags = ['--sweep', 'cube 2,3 H', '--sample-time', '0.01', '--processes', '2'];
  expect(space.run('bench', 'double-description', ...flags).code).toBe(0);
  const { code, out } = space.run('compare', stored, 'hullcheck-out', '--gate', 'counters');
  expect([code, out]).toEqual([0, expect.stringContaining('0 regressions in 2 shared results')]);
  expect(out).toContain('its spread is assumed');
});

test('a new fault is a regression, and so is a timeout of what was far from the limit', () => {
  expect(against([failed('crash'), 20, 60, failed('timeout')]).regressions).toEqual([
    'a, facets of box 1 V: now crash',
    'a, facets of box 4 V: took 200 ms, and now runs into a limit',
  ]);
  const near = compareBenchmarks(
    benchRun({ a: [900] }),
    benchRun({ a: [failed('timeout')] }),
    TIME,
  );
  expect(near).toMatchObject({ regressions: [], notes: [expect.stringContaining('took 900 ms')] });
});

test('what is no longer measured is named', () => {
  expect(against([6, failed('unsupported'), failed('inconclusive')])).toMatchObject({
    notes: expect.arrayContaining([
      'a, facets of box 2 V: had a time, and is now unsupported',
      'a: 1 instance only in the old run',
    ]),
    doubts: ['a, facets of box 3 V: had a time, and is now inconclusive'],
  });
  const before = checkRun({ a: ['pass', 'wrong'], b: ['pass'] });
  expect(compareChecks(before, checkRun({ a: ['inconclusive', 'unsupported'] }))).toMatchObject({
    improvements: [],
    notes: [
      'a, facets: 1 case no longer judged, but unsupported (class-1)',
      'b, facets: only in the old run',
    ],
    doubts: ['a, facets: 1 case no longer judged, but inconclusive (class-0)'],
  });
});

test('the counter gate fails on one more pivot, and ignores times', () => {
  expect(command(counting(100), counting(101), '--gate', 'counters')).toMatchObject({
    code: 1,
    out: expect.stringContaining('pivots from 100 to 101'),
  });
  for (const gates of [TIME, { counters: 1.05 }])
    expect(compareBenchmarks(counting(100), counting(101), gates).regressions).toEqual([]);
  const slow = benchRun({ a: scaled(3, { counters: { pivots: 100 } }) });
  expect(command(counting(100), slow, '--gate', 'counters').code).toBe(0);
  expect(command(counting(100), slow, '--gate', 'both').code).toBe(1);
});

test('between checks, new failures fail and fixes are listed', () => {
  const before = checkRun({ a: ['pass', 'wrong', 'wrong'] });
  const { code, out } = command(before, checkRun({ a: ['crash', 'pass', 'wrong'] }));
  expect(code).toBe(1);
  expect(out).toContain('Improvements:\n  a, facets: 1 case fixed (class-1)');
  expect(out).toContain('Regressions:\n  a, facets: 1 case newly failing (class-0)');
  expect(command(before, checkRun({ a: ['pass', 'pass', 'wrong'] })).code).toBe(0);
});

test.each([
  ['share no case', benchRun({ other: TIMES }), []],
  ['was interrupted', { ...benchRun({ a: [6] }), finished: false }, []],
  ["machine's own speed", benchRun({ a: scaled(9, { calibration: 3 }) }), []],
  ['no work counter', benchRun({ a: TIMES }), ['--gate', 'counters']],
])('a comparison that proves nothing does not pass: %s', (reason, after, options) => {
  expect(command(benchRun({ a: TIMES }), after, ...options)).toMatchObject({
    code: 3,
    out: expect.stringContaining(reason),
  });
});

test('a check is not compared with a benchmark', () => {
  expect(command(checkRun({ a: ['pass'] }), benchRun({ a: TIMES }))).toMatchObject({
    code: 2,
    err: expect.stringContaining('cannot be compared'),
  });
});

test.each([
  ['borderline', 'wrong', 1],
  ['known', 'timeout', 1],
  ['known', 'wrong', 0],
  [undefined, 'timeout', 0],
])('a wrong case with the excuse %s that is now %s makes %i regressions', (excuse, now, count) => {
  const before = checkRun({ a: ['pass', 'wrong'] });
  before.suites[0].cases[1].excuse = excuse;
  expect(compareChecks(before, checkRun({ a: ['pass', now] })).regressions).toHaveLength(count);
});

test('a run that lacks shards is compared in full only with one that lacks them too', () => {
  const run = (held) => ({ ...checkRun({ a: ['pass'] }), shards: held && { count: 2, held } });
  const pairs = [
    [undefined, [1]],
    [[1, 2], [1]],
    [[1], [1]],
    [undefined, [1, 2]],
  ];
  const doubts = pairs.map(([old, now]) => compareChecks(run(old), run(now)).doubts.length);
  expect(doubts).toEqual([1, 1, 0, 0]);
});
