import { existsSync, rmSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { testWith } from '../../testing/peers.js';
import { hullModule, workspace } from '../../testing/workspace.js';
import { readRun } from '../record-file.js';
import { runningShare } from './calibrate.js';
import { withoutWaiting } from './clock.js';
import { sweepInstances } from './instances.js';
import { Trend } from './trend.js';

const RUN = 'hullcheck-out/run.json';
const BRIEF = ['--sample-time', '0.01', '--processes', '2'];
const SWEEP = ['--sweep', 'cube 2..4 V', ...BRIEF];
const statuses = (space) => space.json(RUN).cells.map(({ status }) => status);

test('a run records samples, memory, output and counters, and can be reported and compared', () => {
  const space = workspace();
  const { code, out } = space.run('bench', 'avis-fukuda', ...SWEEP);
  expect(code).toBe(0);
  expect(space.list('hullcheck-out').join(' ')).toBe(
    'report.csv report.html report.md report.tex run.json',
  );
  const run = space.json(RUN);
  expect(run.instances.map(({ outputSize }) => outputSize)).toEqual([4, 6, 8]);
  expect(statuses(space)).toEqual(['pass', 'pass', 'pass']);
  for (const { samples, processes, again, megabytes, counters } of run.cells) {
    expect([processes.length, again.length]).toEqual([2, 1]);
    expect(Math.min(...samples, megabytes, counters.pivots)).toBeGreaterThan(0);
  }
  expect(space.run('report', 'hullcheck-out')).toMatchObject({ code: 0, out });
  expect(space.run('report', RUN, '--format', 'latex').out).toBe(
    space.read('hullcheck-out/report.tex'),
  );

  expect(space.run('bench', 'avis-fukuda', ...SWEEP, '--out', 'again').code).toBe(0);
  expect(space.run('compare', RUN, 'again', '--gate', 'counters')).toMatchObject({
    code: 0,
    out: expect.stringContaining('0 regressions in 3 shared results'),
  });
});

test('each round has fresh processes that take turns, and one competitor runs twice', () => {
  const logging = (name) =>
    `import fs from 'node:fs';\n${hullModule(`name: '${name}', facets(input) { fs.appendFileSync(LOG, '${name} ' + process.pid + '\\n'); return solve(input); }`)}`;
  const space = workspace();
  for (const name of 'ab')
    space.write(`${name}.mjs`, logging(name).replace('LOG', JSON.stringify(space.path('log'))));
  const flags = [
    '--sweep',
    'cube 2 V',
    '--sample-time',
    '0.3',
    '--warm-up',
    '0.01',
    '--processes',
    '3',
  ];
  expect(space.run('bench', 'a.mjs', 'b.mjs', ...flags).code).toBe(0);
  const turns = space
    .read('log')
    .trim()
    .split('\n')
    .filter((line, i, all) => line !== all[i - 1]);
  const processes = [...new Set(turns)];
  const counts = [...'ab'].map((name) => processes.filter((line) => line.startsWith(name)).length);
  expect(counts.sort()).toEqual([3, 5]);
  for (const line of processes)
    expect(turns.filter((turn) => turn === line).length).toBeGreaterThan(1);
  const { cells } = space.json(RUN);
  expect(cells.map((cell) => cell.processes.length)).toEqual([3, 3]);
  expect(cells.map(({ again }) => again?.length).sort()).toEqual([2, undefined]);
});

test('an answer that is wrong only in a later process leaves no time', () => {
  const space = workspace();
  const mark = JSON.stringify(space.path('mark'));
  const facets = `facets(input) {
    if (!fs.existsSync(${mark})) fs.writeFileSync(${mark}, String(process.pid));
    return solve(input).rows.slice(fs.readFileSync(${mark}, 'utf8') === String(process.pid) ? 0 : 1);
  }`;
  space.write('m.mjs', `import fs from 'node:fs';\n${hullModule(facets)}`);
  expect(space.run('bench', 'm.mjs', '--sweep', 'cube 2 V', ...BRIEF).code).toBe(1);
  expect(space.json(RUN).cells).toEqual([
    expect.not.objectContaining({ samples: expect.anything() }),
  ]);
});

test('an inexact answer is recorded with a bound on its error', () => {
  const space = workspace({ 'm.mjs': "export default { name: 'off', volume: () => 8.000001 };" });
  expect(
    space.run('bench', 'm.mjs', '--task', 'volume', '--sweep', 'cube 3 V', ...BRIEF).code,
  ).toBe(0);
  const [{ error, allowed }] = space.json(RUN).cells;
  expect(error).toBeGreaterThan(0);
  expect(error).toBeLessThan(allowed);
  expect(space.read('hullcheck-out/report.html')).toContain('Accuracy against time: volume');
});

test.each(['1', '5..3', '2.5', 'many'])('--processes %s is refused', (word) => {
  expect(workspace().run('bench', '--processes', word)).toMatchObject({
    code: 2,
    err: expect.stringContaining('--processes must be'),
  });
});

test.each([
  ['at once', 'true'],
  ['only while it is timed', '++calls > 2'],
])('an answer that is wrong %s gets no time, and exit code 1', (_, condition) => {
  const facets = `facets: (input) => solve(input).rows.slice(input.dimension === 3 && ${condition} ? 1 : 0)`;
  const space = workspace({ 'm.mjs': `let calls = 0;\n${hullModule(facets)}` });
  const { code, out } = space.run('bench', 'm.mjs', ...SWEEP);
  expect(code).toBe(1);
  expect(statuses(space)).toEqual(['pass', 'wrong', 'pass']);
  expect(space.json(RUN).cells[1]).not.toHaveProperty('samples');
  expect(out).toMatch(/mine has no time for facets of cube 3 V: wrong, .*is missing/);
});

test('a timeout is a cell, and leaves out the larger sizes of its own sweep only', () => {
  const facets = 'facets(input) { while (input.rows.length === 8); return solve(input); }';
  const space = workspace({ 'm.mjs': hullModule(facets) });
  const { code, out } = space.run(
    'bench',
    'm.mjs',
    ...SWEEP,
    '--sweep',
    'simplex 5 V',
    '--timeout',
    '2',
  );
  expect(code).toBe(0);
  expect(statuses(space)).toEqual(['pass', 'timeout', 'skipped', 'pass']);
  expect(out).toMatch(/mine .* ms.* +timeout +-\n/);
});

test('Ctrl-C leaves a valid record, which --resume completes', async () => {
  const space = workspace({ hold: '' });
  const [hold, held] = ['hold', 'held'].map((name) => JSON.stringify(space.path(name)));
  const facets = `facets(input) {
    if (input.dimension === 3) fs.writeFileSync(${held}, '');
    while (input.dimension === 3 && fs.existsSync(${hold}));
    return solve(input);
  }`;
  space.write('m.mjs', `import fs from 'node:fs';\n${hullModule(facets)}`);
  const command = ['bench', 'm.mjs', ...SWEEP, '--timeout', '60'];
  const { child, exit } = space.start(...command);
  await vi.waitUntil(() => existsSync(space.path('held')), { timeout: 60_000 });
  child.kill('SIGINT');
  expect(await exit).toBe(130);
  const partial = readRun(space.path(RUN));
  expect(partial).toMatchObject({ finished: false, cells: [{ status: 'pass' }] });
  expect(space.run('report', RUN)).toMatchObject({
    code: 3,
    out: expect.stringContaining('--resume'),
  });

  rmSync(space.path('hold'));
  expect(space.run(...command, '--resume', '--seed', '2')).toMatchObject({
    code: 2,
    err: expect.stringContaining('differs in its settings'),
  });
  expect(space.run(...command, '--resume').code).toBe(0);
  expect(statuses(space)).toEqual(['pass', 'pass', 'pass']);
  expect(space.json(RUN).finished).toBe(true);
  expect(space.json(RUN).cells[0].processes).toEqual([
    partial.cells[0].processes[0],
    expect.anything(),
  ]);
});

testWith('lrs', 'cddexec_gmp')('programs are timed on files, with their start-up', () => {
  const space = workspace({
    'a.ext': 'V-representation\nbegin\n3 3 rational\n1 0 0\n1 1 0\n1 0 1\nend\n',
  });
  const { code, out } = space.run('bench', 'lrs', 'cdd', 'auto', '--files', 'a.ext', ...BRIEF);
  expect(code).toBe(0);
  expect(statuses(space)).toEqual(['pass', 'pass', 'pass']);
  expect(space.json(RUN).competitors.map(({ startup }) => startup?.length > 0)).toEqual([
    true,
    true,
    false,
  ]);
  expect(space.json(RUN).competitors.some(({ lessWaiting }) => lessWaiting)).toBe(false);
  expect(out).toMatch(/Start-up.* for lrs.* for cdd/);
});

test.each([
  ['waiting for a processor is left out', { wall: 30, queued: 20, busy: 10 }, 10],
  ['sleeping counts', { wall: 30, queued: 5, busy: 1 }, 25],
  ["waiting for the process's own threads counts", { wall: 30, queued: 15, busy: 60 }, 30],
])('%s', (_, reading, time) => {
  expect(withoutWaiting(reading)).toBe(time);
});

test.each([
  ['that fell early are no longer falling', (i) => (i < 50 ? 10 : 5), false],
  ['that fell late are still falling', (i) => (i < 70 ? 10 : 5), true],
  ['that only jitter are not falling', (i) => 10 - (i % 2) / 2, false],
])('in a warm-up, times %s', (_, time, isFalling) => {
  const trend = new Trend();
  for (let i = 0; i < 90; i++) trend.add(time(i), 10);
  expect(trend.isFalling).toBe(isFalling);
  expect([450, 900, 901].map((budget) => trend.isOver(budget))).toEqual([true, !isFalling, false]);
});

test('calibration notices when the processor is taken away', () => {
  const clock = (pause) => {
    let readings = 0;
    return () => readings / 8 + (readings++ > 32 ? pause : 0);
  };
  expect(runningShare(clock(0))).toBe(1);
  expect(runningShare(clock(45))).toBeCloseTo(0.1, 2);
});

test.each([
  ['cube 2..4 H', [4, 6, 8]],
  ['cyclic 6..12+3 2 V', [6, 9, 12]],
  ['cyclic 4..20*2 2 V', [4, 8, 16]],
  ['cube 4,2 V', [4, 16]],
])('the sweep %s has these numbers of rows: %j', (sweep, rows) => {
  expect(sweepInstances({ sweep }, 1).map(({ instance }) => instance.rows)).toEqual(rows);
});

test.each([
  ['cube 4..2', 'empty range'],
  ['cube 2..4*1', 'must grow'],
  ['cyclic 6..8 2..3', 'only one argument'],
])('the sweep %s is refused', (sweep, message) => {
  expect(() => sweepInstances({ sweep }, 1)).toThrow(message);
});

test.each([
  ['once at its first call', 'calls === 1', 0],
  ['once while it is timed', 'calls === 200', 0],
  ['at each call', 'true', 1],
])(
  'a competitor that is killed from outside %s gives the exit code it deserves',
  (_, when, code) => {
    const space = workspace();
    const file = JSON.stringify(space.path('calls'));
    const facets = `facets(input) {
    fs.appendFileSync(${file}, '.');
    const calls = fs.statSync(${file}).size;
    if (${when}) process.kill(process.pid, 'SIGKILL');
    return solve(input);
  }`;
    space.write('m.mjs', `import fs from 'node:fs';\n${hullModule(facets)}`);
    expect(space.run('bench', 'm.mjs', '--sweep', 'cube 2 V', ...BRIEF).code).toBe(code);
    expect(statuses(space)).toEqual([code === 0 ? 'pass' : 'crash']);
  },
);
