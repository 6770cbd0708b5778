// npm run parallel: two cores against one, beside lrs and mplrs, and the size of the jobs.
// It takes about 35 minutes. `npm run parallel -- solve` leaves out the checks.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { median } from '../reports/bench/statistics.js';
import { isInstalled } from '../suites/presets/index.js';
import { FOLDER, HULLCHECK, instance, printTable, timeOnce } from './timing.js';

const rows = [['Seconds', 'One core', 'One core, split', 'Two cores', 'Speed-up', 'Of two copies']];

/**
 * `alone` is the one-thread command that writes to the given path. Two copies of it side by side
 * share no work, so their throughput shows what the machine's second core is worth. Splitting can
 * save time even on one core, so the speed-up is taken from the better of the two one-core times.
 */
async function compare(
  name: string,
  alone: (out: string) => string,
  split: string,
  rounds = 3,
): Promise<number> {
  const commands = [
    `taskset -c 0 ${alone('first')}`,
    `taskset -c 0 ${split}`,
    `taskset -c 0,1 ${split}`,
    `taskset -c 0 ${alone('first')} & taskset -c 1 ${alone('second')} && wait $!`,
  ];
  const samples: number[][] = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, command] of commands.entries())
      samples[i].push((await timeOnce(command)).seconds);
    console.error(`${name}: ${samples.map((times) => times[round].toFixed(1)).join(' ')}`);
  }
  const [one, crowded, two, copies] = samples.map(median);
  rows.push([
    name,
    ...[one, crowded, two].map((seconds) => seconds.toFixed(1)),
    ...[Math.min(one, crowded) / two, (2 * one) / copies].map((ratio) => ratio.toFixed(2)),
  ]);
  return one;
}

const CHECKS: [words: string, rounds?: number][] = [
  ['check'],
  ['check double-description --runs 6000'],
  ['check double-description --runs 30000', 1],
];
if (isInstalled('cddexec_gmp')) CHECKS.push(['check cdd']);
else console.error('No row for cdd: it needs the package libcdd-tools.');
for (const [check, rounds] of process.argv[2] === 'solve' ? [] : CHECKS) {
  const command = `${HULLCHECK} ${check} --threads`;
  await compare(check, (out) => `${command} 1 --out ${out}`, `${command} 2 --out both`, rounds);
}

const spec = 'zero-one 58 13 V';
instance(spec);
const solve = `${HULLCHECK} solve input --algorithm avis-fukuda-lex --stats --threads`;
const seconds = await compare(
  `solve, ${spec}`,
  (out) => `${solve} 1 > ${out}.ine`,
  `${solve} 2 > answer 2> stats`,
  5,
);
// Two of the four processes of mplrs only hand out work and collect output.
const mpirun = `mpirun ${process.getuid?.() === 0 ? '--allow-run-as-root ' : ''}--oversubscribe --bind-to none -np 4`;
if (['lrs', 'mplrs', 'mpirun'].every(isInstalled)) {
  await compare(
    'lrs and mplrs, the same',
    (out) => `lrs input ${out}.ine`,
    `${mpirun} mplrs input both.ine`,
  );
} else console.error('No row for mplrs: it needs the packages lrslib, mplrs and openmpi-bin.');
printTable(rows);

const jobs = Number(/jobs: (\d+)/.exec(readFileSync(join(FOLDER, 'stats'), 'utf8'))?.[1]);
const kilobytes = statSync(join(FOLDER, 'answer')).size / 1000 / jobs;
console.log(
  `solve: ${jobs} jobs of ${((1000 * seconds) / jobs).toFixed(0)} ms and ${kilobytes.toFixed(0)} kB of rows on average.`,
);
