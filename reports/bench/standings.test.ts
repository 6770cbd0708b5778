import { parse } from 'csv-parse/sync';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { around, benchRun, failed, inProcesses, processesOf } from '../../testing/records.js';
import { render } from '../render.js';
import { profilesOf, shareWithin } from './profile.js';

const csvOf = async (run) => parse(await render(run, 'csv'), { columns: true });
const ranksOf = async (run) => (await csvOf(run)).map(({ rank }) => Number(rank));
const textOf = (results, startups) => render(benchRun(results, startups), 'terminal');

test('a clear lead is ranked, and stated with its interval', async () => {
  const run = benchRun({ a: [around(10, 1.1)], b: [around(20, 1.1)] });
  expect(await ranksOf(run)).toEqual([1, 2]);
  // Each logarithm has the error ln(1.1) / sqrt(8), and t is 2.776 for a time and 2.306 for the ratio.
  const text = await render(run, 'terminal');
  expect(text).toMatch(/10 ms ±10% \(1x\)\n.*20 ms ±10% \(2x\)/);
  expect(text).toContain('a is 2 times as fast as b (1.8 to 2.2)');
  expect(await render(run, 'latex')).toContain('{a} & \\textbf{10 ms $\\pm$10\\% (1x)}');
});

test('times whose processes overlap are not ranked', async () => {
  const results = { a: [around(10, 1.6)], b: [around(14, 1.6)], c: [around(200)] };
  expect(await ranksOf(benchRun(results))).toEqual([1, 1, 3]);
  expect(await textOf(results)).toMatch(
    /\(=\)\n.*\(=\)\n.*\(20x\)[\s\S]*a and b cannot be told apart/,
  );
});

test('a large ratio that is not shown is neither claimed nor called level', async () => {
  const results = {
    a: [around(10), around(10)],
    b: [inProcesses([40, 90]), inProcesses([40, 90])],
  };
  expect(await ranksOf(benchRun(results))).toEqual([1, 1, 1, 1]);
  expect(await textOf(results)).toMatch(
    /60 ms ±>100% \(~6x\)[\s\S]*a and b are too unsteady to rank/,
  );
  expect(shareWithin(profilesOf(benchRun(results))[0].lines[1], 2)).toBe(0);
});

test('two that cannot be told apart share a rank, though only one of them loses to a third', async () => {
  const run = benchRun({ a: [around(10)], b: [around(11.1)], c: [around(12)] });
  expect(await ranksOf(run)).toEqual([1, 1, 1]);
});

test('the noise is stated, and nothing is ranked inside it', async () => {
  const results = (again) => ({
    a: [around(10, 1.02, { again: processesOf([again, again]) })],
    b: [around(14)],
  });
  expect(await ranksOf(benchRun(results(13)))).toEqual([1, 2]);
  expect(await ranksOf(benchRun(results(15)))).toEqual([1, 1]);
  expect(await textOf(results(15))).toMatch(
    /Noise: a factor of 1\.50.*a and "a again", on facets of box 1 V/,
  );
});

test('a process that met a slow machine is brought to its usual speed', async () => {
  const slowed = inProcesses([15, 15, 15], {
    processes: [1, 2, 3].map(() => ({ time: 15, pace: 1.5 })),
  });
  const rows = await csvOf(benchRun({ a: [around(10)], b: [slowed] }));
  expect(rows[1]).toMatchObject({ median_ms: '15', net_ms: '10', rank: '1' });
});

test('times under a millisecond are not ranked, and bound a ratio to a longer one', async () => {
  const short = { a: [around(0.1)], b: [around(0.9)] };
  expect(await csvOf(benchRun(short))).toMatchObject([
    { rank: '1', ratio: '' },
    { rank: '1', ratio: '' },
  ]);
  expect(await textOf(short)).toMatch(/0\.1 ms\n.*0\.9 ms\n[\s\S]*a and b are not ranked/);
  expect(await textOf({ a: [around(0.1)], b: [around(8)] })).toContain('(>8x)');
});

