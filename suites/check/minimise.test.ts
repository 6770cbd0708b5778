import { expect, test } from 'vitest';
import { range } from '../../core/lists.js';
import { fromPoints } from '../../core/polyhedra/representation.js';
import { readCase } from '../../formats/case-file.js';
import { Dice } from '../../generators/dice.js';
import { inProcess } from '../../runners/adapters/in-process.js';
import { Subject } from '../../tasks/facts/subject.js';
import { taskNamed } from '../../tasks/index.js';
import { Examiner } from '../examiner.js';
import { withDefaults } from '../settings.js';
import { minimise } from './minimise.js';

/** What is left of the points for a function that throws where `fails` says so, and the calls that took. */
async function shrunk(points, fails, { domain, ...more } = {}) {
  let calls = 0;
  const volume = (given) => {
    calls++;
    if (fails(given)) throw new TypeError('slip');
    return 'no number';
  };
  const examiner = new Examiner(inProcess({ name: 'mine', domain, volume }), withDefaults({}));
  const subject = new Subject({ task: 'volume', input: fromPoints(2, points), ...more });
  const { verdict } = await examiner.examine(subject);
  expect(verdict.status).toBe('crash');
  const { text } = (await minimise(examiner, { subject, verdict }, 1)).subject;
  return { points: taskNamed('volume').question(new Subject(readCase(text))), calls };
}

const MEASURED = [
  [0.0371829461, 0.0093718274],
  [0.0012873645, 0.0452918736],
  [0.0298174652, 0.0781726354],
];
const isFraction = (x) => x > 0 && x < 0.05;

test('doubles shrink to short decimals, and not to long integers', async () => {
  const { points } = await shrunk(
    MEASURED,
    (given) => new Set(given.flat().filter(isFraction)).size > 1,
  );
  expect(points.flat().map(String)).toEqual([0, 1].map(() => expect.stringMatching(/^0\.0\d$/)));
});

test('single precision shrinks to what a short decimal becomes in it', async () => {
  const rounded = MEASURED.map((point) => point.map(Math.fround));
  const { points } = await shrunk(rounded, (given) => given.flat().some(isFraction), {
    domain: { arithmetic: 'float32' },
  });
  expect([0.01, 0.02, 0.03, 0.04].map((x) => [[Math.fround(x)]])).toContainEqual(points);
});

test('a negative zero is kept only if the fault needs it', async () => {
  const points = [
    [3, 0],
    [-4, 0],
    [5, 7],
  ];
  const hasNegativeZero = (given) => given.flat().some((x) => Object.is(x, -0));
  const [needed, needless] = await Promise.all(
    [hasNegativeZero, (given) => given.flat().some((x) => x < 0) && given[0].includes(0)].map(
      (fails) => shrunk(points, fails, { signedZeros: true }),
    ),
  );
  expect([needed, needless].map(({ points }) => hasNegativeZero(points))).toEqual([true, false]);
});

const dice = Dice.seeded(1);
const CLOUD = range(4000).map((i) => [i, dice.int(0, 999)]);

test('a large input is halved down to the few points that matter', async () => {
  const { points, calls } = await shrunk(CLOUD, (given) =>
    [7, 1999, 3500].every((x) => given.some(([own]) => own === x)),
  );
  expect([points.length, calls < 400]).toEqual([3, true]);
});

test('a fault that needs a size ends at that size', async () => {
  const { points, calls } = await shrunk(CLOUD, ({ length }) => length > 1024);
  expect([points.length, calls < 200]).toEqual([1025, true]);
});
