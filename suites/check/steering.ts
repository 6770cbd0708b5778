// A search that follows the proven error of rounded answers up towards the allowance.
import { toDouble } from '../../core/arithmetic/numbers.js';
import { fromPoints } from '../../core/polyhedra/representation.js';
import { accuracyOf, isFailure } from '../../core/verdict.js';
import { nudged } from '../../generators/nudges.js';
import { Subject } from '../../tasks/facts/subject.js';
import { coordinatesOf, unlessPoints } from '../../tasks/points/point-task.js';
import type { Examiner, Trial } from '../examiner.js';
import { sample } from './cases.js';

const MOST_ROWS = 64;
/** A climb has this many tries, and gets more each time that it doubles its share. */
const TRIES = { first: 6, further: 12, most: 48 };

export interface Tried {
  subject: Subject;
  /** Set by whoever examines it. */
  trial?: Trial;
}

function errorOf({ trial }: Tried): { error: number; share: number } {
  const accuracy = trial?.verdict.status === 'pass' ? accuracyOf(trial.verdict) : undefined;
  return accuracy?.measure === 'distance' && accuracy.error > 0
    ? { error: accuracy.error, share: accuracy.error / accuracy.allowed }
    : { error: 0, share: 0 };
}

function isFewPoints({ subject }: Tried): boolean {
  const { kind, rows } = subject.input;
  return kind === 'V' && rows.length <= MOST_ROWS && !unlessPoints(subject);
}

/**
 * Changes the passing case that came nearest its allowance, and goes on from each change that comes
 * nearer. The cases are of one task. What follows depends on them, their answers and `key` alone.
 */
export function* climb<T extends Tried>(
  cases: readonly T[],
  examiner: Examiner,
  key: readonly (string | number)[],
  stepOf: (subject: Subject) => T,
): Generator<T> {
  let [best] = cases.filter(isFewPoints).sort((a, b) => errorOf(b).share - errorOf(a).share);
  let tries = best && errorOf(best).share > 0 ? TRIES.first : 0;
  for (let k = 0; k < Math.min(tries, TRIES.most); k++) {
    const [{ testCase, input, id }, { error, share }] = [best.subject, errorOf(best)];
    const before = coordinatesOf(best.subject).map((point) => point.map(toDouble));
    const points = sample([...key, k], (dice) => nudged(before, dice, error));
    if (!points.flat().every(Number.isFinite)) continue;
    const subject = examiner.fitted(
      new Subject({ ...testCase, input: fromPoints(input.dimension, points) }),
    );
    if (subject.id === id || examiner.refusal(subject)) continue;
    const step = stepOf(subject);
    yield step;
    if (step.trial && isFailure(step.trial.verdict.status)) return;
    if (errorOf(step).share >= 2 * share) tries = k + 1 + TRIES.further;
    if (errorOf(step).share > share) best = step;
  }
}
