// The generated cases. Each depends on the seed, the task, its index and the domain, and on
// nothing that happened before it.
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { drawn } from '../../generators/arbitraries.js';
import type { Dice } from '../../generators/dice.js';
import { drawDimension, type InputClass } from '../../generators/input-class.js';
import { intoDomain } from '../../tasks/facts/into-domain.js';
import { Subject } from '../../tasks/facts/subject.js';
import type { Task } from '../../tasks/task.js';
import type { Examiner } from '../examiner.js';

/** Draws for one index before it is counted as unsupported. */
const ATTEMPTS = 12;
/** Subjects are kept for the next competitor up to this index, which bounds the memory. */
const KEPT_INDICES = 1000;

export function sample<T>(key: readonly (string | number)[], draw: (dice: Dice) => T): T {
  const seed = createHash('sha256').update(key.join(' ')).digest().readInt32LE();
  return fc.sample(drawn(draw), { seed, numRuns: 1 })[0];
}

export class CaseSource {
  private readonly kept = new Map<string, Subject>();

  constructor(readonly seed: number) {}

  /**
   * The first draw ignores the domain, so that competitors meet the same cases
   * as far as they can. Further draws aim at it.
   */
  caseAt(task: Task, index: number, inputClass: InputClass, examiner: Examiner): Subject {
    const domain = examiner.restrictions(task.name);
    const { minDimension = 1, maxDimension = Infinity } = domain;
    const next = (aim: number[]): Subject =>
      intoDomain(examiner.fitted(this.draw(task, index, inputClass, aim)), domain);
    const [least, most] = inputClass.dimensions;
    const aimed = [Math.max(least, minDimension), Math.min(most, maxDimension)];
    let subject = next([0, least, most]);
    for (
      let attempt = 1;
      attempt < ATTEMPTS && aimed[0] <= aimed[1] && examiner.refusal(subject);
      attempt++
    ) {
      subject = next([attempt, ...aimed]);
    }
    return subject;
  }

  private draw(
    task: Task,
    index: number,
    { name, draw }: InputClass,
    [attempt, least, most]: number[],
  ): Subject {
    const key = [this.seed, task.name, name, index, attempt, least, most];
    const subject =
      this.kept.get(String(key)) ??
      sample(key, (dice) => {
        const input = draw(dice, dice.choose(task.kinds), drawDimension(dice, least, most));
        const plain = new Subject({ task: task.name, input });
        return task.complete && !task.refusal?.(plain)
          ? new Subject(task.complete(plain, dice))
          : plain;
      });
    if (index < KEPT_INDICES) this.kept.set(String(key), subject);
    return subject;
  }
}
