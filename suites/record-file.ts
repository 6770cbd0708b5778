import { statSync } from 'node:fs';
import { join } from 'node:path';
import { at, InputError } from '../core/errors.js';
import { expectList, expectObject } from '../core/expect.js';
import { FAILURES } from '../core/verdict.js';
import { readVersioned, withFile, writeAtomically } from '../formats/files.js';
import type { Run } from './record.js';

export const RUN_FILE = 'run.json';
const VERSION = 1;

/** A type's name, a list of one shape, an object's fields, or a test. A field with `?` may be absent. */
type Shape = string | [Shape] | { [field: string]: Shape } | ((value: unknown) => void);

function expectShape(value: unknown, shape: Shape): void {
  if (typeof shape === 'function') {
    shape(value);
  } else if (typeof shape === 'string') {
    if (typeof value !== shape) throw new InputError(`a ${shape} is expected`);
  } else if (Array.isArray(shape)) {
    for (const item of expectList(value, 'this')) expectShape(item, shape[0]);
  } else {
    const fields = expectObject(value, 'this');
    for (const [key, inner] of Object.entries(shape)) {
      const name = key.replace('?', '');
      if (name === key || fields[name] !== undefined)
        at(name, () => expectShape(fields[name], inner));
    }
  }
}

function status(value: unknown): void {
  if (![...FAILURES, 'pass', 'unsupported', 'inconclusive', 'skipped'].includes(value as string))
    throw new InputError('this is no verdict');
}

function wholeNumber(value: unknown): void {
  if (!/^-?\d+$/.test(String(value))) throw new InputError('a whole number is expected');
}

function verdict(value: unknown): void {
  const hasWitness = 'witness' in expectObject(value, 'this');
  expectShape(
    value,
    hasWitness
      ? { status, witness: { message: 'string' } }
      : { status, reason: 'string', 'stderr?': 'string' },
  );
}

function cell(value: unknown): void {
  expectShape(value, { instance: 'string', competitor: 'string', status });
  const { status: own, samples } = value as Record<string, unknown>;
  if (own === 'skipped') return;
  expectShape(
    value,
    own === 'pass'
      ? { samples: ['number'], calibration: 'number', counters: {}, 'megabytes?': 'number' }
      : { verdict },
  );
  if (own === 'pass' && (samples as unknown[]).length === 0)
    throw new InputError('a timed cell has samples');
}

const SKETCH: Shape = { points: [['number']], loops: [[['number']]] };

const FINDING: Shape = {
  verdict,
  input: 'string',
  cases: ['string'],
  rank: [wholeNumber],
  'truth?': 'string',
  'shown?': { 'input?': 'string', 'returned?': 'string', 'right?': 'string' },
  'test?': { language: 'string', head: 'string', body: 'string', 'file?': 'string' },
  'unshown?': 'string',
  'sketches?': { input: SKETCH, 'returned?': SKETCH, 'right?': SKETCH },
};

const HEADER: Shape = {
  startedAt: 'string',
  seconds: 'number',
  finished: 'boolean',
  environment: {},
  settings: { seed: 'number' },
};

const BODIES: Record<string, Shape> = {
  check: {
    'shards?': { count: 'number', held: ['number'] },
    suites: [
      {
        implementation: 'string',
        task: 'string',
        cases: [
          { id: 'string', origin: 'string', status, 'error?': 'number', 'allowed?': 'number' },
        ],
        findings: [FINDING],
        stale: [{}],
      },
    ],
  },
  bench: {
    competitors: [{ name: 'string', 'startup?': ['number'] }],
    instances: [{ id: 'string', task: 'string', sweep: 'string', label: 'string', rows: 'number' }],
    cells: [cell],
  },
};

/** `path` is a run record, or the folder that holds one. */
export function readRun(path: string): Run {
  const isFolder = path !== '-' && withFile(path, 'read it', () => statSync(path).isDirectory());
  return readVersioned(isFolder ? join(path, RUN_FILE) : path, VERSION, (fields) => {
    if (fields.format !== 'hullcheck-run' || !Object.hasOwn(BODIES, String(fields.kind)))
      throw new InputError('this is not a run record of hullcheck');
    for (const shape of [HEADER, BODIES[String(fields.kind)]])
      at('the record is damaged', () => expectShape(fields, shape));
    return fields as unknown as Run;
  });
}

export function writeRun(folder: string, run: Run): void {
  writeAtomically(join(folder, RUN_FILE), `${JSON.stringify(run)}\n`);
}
