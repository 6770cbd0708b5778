import { statSync } from 'node:fs';
import { join } from 'node:path';
import { at, InputError } from '../core/errors.js';
import { readVersioned, withFile, writeAtomically } from '../formats/files.js';
import { BENCH_SHAPE } from './bench-shape.js';
import { CHECK_SHAPE } from './check-shape.js';
import type { Run } from './record.js';
import { byField, COUNT, expectShape, type Shape, satisfying } from './shape.js';

export const RUN_FILE = 'run.json';
const VERSION = 1;

const HEADER: Shape = {
  startedAt: satisfying('a date', (x) => typeof x === 'string' && !Number.isNaN(Date.parse(x))),
  seconds: 'number',
  finished: 'boolean',
  environment: {
    hullcheck: 'string',
    node: 'string',
    platform: 'string',
    cpu: 'string',
    cores: COUNT,
  },
  settings: { seed: 'number' },
};

const BODY = byField('kind', { check: CHECK_SHAPE, bench: BENCH_SHAPE });

/** `path` is a run record, or the folder that holds one. */
export function readRun(path: string): Run {
  const isFolder = path !== '-' && withFile(path, 'read it', () => statSync(path).isDirectory());
  return readVersioned(isFolder ? join(path, RUN_FILE) : path, VERSION, (fields) => {
    if (fields.format !== 'hullcheck-run')
      throw new InputError('this is not a run record of hullcheck');
    for (const shape of [HEADER, BODY])
      at('the record is damaged', () => expectShape(fields, shape));
    return fields as unknown as Run;
  });
}

export function writeRun(folder: string, run: Run): void {
  writeAtomically(join(folder, RUN_FILE), `${JSON.stringify(run)}\n`);
}
