// Runs the checks of one entry: a default one, and then others that step around what it found.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { CheckRun } from '../suites/record.js';
import { RUN_FILE, readRun } from '../suites/record-file.js';
import { taskNamed } from '../tasks/index.js';
import { prepare } from './adapter.js';
import { type Entry, type Library, slug } from './library.js';
import { BUILD, execute } from './programs.js';
import { detour, type Sighting, sightingsOf } from './sightings.js';

export interface Checked {
  /** Of the whole domain. The page counts its cases alone, since the later runs repeat many. */
  run: CheckRun;
  sightings: Sighting[];
}

export const MOST_DETOURS = 3;
const CHECK = [process.execPath, 'cli/hullcheck.cjs', 'check', '--no-config', '--threads=1'];

/** With `reuse`, a run that has a record is not repeated. */
async function check(args: string[], name: string, reuse: boolean): Promise<CheckRun> {
  const out = join(BUILD, 'runs', name);
  const record = join(out, RUN_FILE);
  if (!reuse || !existsSync(record)) {
    // Failures that an earlier run has saved there would be a hint.
    rmSync(out, { recursive: true, force: true });
    const { stderr } = await execute([...CHECK, ...args, '--out', out]);
    if (!existsSync(record)) throw new Error(`the check of ${name} did not run:\n${stderr}`);
  }
  const run = readRun(record) as CheckRun;
  if (!run.finished) throw new Error(`the check of ${name} was interrupted`);
  return run;
}

function nameOf(flag: string): string {
  return flag.split('=')[0];
}

export async function checkEntry(library: Library, entry: Entry, reuse: boolean): Promise<Checked> {
  const id = slug(library.name, entry.label);
  const adapter = await prepare(entry, id, library.version);
  const flags = entry.flags ?? [];
  const run = await check([...adapter, ...flags], id, reuse);
  const sightings: Sighting[] = [];
  for (const suite of run.suites) {
    let latest = sightingsOf(entry, run.settings, suite);
    sightings.push(...latest);
    const narrowed = [
      ...flags.filter((flag) => nameOf(flag) !== '--task'),
      `--task=${taskNamed(suite.task).serves ?? suite.task}`,
    ];
    for (let round = 0; round < MOST_DETOURS; round++) {
      const flag = detour(latest);
      if (!flag) break;
      const same = narrowed.findIndex((one) => nameOf(one) === nameOf(flag));
      narrowed[same < 0 ? narrowed.length : same] = flag;
      const again = await check([...adapter, ...narrowed], slug(id, ...narrowed), reuse);
      latest = again.suites
        .filter(({ task }) => task === suite.task)
        .flatMap((one) => sightingsOf(entry, again.settings, one));
      sightings.push(...latest);
    }
  }
  return { run, sightings };
}
