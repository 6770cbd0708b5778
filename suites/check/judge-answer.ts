import { InputError } from '../../core/errors.js';
import { PASS, type Verdict } from '../../core/verdict.js';
import type { Subject } from '../subject.js';
import { taskNamed } from '../tasks/index.js';
import type { Judging } from '../tasks/task.js';

/** Why the subject is no question of its task, if it is none. */
export function taskRefusal(subject: Subject): string | undefined {
  const { name, kinds, refusal } = taskNamed(subject.testCase.task);
  const { kind } = subject.input;
  return kinds.includes(kind) ? refusal?.(subject) : `${name} takes no ${kind}-representation`;
}

export function judgeAnswer(
  subject: Subject,
  answer: unknown,
  rules: Judging & { allowRedundant: boolean },
): Verdict {
  try {
    const verdict = taskNamed(subject.testCase.task).judge(subject, answer, rules);
    return verdict.status === 'redundant' && rules.allowRedundant ? PASS : verdict;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { status: 'malformed', reason: error.message, stderr: '' };
  }
}
