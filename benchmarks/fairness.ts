// Whether `bench` and `compare` hold up under load. In each run, two names for one code must not be
// ranked, and code that does 1.5 times the work must be found slower. `npm run fairness [RUNS]`
import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { range } from '../core/lists.js';
import { standingsOf } from '../reports/bench/standings.js';
import { compareBenchmarks } from '../reports/compare/benchmarks.js';
import { Times } from '../suites/bench/times.js';
import type { BenchRun } from '../suites/record.js';
import { readRun } from '../suites/record-file.js';
import { FOLDER, HULLCHECK, printTable, save, timeOnce } from './timing.js';

const RUNS = Number(process.argv[2] ?? 10);
const FLAGS = "--task ring --sweep 'sphere 3000 2' --sample-time 0.1";
/** How often each computes the hull for one answer. */
const REPEATS = { one: 2, same: 2, more: 3 };

/** Works on fresh memory for up to 2 s, rests for up to 1 s, and so on until its parent is gone. */
const LOAD = `
process.on('disconnect', () => process.exit());
(function burst() {
  for (const end = Date.now() + 2000 * Math.random(); Date.now() < end; )
    Array.from({ length: 1e5 }, Math.random).sort((a, b) => a - b);
  setTimeout(burst, 1000 * Math.random());
})();`;

function moduleOf(name: string, repeats: number): string {
  const builtIns = new URL('../dist/tasks/built-ins.js', import.meta.url);
  return `import { BUILT_INS } from ${JSON.stringify(builtIns)};
const { ring, domain } = BUILT_INS.find(({ name }) => name === 'monotone-chain');
export default {
  name: '${name}',
  domain,
  ring: (input, work) => Array.from({ length: ${repeats} }, () => ring(input, work)).pop(),
};`;
}

/** The run with only this competitor's cells under the name `one`, and with its own noise. */
function asOne(run: BenchRun, name: string): BenchRun {
  const rename = (other: string): string =>
    other === name ? 'one' : `${other} in ${run.startedAt}`;
  return {
    ...run,
    cells: run.cells.map((cell) => ({ ...cell, competitor: rename(cell.competitor) })),
  };
}

const files = Object.entries(REPEATS).map(([name, n]) => save(`${name}.mjs`, moduleOf(name, n)));
const load = range(availableParallelism()).map(() =>
  spawn(process.execPath, ['-e', LOAD], { stdio: ['ignore', 'ignore', 'inherit', 'ipc'] }),
);
const runs: BenchRun[] = [];
try {
  for (const i of range(RUNS, 1)) {
    console.error(`run ${i} of ${RUNS}`);
    await timeOnce(`${HULLCHECK} bench ${files.join(' ')} ${FLAGS} --out run-${i}`);
    runs.push(readRun(join(FOLDER, `run-${i}`)) as BenchRun);
  }
} finally {
  for (const child of load) child.kill();
}

const rows = runs.map((run, i) => {
  const scores = standingsOf(run).map(({ entries }) =>
    Object.keys(REPEATS).flatMap((name) => entries.get(name)?.score ?? []),
  );
  const ratios = (k: number): string =>
    scores.map((own) => (own[k].net / own[0].net).toFixed(2)).join(', ');
  const isRanked = scores.some(([one, same]) => one.rank !== same.rank || one.place !== same.place);
  const isFound = scores.every(([one, same, more]) => more.rank > Math.max(one.rank, same.rank));
  const gate = (name: string): string => {
    const before = asOne(runs[(i + 1) % RUNS], 'one');
    const { regressions, doubts } = compareBenchmarks(before, asOne(run, name), { time: 1.25 });
    return regressions.length > 0 ? 'regression' : doubts.length > 0 ? 'inconclusive' : 'pass';
  };
  if (isRanked || !isFound) process.exitCode = 1;
  return [
    ...[
      i + 1,
      Math.round(run.seconds),
      scores[0][0].processes?.length,
      new Times(run).noise?.factor.toFixed(2),
    ].map(String),
    ...[ratios(1), isRanked ? 'RANKED' : 'not ranked', gate('same')],
    ...[ratios(2), isFound ? 'slower' : 'MISSED', gate('more')],
  ];
});
const verdicts = ['In bench', 'In compare'];
printTable([
  [
    'Run',
    'Seconds',
    'Processes',
    'Noise',
    'Same code',
    ...verdicts,
    '1.5 times the work',
    ...verdicts,
  ],
  ...rows,
]);
