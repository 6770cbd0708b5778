// From all that was found in a library to one example for each reading.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../core/lists.js';
import { oneLine } from '../reports/escape.js';
import { drawingOf } from './drawing.js';
import { isFault, type Library, type Reading, slug } from './library.js';
import { BUILD, execute, FAULTS } from './programs.js';
import type { Example, Result } from './results.js';
import { scriptOf } from './script.js';
import type { Sighting } from './sightings.js';

/** So many findings of one fault get a script, before it counts as not reproduced. */
const MOST_TRIES = 3;

/** A wrong answer says more than a crash does, and a short input more than a long one. */
function byClarity(a: Sighting, b: Sighting): number {
  const key = ({ status, finding }: Sighting): number =>
    (finding.shown?.input ?? finding.input).length * (status === 'wrong' ? 1 : 2);
  return key(a) - key(b);
}

function exampleOf({ id }: Reading, { task, status, message, finding }: Sighting): Example {
  const file = finding.input.replace(/^\*.*\n/gm, '').trim();
  const shown = { ...finding.shown, input: finding.shown?.input ?? file };
  return { reading: id, task, status, message, shown };
}

/** Runs the script as it will be committed, and keeps it only if it shows the failure. */
async function reproduce(
  library: Library,
  reading: Reading,
  sighting: Sighting,
): Promise<Example | undefined> {
  const id = slug(library.name, reading.id);
  const script = scriptOf(sighting, id, `${library.name} ${library.version}: ${reading.title}.`);
  if (!script) return undefined;
  const folder = join(BUILD, 'scripts', id);
  mkdirSync(folder, { recursive: true });
  const file = join(folder, script.name);
  writeFileSync(file, script.text);
  if (script.compile && (await execute(script.compile, folder)).status !== 0) return undefined;
  if (!script.shows(await execute(['timeout', String(sighting.timeout), ...script.run], folder)))
    return undefined;
  copyFileSync(file, join(FAULTS, script.name));
  const svg = drawingOf(sighting, reading.title);
  if (svg) writeFileSync(join(FAULTS, `${id}.svg`), svg);
  return { ...exampleOf(reading, sighting), script: script.name, drawing: svg && `${id}.svg` };
}

export async function examplesOf(
  library: Library,
  sightings: Sighting[],
): Promise<Pick<Result, 'examples' | 'open'>> {
  const { readings = [] } = library;
  const sorted = groupBy(
    sightings.toSorted(byClarity),
    (one) => readings.find(({ explains }) => explains(one))?.id ?? '',
  );
  const unread = (sorted.get('') ?? []).map(
    ({ task, status, message }) => `Not yet read: ${task}, ${status}: ${oneLine(message)}`,
  );
  const [examples, open]: [Example[], string[]] = [[], [...new Set(unread)]];
  for (const reading of readings) {
    const own = sorted.get(reading.id);
    if (!own) continue;
    let example = isFault(reading) ? undefined : exampleOf(reading, own[0]);
    for (const sighting of own.slice(0, MOST_TRIES))
      example ??= await reproduce(library, reading, sighting);
    if (example) examples.push(example);
    else open.push(`Not reproduced by a script: ${reading.title}`);
  }
  return { examples, open };
}
