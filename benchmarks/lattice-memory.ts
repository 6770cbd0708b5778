// Peak memory of Kaibel and Pfetsch's algorithm as the number of faces grows, with and without arcs.
// After a build: npx jiti benchmarks/lattice-memory.ts
import { HULLCHECK, instance, printTable, timeOnce } from './timing.js';

/** Of simplices, whose faces double with each dimension while the input hardly grows. */
const DIMENSIONS = [15, 17, 19, 21, 23];

/** With arcs, many more faces than this outgrow Node's heap. */
const MOST_WITH_ARCS = 2 ** 20;

async function peak(flags: string): Promise<string> {
  const { megabytes, stopped } = await timeOnce(`exec ${HULLCHECK} faces input ${flags}`);
  return stopped ? 'stopped' : megabytes.toFixed(0);
}

const rows = [['Instance', 'Faces', 'MB with arcs', 'MB depth first']];
for (const d of DIMENSIONS) {
  const [spec, faces] = [`simplex ${d} V`, 2 ** (d + 1)];
  instance(spec);
  const withArcs = faces > MOST_WITH_ARCS ? 'not run' : await peak('');
  rows.push([spec, faces.toLocaleString('en'), withArcs, await peak('--depth-first')]);
}
printTable(rows);
