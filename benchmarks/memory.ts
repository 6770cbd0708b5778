// npm run memory: peak memory while the output grows about tenfold, beside lrs and an algorithm
// that stores its output.
import { HULLCHECK, instance, printTable, timeOnce } from './timing.js';

const solve = (algorithm: string): string => `${HULLCHECK} solve input --algorithm ${algorithm}`;

/** Each with instances large enough for the garbage collector's young space to have filled. */
const RUNS: [name: string, command: string, family: string, small: number, large: number][] = [
  ['avis-fukuda', solve('avis-fukuda'), 'cube n H', 17, 21],
  ['avis-fukuda-lex', solve('avis-fukuda-lex'), 'cube n H', 17, 21],
  ['lrs', 'lrs input', 'cube n H', 17, 21],
  ['rote', solve('rote'), 'cyclic n 4 V', 50, 160],
  ['rote-hybrid', solve('rote-hybrid'), 'cross-polytope n V', 13, 17],
  ['beneath-beyond', solve('beneath-beyond'), 'cross-polytope n V', 15, 19],
];

const rows = [['Algorithm', 'Instances', 'MB at first', 'MB then', 'Ratio']];
for (const [name, command, family, ...sizes] of RUNS) {
  const peaks: number[] = [];
  for (const size of sizes) {
    instance(family.replace(' n ', ` ${size} `));
    peaks.push((await timeOnce(`exec ${command}`)).megabytes);
  }
  rows.push([
    name,
    `${family}, n = ${sizes.join(' and ')}`,
    ...peaks.map((peak) => peak.toFixed(0)),
    (peaks[1] / peaks[0]).toFixed(2),
  ]);
}
printTable(rows);
