// Clouds from rbox: against Qhull, and how time and memory grow with them.
import {
  HULLCHECK,
  printTable,
  secondsText,
  type Timed,
  timeByTurns,
  timeOnce,
} from '../timing.js';
import { HEADINGS, type Ratio, ratioRow } from './ratios.js';

const CLOUDS = ['1000000 D3', '1000000 D3 t1', '100000 s D3', '100000 s D3 t1'];
/** For each task, the options of rbox. With `s`, all points are vertices. */
const GROWING = [
  ['ring', 'D2'],
  ['mesh', 'D3'],
  ['mesh', 's D3'],
  ['extreme', 's D3'],
  ['delaunay', 'D2'],
];
const SIZES = [10_000, 100_000, 1_000_000];

function withMemory(timed: Timed): string {
  return `${secondsText(timed)} s, ${timed.megabytes.toFixed(0)} MB`;
}

export async function timeClouds(): Promise<void> {
  const [solves, verifies]: Ratio[][] = [[], []];
  const rows = [
    ['rbox', 'qconvex Qt o', 'solve', 'verify --float of its mesh', 'verify of the rows'],
  ];
  for (const cloud of CLOUDS) {
    console.error(`rbox ${cloud}`);
    await timeOnce(`rbox ${cloud} > cloud`);
    const [qhull, solve, verify] = await timeByTurns([
      'exec qconvex Qt o < cloud > hull.off',
      `exec ${HULLCHECK} solve cloud > answer`,
      `exec ${HULLCHECK} verify cloud hull.off --float`,
    ]);
    const proof = await timeOnce(`exec ${HULLCHECK} verify cloud answer`);
    solves.push({ instance: cloud, ours: solve.seconds, theirs: qhull.seconds });
    verifies.push({ instance: cloud, ours: verify.seconds, theirs: qhull.seconds });
    rows.push([cloud, ...[qhull, solve, verify, proof].map(withMemory)]);
  }
  printTable([
    HEADINGS,
    ratioRow('solve to qconvex', solves, { worst: 3 }),
    ratioRow("verify --float of Qhull's mesh to qconvex", verifies, { worst: 3 }),
  ]);
  printTable(rows);
}

export async function timeGrowth(): Promise<void> {
  const rows = [['Task and rbox', ...SIZES.map((size) => size.toLocaleString('en'))]];
  for (const [task, options] of GROWING) {
    const [solves, verifies]: string[][] = [[], []];
    for (const size of SIZES) {
      console.error(`${task}, rbox ${size} ${options}`);
      await timeOnce(`rbox ${size} ${options} > cloud`);
      solves.push(
        withMemory(await timeOnce(`exec ${HULLCHECK} solve cloud --task ${task} > answer.json`)),
      );
      verifies.push(
        withMemory(await timeOnce(`exec ${HULLCHECK} verify cloud answer.json --task ${task}`)),
      );
    }
    rows.push(
      [`solve ${task}, ${options}`, ...solves],
      [`verify ${task}, ${options}`, ...verifies],
    );
  }
  printTable(rows);
}
