// hullcheck.config.json, which lets CI run a bare `hullcheck check`.

import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { at, InputError } from '../core/errors.js';
import { expectList, expectObject } from '../core/expect.js';
import { unknownName } from '../core/names.js';
import { readVersioned } from '../formats/files.js';
import type { Competitor } from '../runners/competitor.js';
import { withSlashes } from '../runners/paths.js';
import { parseSettings, SETTING_NAMES } from '../suites/parse-settings.js';
import type { CheckSettings } from '../suites/record.js';
import { parseDomain } from '../tasks/implementation.js';
import { parseTasks } from '../tasks/index.js';

export const CONFIG_FILE = 'hullcheck.config.json';
export const CONFIG_VERSION = 1;

export interface Config {
  implementations: Competitor[];
  settings: Partial<CheckSettings>;
  corpus: string[];
  tasks?: string[];
  out?: string;
  knownFailures?: string;
}

function expectKeys(fields: Record<string, unknown>, known: readonly string[]): void {
  const stray = Object.keys(fields).find((key) => !known.includes(key));
  if (stray !== undefined) throw unknownName('key', stray, known);
}

function optionalText(value: unknown, key: string): string | undefined {
  if (value === undefined || (typeof value === 'string' && value !== '')) return value;
  throw new InputError(`"${key}" must be a string that is not empty`);
}

/** `--config FILE`, `--no-config`, or the file in this folder if there is one. */
export function loadConfig(flag: string | false | undefined): Config {
  const path = flag ?? (existsSync(CONFIG_FILE) && CONFIG_FILE);
  if (path === false) return { implementations: [], settings: {}, corpus: [] };
  const located = (file: string): string =>
    isAbsolute(file) ? file : withSlashes(join(dirname(path), file));
  const pathAt = (value: unknown, key: string): string | undefined => {
    const file = optionalText(value, key);
    return file && located(file);
  };
  return readVersioned(path, CONFIG_VERSION, (fields) => {
    expectKeys(fields, [
      'version',
      'implementations',
      'tasks',
      'corpus',
      'out',
      'knownFailures',
      ...SETTING_NAMES,
    ]);
    return {
      implementations: expectList(fields.implementations ?? [], '"implementations"').map(
        (entry, i) => at(`implementation ${i + 1}`, () => readCompetitor(entry, located)),
      ),
      settings: parseSettings(fields, (key) => `"${key}"`),
      corpus: [fields.corpus ?? []].flat().flatMap((folder) => pathAt(folder, 'corpus') ?? []),
      tasks: parseTasks(expectList(fields.tasks ?? [], '"tasks"')),
      out: pathAt(fields.out, 'out'),
      knownFailures: pathAt(fields.knownFailures, 'knownFailures'),
    };
  });
}

function readCompetitor(entry: unknown, located: (file: string) => string): Competitor {
  const fields = typeof entry === 'string' ? { use: entry } : expectObject(entry, 'it');
  expectKeys(fields, ['use', 'cmd', 'process', 'name', 'domain']);
  const [use, cmd, process, name] = ['use', 'cmd', 'process', 'name'].map((key) =>
    optionalText(fields[key], key),
  );
  if ([use, cmd, process].filter(Boolean).length !== 1)
    throw new InputError('give exactly one of "use", "cmd" and "process"');
  const isPath = use !== undefined && /[/\\.]/.test(use);
  return {
    use: isPath ? located(use) : use,
    cmd,
    process,
    name,
    domain: parseDomain(fields.domain),
  };
}