test('ranks and ratios are of times less start-up, and a failure has neither', async () => {
  const results = { module: [around(80)], program: [around(50)], bad: [failed('crash')] };
  expect(await csvOf(benchRun(results, { program: [10] }))).toMatchObject([
    { median_ms: '80', net_ms: '80', ratio: '2', rank: '2', lost_in_startup: '0' },
    { median_ms: '50', startup_ms: '10', net_ms: '40', ratio: '1', rank: '1' },
    { status: 'crash', median_ms: '', ratio: '', rank: '' },
  ]);
});

test('a time that is lost in start-up gives bounds, and loses no race', async () => {
  const textFor = (module) =>
    textOf({ module: [around(module)], program: [around(10.1)] }, { program: [10] });
  expect(await textFor(0.5)).toMatch(/<2 ms\n[\s\S]*start-up hides which is faster/);
  expect(await textFor(20)).toMatch(/20 ms ±2% \(>10x\)[\s\S]*program is at least/);
});

test('an error in the start-up ranks no two programs', async () => {
  const run = benchRun({ a: [around(14, 1.001)], b: [around(14, 1.001)] }, { a: [10], b: [11.5] });
  expect(await ranksOf(run)).toEqual([1, 1]);
});

test('an exponent needs four sizes above the floor', async () => {
  const text = await textOf({
    four: [2, 20, 200, 2000].map((time) => around(time)),
    three: [0.5, 20, 200, 2000].map((time) => around(time)),
  });
  expect(text).toMatch(/box n V: four +1\.00 ± 0\.00/);
  expect(text).not.toContain('box n V: three');
});

test('a sweep that an interrupted run did not reach has no table', async () => {
  const run = benchRun({ a: [around(5), around(6)] });
  run.instances.push(
    ...['x', 'y'].map((id) => ({ ...run.instances[0], id, sweep: 'later', label: `later ${id}` })),
  );
  expect(await render(run, 'terminal')).not.toContain('later');
});

test('times that were still falling are named', async () => {
  const cold = around(5, 1, { processes: [1, 2].map(() => ({ time: 5, pace: 1, isCold: true })) });
  expect(await textOf({ a: [cold], b: [around(5)] })).toContain(
    'In 1 cell of a, times were still falling',
  );
});

test('a profile counts every instance of every task, and a time-out as unsolved', async () => {
  const run = benchRun({
    a: [around(10), around(10), failed('timeout'), { status: 'skipped' }],
    b: [around(30), around(10.3), around(500), failed('timeout')],
  });
  run.instances[0].task = 'vertices';
  const [profile, ...others] = profilesOf(run);
  expect([profile.title, others]).toEqual(['vertices, facets (4 instances)', []]);
  const shares = profile.lines.map((line) =>
    [1, 2.9, 3.1, 1e9].map((factor) => shareWithin(line, factor)),
  );
  expect(shares).toEqual([
    [0.5, 0.5, 0.5, 0.5],
    [0.5, 0.5, 0.75, 0.75],
  ]);
  expect(await render(run, 'terminal')).toMatch(/a +2 +2 +2 +2 +2\n +b +2 +2 +3 +3 +1\n/);
});

test('accuracy is plotted only for inexact code, with exact answers at the foot', async () => {
  const chartOf = async (results) =>
    parseHTML(await render(benchRun(results), 'html')).document.querySelector(
      '[aria-label^=Accuracy]',
    );
  expect(await chartOf({ exact: [around(9)] })).toBeNull();
  const off = (error) => [around(3, 1.02, { error, allowed: 1e-6 })];
  const chart = await chartOf({ rough: off(1e-7), fine: off(1e-9), exact: [around(9)] });
  const marks = [...chart.querySelectorAll('[aria-label=dot] > *')].filter((_, i) => i % 2 === 0);
  const heights = marks.map((mark) =>
    Number(mark.getAttribute('cy') ?? /,([\d.]+)/.exec(mark.getAttribute('transform'))[1]),
  );
  const [rough, fine, exact] = heights;
  expect(fine).toBeGreaterThan(rough);
  expect(exact).toBeGreaterThan(fine);
  expect(chart.textContent).toContain('exact');
});
