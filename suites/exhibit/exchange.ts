// A failed call: what was asked, what came back, and what should have.

import { range } from '../../core/lists.js';
import { isInexact } from '../../core/polyhedra/number-types.js';
import { fromPoints } from '../../core/polyhedra/representation.js';
import { accuracyOf, type Verdict } from '../../core/verdict.js';
import { plain } from '../../runners/adapters/wire.js';
import { Subject } from '../../tasks/facts/subject.js';
import { taskNamed } from '../../tasks/index.js';
import { judgeAnswer, type Rules } from '../../tasks/judge-answer.js';
import type { Task } from '../../tasks/task.js';
import type { Examiner, Trial } from '../examiner.js';
import { holds, isRecord, type Numbers, toValue, type Value } from './values.js';

export interface Exchange {
  task: Task;
  subject: Subject;
  rules: Rules;
  verdict: Verdict;
  input: Value;
  returned?: Value;
  /** An answer of the same function that shows its shape, if it has given one. */
  model?: Value;
  /** As it is shown, it has passed the oracle. */
  right?: Value;
  /** The distance that the oracle allows. */
  allowed: number;
}

export async function exchangeOf(
  examiner: Examiner,
  subject: Subject,
  { verdict, answer }: Trial,
): Promise<Exchange> {
  const task = taskNamed(subject.testCase.task);
  const rules = examiner.rules(subject);
  const isRounded = isInexact(examiner.restrictions(task.name));
  const numbers: Numbers = isRounded ? 'rounded' : task.takesDoubles ? 'doubles' : 'fractions';
  const shown = (data: unknown): Value | undefined =>
    data === undefined ? undefined : toValue(data, numbers);
  const isTelling = holds(shown(answer) ?? null, (part) => typeof part === 'number');
  const like = isTelling ? answer : ((await answerOnSimplex(examiner, subject)) ?? answer);
  const model = shown(like);
  const [right, proof] = provenAnswer(subject, like, rules, numbers) ?? [];
  return {
    ...{ task, subject, rules, verdict, model },
    input: toValue(subject.fact(task.question), numbers === 'rounded' ? 'doubles' : numbers),
    returned: shown(answer),
    right: right !== undefined && hasNamedCoordinates(model) ? withNames(right) : right,
    allowed: distanceAllowed(proof) ?? distanceAllowed(verdict) ?? 0,
  };
}

function distanceAllowed(verdict: Verdict | undefined): number | undefined {
  const accuracy = verdict && accuracyOf(verdict);
  return accuracy?.measure === 'distance' ? accuracy.allowed : undefined;
}

/** A crash or an empty list does not say in what shape a function on points answers. */
async function answerOnSimplex(examiner: Examiner, { testCase, input }: Subject): Promise<unknown> {
  if (!taskNamed(testCase.task).takesDoubles) return undefined;
  const { dimension } = input;
  const corners = range(dimension + 1).map((i) =>
    range(dimension, 1).map((j) => (i === j ? 8 : 0)),
  );
  const simplex = new Subject({ task: testCase.task, input: fromPoints(dimension, corners) });
  return (await examiner.examine(simplex, examiner.shortTimeout)).answer;
}

/** Rounded if it is still right then, and else exact. */
function provenAnswer(
  subject: Subject,
  like: unknown,
  rules: Rules,
  numbers: Numbers,
): [Value, Verdict] | undefined {
  const answer = taskNamed(subject.testCase.task).rightAnswer?.(subject, like, rules);
  if (answer === undefined) return undefined;
  for (const way of new Set<Numbers>([numbers, 'fractions'])) {
    const value = toValue(answer, way);
    const verdict = judgeAnswer(subject, plain(value), rules);
    if (verdict.status === 'pass') return [value, verdict];
  }
  return undefined;
}

export function hasNamedCoordinates(answer: Value | undefined): boolean {
  return holds(answer ?? null, (part) => isRecord(part) && 'x' in part);
}

/** Its points as `{ x, y, z }`. */
function withNames(value: Value): Value {
  if (isRecord(value))
    return value.vertices ? { ...value, vertices: withNames(value.vertices) } : value;
  if (!Array.isArray(value)) return value;
  return value.map((item) =>
    Array.isArray(item) && item.length <= 3 && !item.some(Array.isArray)
      ? Object.fromEntries(item.map((x, j) => ['xyz'[j], x]))
      : withNames(item),
  );
}
