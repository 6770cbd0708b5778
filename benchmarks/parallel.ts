// npm run parallel: two cores against one, beside lrs and mplrs, and the size of the jobs.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isInstalled } from '../suites/presets/index.js';
import { FOLDER, HULLCHECK, instance, printTable, timeOnce } from './timing.js';

const rows = [['Seconds', 'One core', 'Two cores', 'Speed-up']];

async function compare(name: string, one: string, two: string): Promise<number> {
  const [first, second] = [
    await timeOnce(`taskset -c 0 ${one}`),
    await timeOnce(`taskset -c 0,1 ${two}`),
  ];
  rows.push([
    name,
    first.seconds.toFixed(1),
    second.seconds.toFixed(1),
    (first.seconds / second.seconds).toFixed(2),
  ]);
  return first.seconds;
}

const RUNS = 12_000;
const check = `${HULLCHECK} check double-description --runs ${RUNS} --out out --threads`;
await compare(`check double-description --runs ${RUNS}`, `${check} 1`, `${check} 2`);
await compare(
  'check (all built-ins)',
  `${HULLCHECK} check --out out --threads 1`,
  `${HULLCHECK} check --out out --threads 2`,
);

const spec = 'zero-one 58 13 V';
instance(spec);
const solve = `${HULLCHECK} solve input --algorithm avis-fukuda-lex --stats --threads`;
const seconds = await compare(
  `solve, ${spec}`,
  `${solve} 1 > answer`,
  `${solve} 2 > answer 2> stats`,
);
// Two of the four processes of mplrs only hand out work and collect output.
const mpirun = `mpirun ${process.getuid?.() === 0 ? '--allow-run-as-root ' : ''}--oversubscribe --bind-to none -np 4`;
if (isInstalled('mplrs'))
  await compare('lrs and mplrs, the same', 'lrs input peer.out', `${mpirun} mplrs input peer.out`);
printTable(rows);

const jobs = Number(/jobs: (\d+)/.exec(readFileSync(join(FOLDER, 'stats'), 'utf8'))?.[1]);
const kilobytes = statSync(join(FOLDER, 'answer')).size / 1000 / jobs;
console.log(
  `solve: ${jobs} jobs of ${((1000 * seconds) / jobs).toFixed(0)} ms and ${kilobytes.toFixed(0)} kB of rows on average.`,
);
