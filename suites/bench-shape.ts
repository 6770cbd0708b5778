// What a stored benchmark must hold, beyond the header of every record.
import { InputError, quote } from '../core/errors.js';
import { FAILURES } from '../core/verdict.js';
import type { Cell } from './bench-record.js';
import {
  ACCURACY,
  byField,
  COUNT,
  expectShape,
  oneOf,
  type Shape,
  satisfying,
  VERDICT,
} from './shape.js';

const AMOUNT = satisfying('a number from 0 up', (x) => Number.isFinite(x) && Number(x) >= 0);
const POSITIVE = satisfying('a number above 0', (x) => Number.isFinite(x) && Number(x) > 0);

function some(shape: Shape): Shape {
  return (value) => {
    if (Array.isArray(value) && value.length === 0) throw new InputError('the list is empty');
    return [shape];
  };
}

const PROCESSES = some({ time: AMOUNT, pace: POSITIVE, 'isCold?': 'boolean' });

/** JSON has null for a count that was no finite number. */
function counters(value: unknown): Shape {
  for (const [name, count] of Object.entries(value ?? {}))
    if (count !== null) expectShape(count, 'number', quote(name));
  return {};
}

const TIMING: Record<string, Shape> = {
  samples: some(AMOUNT),
  'processes?': PROCESSES,
  'again?': PROCESSES,
  calibration: POSITIVE,
  'megabytes?': AMOUNT,
  counters,
  ...ACCURACY,
};

const POINT: Shape = { x: POSITIVE, y: POSITIVE, 'isHollow?': 'boolean', 'within?': POSITIVE };

const RESULT: Shape = {
  outcome: oneOf('held', 'failed', 'undecided'),
  evidence: 'string',
  'plot?': { across: 'string', up: 'string', series: [{ name: 'string', points: [POINT] }] },
};

/** A string that no earlier value of this shape was. It is added to `seen`. */
function fresh(seen: Set<unknown>): Shape {
  return (value) => {
    if (seen.has(value)) throw new InputError(`${quote(String(value))} comes twice`);
    seen.add(value);
    return 'string';
  };
}

function cellShape(ids: Set<unknown>, names: Set<unknown>): Shape {
  const taken = new Set<string>();
  const place = {
    instance: satisfying('the id of an instance', (id) => ids.has(id)),
    competitor: satisfying('the name of a competitor', (name) => names.has(name)),
  };
  const untimed = [...FAILURES, 'unsupported', 'inconclusive', 'excused'].map((status) => [
    status,
    {
      ...place,
      verdict: (value: unknown) =>
        (value as Cell | null)?.status === status ? VERDICT : { status: oneOf(status) },
    },
  ]);
  const shape = byField('status', {
    pass: { ...place, ...TIMING },
    skipped: place,
    ...Object.fromEntries(untimed),
  });
  return (value) => {
    const { instance, competitor } = (value ?? {}) as Cell;
    const key = JSON.stringify([instance, competitor]);
    if (taken.has(key)) throw new InputError('an earlier cell has this instance and competitor');
    taken.add(key);
    return shape;
  };
}

/** Cells come after the competitors and instances that they name. */
export const BENCH_SHAPE: Shape = () => {
  const [ids, names] = [new Set(), new Set()];
  return {
    settings: {
      timeout: POSITIVE,
      'suite?': 'string',
      'sampleTime?': POSITIVE,
      'warmUp?': POSITIVE,
      'processes?': [COUNT],
    },
    competitors: [
      { name: fresh(names), 'version?': 'string', 'startup?': [AMOUNT], 'lessWaiting?': 'boolean' },
    ],
    instances: [
      {
        id: fresh(ids),
        task: 'string',
        sweep: 'string',
        'trait?': 'string',
        label: 'string',
        rows: COUNT,
        dimension: COUNT,
        'outputSize?': COUNT,
      },
    ],
    cells: [cellShape(ids, names)],
    'claims?': [{ paper: 'string', claim: 'string', 'work?': RESULT, 'time?': RESULT }],
  };
};
