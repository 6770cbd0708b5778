// Whole-process times and memory, for the scripts in this folder.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Kind, Representation } from '../core/polyhedra/representation.js';
import { writeCdd } from '../formats/cdd-writer.js';
import { Dice } from '../generators/dice.js';
import { generate } from '../generators/recipe.js';
import { shuffleRows } from '../generators/transformations.js';
import { median } from '../reports/bench/statistics.js';
import { markdownTable } from '../reports/check-markdown.js';
import { kill, megabytes } from '../runners/isolation/process-table.js';
import { shellWord } from '../runners/shell.js';

export const HULLCHECK: string = shellWord(
  fileURLToPath(new URL('../cli/hullcheck.cjs', import.meta.url)),
);
export const FOLDER: string = mkdtempSync(join(tmpdir(), 'hullcheck-speed-'));
process.on('exit', () => rmSync(FOLDER, { recursive: true, force: true }));

const SEED = Number(process.env.SEED ?? 1);
/** Node would parse any extra certificates at each start, which takes longer than the start itself. */
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: '' };

export interface Timed {
  seconds: number;
  /** Of the first process, which is the program itself if the command starts with `exec`. */
  megabytes: number;
  stopped: boolean;
}

/** A command that is stopped counts as `limit` seconds. One that fails ends the script. */
export async function timeOnce(command: string, limit = 600): Promise<Timed> {
  const started = performance.now();
  const child = spawn('/bin/sh', ['-c', command], {
    cwd: FOLDER,
    detached: true,
    stdio: 'ignore',
    env: ENVIRONMENT,
  });
  const pid = child.pid ?? Number.NaN;
  let peak = 0;
  const watcher = setInterval(() => {
    peak = Math.max(peak, megabytes(pid, 'VmHWM'));
  }, 20);
  const timer = setTimeout(() => kill(-pid), limit * 1000);
  const [code] = await once(child, 'exit');
  const seconds = (performance.now() - started) / 1000;
  clearInterval(watcher);
  clearTimeout(timer);
  if (code !== 0 && seconds < limit) throw new Error(`this failed with status ${code}: ${command}`);
  return { seconds: Math.min(seconds, limit), megabytes: peak, stopped: seconds >= limit };
}

/** The median of five runs below a second, of three below three, and else one run. */
export async function time(command: string, limit?: number): Promise<Timed> {
  const runs = [await timeOnce(command, limit)];
  const wanted = runs[0].stopped ? 1 : runs[0].seconds < 1 ? 5 : runs[0].seconds < 3 ? 3 : 1;
  while (runs.length < wanted) runs.push(await timeOnce(command, limit));
  return { ...runs[0], seconds: median(runs.map(({ seconds }) => seconds)) };
}

/**
 * Commands whose times are compared take turns, so that a slow spell of the machine hits them alike.
 * Each gets the median of five runs if a round takes under five seconds, and else of three.
 */
export async function timeByTurns(commands: string[]): Promise<Timed[]> {
  const runs: Timed[][] = commands.map(() => []);
  const firstRound = (): number => runs.reduce((total, [first]) => total + first.seconds, 0);
  do {
    for (const [i, command] of commands.entries()) runs[i].push(await timeOnce(command));
  } while (runs[0].length < (firstRound() < 5 ? 5 : 3));
  return runs.map((own) => ({ ...own[0], seconds: median(own.map(({ seconds }) => seconds)) }));
}

export function save(name: string, text: string): string {
  writeFileSync(join(FOLDER, name), text);
  return name;
}

/** A family member such as `cube 17 H`, with shuffled rows, also saved as the file `input`. */
export function instance(spec: string): Representation {
  console.error(spec);
  const words = spec.split(' ');
  const kind = words.pop() as Kind;
  const input = shuffleRows(generate({ words, kind }), Dice.seeded(SEED));
  save('input', writeCdd(input));
  return input;
}

export function printTable(rows: string[][]): void {
  console.log(`${markdownTable(rows, 1)}\n`);
}

export function secondsText({ seconds, stopped }: Timed): string {
  return stopped ? `over ${Number(seconds.toFixed(2))}` : seconds.toFixed(2);
}
