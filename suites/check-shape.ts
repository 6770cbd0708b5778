// What a stored check must hold, beyond the header of every record.
import { readCdd } from '../formats/cdd-reader.js';
import { LANGUAGES } from '../runners/adapters/runner.js';
import { ACCURACY, COUNT, oneOf, type Shape, STATUS, satisfying, VERDICT } from './shape.js';

const EXCUSE = oneOf('borderline', 'known', 'ill-conditioned');
const SKETCH: Shape = { points: [['number']], loops: [[['number']]] };

function cddText(value: unknown): Shape {
  if (typeof value === 'string') readCdd(value, { name: 'line' });
  return 'string';
}

function numbers(value: unknown): Shape {
  return Object.fromEntries(Object.keys(value ?? {}).map((key) => [key, 'number']));
}

const CASE: Shape = {
  id: 'string',
  origin: 'string',
  'index?': COUNT,
  'file?': 'string',
  status: STATUS,
  'excuse?': EXCUSE,
  'isTooLarge?': 'boolean',
  'isLate?': 'boolean',
  ...ACCURACY,
};

const FINDING: Shape = {
  verdict: VERDICT,
  input: cddText,
  cases: ['string'],
  rank: [satisfying('a whole number', (x) => typeof x === 'string' && /^-?\d+$/.test(x))],
  origin: 'string',
  originalRows: COUNT,
  originalDimension: COUNT,
  rows: COUNT,
  dimension: COUNT,
  'reproduces?': oneOf('first', 'second', 'never'),
  'excuse?': EXCUSE,
  'isLate?': 'boolean',
  'truth?': 'string',
  'file?': 'string',
  'replay?': 'string',
  'shown?': { 'input?': 'string', 'returned?': 'string', 'right?': 'string' },
  'test?': { language: oneOf(...LANGUAGES), head: 'string', body: 'string', 'file?': 'string' },
  'unshown?': 'string',
  'sketches?': { input: SKETCH, 'returned?': SKETCH, 'right?': SKETCH },
};

const SHARD = satisfying(
  'a number from 1 to 999999',
  (x) => Number.isInteger(x) && Number(x) >= 1 && Number(x) < 1e6,
);

export const CHECK_SHAPE: Shape = {
  'shards?': { count: SHARD, held: [SHARD], 'merged?': 'boolean' },
  'times?': [{ implementation: 'string', task: 'string', byOrigin: numbers, shrinking: 'number' }],
  'remarks?': ['string'],
  'shortfalls?': ['string'],
  suites: [
    {
      implementation: 'string',
      task: 'string',
      domain: {},
      cases: [CASE],
      findings: [FINDING],
      stale: [{ id: 'string', listed: STATUS, status: STATUS }],
      'stopped?': 'string',
    },
  ],
};
