// Peak memory of Kaibel and Pfetsch's algorithm as the number of faces grows, with and without arcs.
// After a build: npx jiti benchmarks/lattice-memory.ts
import { HULLCHECK, instance, printTable, timeOnce } from './timing.js';

const INSTANCES: [spec: string, faces: number][] = [
  ...[16, 18, 20].map((d): [string, number] => [`simplex ${d} V`, 2 ** (d + 1)]),
  ...[11, 13].map((d): [string, number] => [`cross-polytope ${d} V`, 3 ** d + 1]),
];

const rows = [['Instance', 'Faces', 'MB with arcs', 'MB depth first']];
for (const [spec, faces] of INSTANCES) {
  instance(spec);
  const peaks: string[] = [];
  for (const variant of ['', '--depth-first']) {
    const { megabytes, stopped } = await timeOnce(`exec ${HULLCHECK} faces input ${variant}`);
    peaks.push(stopped ? 'stopped' : megabytes.toFixed(0));
  }
  rows.push([spec, faces.toLocaleString('en'), ...peaks]);
}
printTable(rows);
