import { narrowest, type Restrictions } from '../core/domain.js';
import { InputError } from '../core/errors.js';
import { holdsExactly } from '../core/polyhedra/number-types.js';
import { despiteRedundancy, type Verdict } from '../core/verdict.js';
import { borderline } from '../oracles/float/borderline.js';
import type { Subject } from './facts/subject.js';
import { taskNamed } from './index.js';
import type { Judging } from './task.js';

/** Why the subject is no question of its task, if it is none. */
export function taskRefusal(subject: Subject, isAsked = false): string | undefined {
  const { name, kinds, fileKinds = kinds, refusal } = taskNamed(subject.testCase.task);
  const { kind } = subject.input;
  return (isAsked ? kinds : fileKinds).includes(kind)
    ? refusal?.(subject)
    : `${name} takes no ${kind}-representation`;
}

/** The same, or why it cannot be put to an implementation without rounding. */
export function questionRefusal(subject: Subject): string | undefined {
  const { takesDoubles } = taskNamed(subject.testCase.task);
  return takesDoubles && !holdsExactly(subject.input, { arithmetic: 'float' })
    ? 'the task needs its points as doubles'
    : taskRefusal(subject, true);
}

export type Rules = Judging & { allowRedundant: boolean };

export function judgeAnswer(subject: Subject, answer: unknown, rules: Rules): Verdict {
  try {
    const verdict = taskNamed(subject.testCase.task).judge(subject, answer, rules);
    return rules.allowRedundant ? despiteRedundancy(verdict) : verdict;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { status: 'malformed', reason: error.message, stderr: '' };
  }
}

/** The same verdict, unless it is a refusal or an empty answer at the edge of the domain. */
export function excusing(
  subject: Subject,
  { verdict, answer }: { verdict: Verdict; answer?: unknown },
  { precision, strict }: Judging,
  domain: Restrictions = {},
): Verdict {
  const { isEmpty, requires } = taskNamed(subject.testCase.task);
  if (!precision || strict || !isEmpty) return verdict;
  const isRefusal = verdict.status === 'crash' && verdict.refused;
  const isNothing =
    verdict.status === 'wrong' &&
    verdict.witness.type !== 'input-changed' &&
    isEmpty(subject, answer);
  if (!isRefusal && !isNothing) return verdict;
  const edge = borderline(subject, precision, narrowest(domain, requires));
  if (!edge) return verdict;
  return isRefusal
    ? { status: 'excused', failure: 'crash', reason: `it refused (${verdict.reason}), and ${edge}` }
    : { status: 'excused', failure: 'wrong', reason: `the answer is empty, and ${edge}` };
}
