// npm run parallel: two cores against one, beside lrs and mplrs. It takes about 40 minutes.
// `npm run parallel -- WORD` measures only the rows with that word in their name.
import { median } from '../reports/bench/statistics.js';
import { isInstalled } from '../runners/presets/index.js';
import { HULLCHECK, instance, printTable, timeOnce } from './timing.js';

const rows = [['Seconds', 'One core', 'One core, split', 'Two cores', 'Speed-up', 'Of two copies']];

/**
 * `alone` is the one-thread command that writes to the given path. Two copies of it side by side
 * share no work, so their throughput shows what the machine's second core is worth. The cores may
 * differ in speed, and splitting can save time even on one, so the speed-up is taken from the best
 * of the three one-core times.
 */
async function compare(
  name: string,
  alone: (out: string) => string,
  split: string,
  rounds = 3,
): Promise<void> {
  if (!name.includes(process.argv[2] ?? '')) return;
  const commands = [
    `taskset -c 0 ${alone('first')}`,
    `taskset -c 1 ${alone('first')}`,
    `taskset -c 0,1 ${split}`,
    `taskset -c 0 ${split}`,
    `taskset -c 0 ${alone('first')} & taskset -c 1 ${alone('second')} && wait $!`,
  ];
  const samples: number[][] = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, command] of commands.entries())
      samples[i].push((await timeOnce(command)).seconds);
    console.error(`${name}: ${samples.map((times) => times[round].toFixed(1)).join(' ')}`);
  }
  const [first, second, two, crowded, copies] = samples.map(median);
  const one = Math.min(first, second);
  rows.push([
    name,
    ...[one, crowded, two].map((seconds) => seconds.toFixed(1)),
    ...[Math.min(one, crowded) / two, (2 * one) / copies].map((ratio) => ratio.toFixed(2)),
  ]);
}

const CHECKS = ['check', 'check double-description --runs 6000'];
if (isInstalled('cddexec_gmp')) CHECKS.push('check cdd');
else console.error('No row for cdd: it needs the package libcdd-tools.');
for (const check of CHECKS) {
  const command = `${HULLCHECK} ${check} --threads`;
  await compare(check, (out) => `${command} 1 --out ${out}`, `${command} 2 --out both`);
}

const solve = `${HULLCHECK} solve input --algorithm avis-fukuda-lex --threads`;
// Two of the four processes of mplrs only hand out work and collect output.
const mpirun = `mpirun ${process.getuid?.() === 0 ? '--allow-run-as-root ' : ''}--oversubscribe --bind-to none -np 4`;
const hasMplrs = ['lrs', 'mplrs', 'mpirun'].every(isInstalled);
if (!hasMplrs)
  console.error('No row for mplrs: it needs the packages lrslib, mplrs and openmpi-bin.');
// The first is degenerate and has small numbers. The second is in general position, with long ones.
for (const spec of ['zero-one 58 13 V', 'sphere 60 10 V']) {
  instance(spec);
  await compare(`solve, ${spec}`, (out) => `${solve} 1 > ${out}.ine`, `${solve} 2 > both.ine`);
  if (!hasMplrs) continue;
  await compare(
    `lrs and mplrs, ${spec}`,
    (out) => `lrs input ${out}.ine`,
    `${mpirun} mplrs input both.ine`,
  );
}
printTable(rows);
