// The budget of a check goes to cases that its subject accepts.
import { expect, test } from 'vitest';
import { toDouble } from '../../core/arithmetic/numbers.js';
import { range } from '../../core/lists.js';
import { inProcess } from '../../runners/adapters/in-process.js';
import { taskNamed } from '../../tasks/index.js';
import { workspace } from '../../testing/workspace.js';
import { Examiner } from '../examiner.js';
import { withDefaults } from '../settings.js';
import { CaseSource, Rota } from './cases.js';

function rotaOf(task, domain, settings = {}) {
  const examiner = new Examiner(
    inProcess({ name: 'any', domain, [task]: () => [] }),
    withDefaults(settings),
  );
  return { examiner, rota: new Rota(new CaseSource(1), taskNamed(task), examiner) };
}

function draw(task, domain, count = 70) {
  const { examiner, rota } = rotaOf(task, domain);
  const cases = range(count).map((index) => rota.caseAt(index));
  return {
    refused: cases.filter(({ subject }) => examiner.refusal(subject)).length,
    classes: cases.map(({ inputClass }) => inputClass.name),
    inputs: cases.map(({ subject }) => subject.input),
  };
}

const SPACE = { minDimension: 3, maxDimension: 3 };

test.each([
  ['boundary', SPACE, ['symmetric', 'scans', 'large-hulls', 'duplicates'], ['flat', 'dimension-6']],
  ['facets', { minDimension: 7, maxRows: 20 }, ['coplanar', 'flat', 'thin'], ['over-32-rows']],
  [
    'facets',
    { ...SPACE, integerBits: 12 },
    ['full-word', 'scans', 'cones'],
    ['near-2^31', 'ulp-apart'],
  ],
  [
    'ring',
    { distinctPoints: true, minRows: 40 },
    ['random', 'pixel-contours'],
    ['duplicates', 'closed-rings'],
  ],
  [
    'vertices',
    { originInside: true, bounded: true, maxRows: 30 },
    ['coplanar', 'redundant'],
    ['empty', 'flat'],
  ],
])('every case of %s is inside %j', (task, domain, present, absent) => {
  const { refused, classes } = draw(task, domain);
  expect(refused).toBe(0);
  expect([...present, ...absent].filter((name) => classes.includes(name))).toEqual(present);
});

test('a declared word is filled', () => {
  const { inputs } = draw('ring', { integerBits: 32 });
  const largest = inputs
    .flatMap(({ rows }) => rows.flat())
    .reduce((most, x) => Math.max(most, Math.abs(toDouble(x))), 0);
  expect(largest).toBeGreaterThanOrEqual(2 ** 31 - 1);
});

test('a case depends on its index alone', () => {
  const [one, other] = [rotaOf('ring', {}).rota, rotaOf('ring', {}).rota];
  for (const index of [3, 70, 5]) one.caseAt(index);
  expect(one.caseAt(101).subject.id).toBe(other.caseAt(101).subject.id);
});

test('clouds grow with the length of a run', () => {
  const { rota } = rotaOf('ring', {}, { classes: ['large-clouds'] });
  const sizes = [0, 2, 31].map((index) =>
    Math.floor(Math.log2(rota.caseAt(index).subject.input.rows.length)),
  );
  expect(sizes).toEqual([10, 12, 16]);
});

test('code that is slow on large inputs is not said to hang, but code that hangs on them is', () => {
  const statuses = (seconds) => {
    const space = workspace({
      'hull.mjs': `export default { name: 'mine', extreme(points) {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000 * (${seconds}));
        return points;
      } };`,
    });
    space.run(
      'check',
      'hull.mjs',
      '--class',
      'large-hulls',
      '--runs',
      '1',
      '--timeout',
      '2',
      '--update-known-failures',
    );
    return space
      .json('hullcheck-out/run.json')
      .suites[0].cases.map(({ status, isTooLarge }) =>
        isTooLarge ? `${status} for its size` : status,
      );
  };
  expect(statuses('(points.length / 500) ** 3')).toEqual(['unsupported for its size']);
  expect(statuses('points.length > 1024 ? 99 : 0')).toEqual(['timeout']);
});
