// A failed call: what was asked, what came back, and what should have.

import { isFraction } from '../../core/arithmetic/numbers.js';
import { range } from '../../core/lists.js';
import { isInexact } from '../../core/polyhedra/number-types.js';
import { fromPoints, type Representation } from '../../core/polyhedra/representation.js';
import { accuracyOf, type Verdict } from '../../core/verdict.js';
import { plain } from '../../runners/adapters/wire.js';
import { Subject } from '../../tasks/facts/subject.js';
import { taskNamed } from '../../tasks/index.js';
import { judgeAnswer, type Rules } from '../../tasks/judge-answer.js';
import { readRows, readRowsAs } from '../../tasks/rows-answer.js';
import type { Task } from '../../tasks/task.js';
import { type Examiner, ifInTime, type Trial } from '../examiner.js';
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
  /** The same, unrounded. */
  exactRight?: Value;
  /** For a task on points: whether its answers name them by index. */
  areIndices: boolean;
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
  const like = task.takesDoubles
    ? await modelAnswer(examiner, subject, { verdict, answer })
    : answer;
  const model = shown(like);
  const offered = task.rightAnswer?.(subject, like, rules);
  const [right, proof] = provenAnswer(subject, offered, rules, numbers) ?? [];
  const unrounded = isRounded
    ? task.rightAnswer?.(subject, like, { ...rules, precision: undefined })
    : offered;
  return {
    ...{ task, subject, rules, verdict, model },
    input: toValue(subject.fact(task.question), numbers === 'rounded' ? 'doubles' : numbers),
    returned: shown(answer),
    right: right === undefined ? undefined : dressedAs(model, right),
    exactRight: toValue(unrounded, 'fractions'),
    areIndices: !holds((offered ?? null) as Value, isFraction),
    allowed: distanceAllowed(proof) ?? distanceAllowed(verdict) ?? 0,
  };
}

function distanceAllowed(verdict: Verdict | undefined): number | undefined {
  const accuracy = verdict && accuracyOf(verdict);
  return accuracy?.measure === 'distance' ? accuracy.allowed : undefined;
}

/**
 * An answer that shows in what shape a function on points answers. A crash, a bad index or an empty
 * list does not, and a flat list of whole numbers may be indices or coordinates, so it is asked once more.
 */
async function modelAnswer(
  examiner: Examiner,
  subject: Subject,
  { verdict, answer }: Trial,
): Promise<unknown> {
  const has = (data: unknown, test: (x: number) => boolean): boolean =>
    holds(toValue(data, 'rounded'), (part) => typeof part === 'number' && test(part));
  const isBlank = verdict.status === 'malformed' || !has(answer, () => true);
  if (!isBlank && !(Array.isArray(answer) && answer.every(Number.isInteger))) return answer;
  const { task, input } = subject.testCase;
  const simplices = [8.5, 8].map((side) => {
    const corners = range(input.dimension + 1).map((i) =>
      range(input.dimension, 1).map((j) => (i === j ? side : 0)),
    );
    return new Subject({ task, input: fromPoints(input.dimension, corners) });
  });
  const simplex = simplices.find((one) => !examiner.refusal(one));
  const other =
    simplex && (await ifInTime(examiner.examine(simplex, examiner.shortTimeout)))?.answer;
  return has(other, (x) => isBlank || !Number.isInteger(x)) ? other : answer;
}

/** Rounded if it is still right then, and else exact. */
function provenAnswer(
  subject: Subject,
  answer: unknown,
  rules: Rules,
  numbers: Numbers,
): [Value, Verdict] | undefined {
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

/** With the wrapping and the sort of point that the function has. */
function dressedAs(model: Value | undefined, right: Value): Value {
  if (hasNamedCoordinates(model)) return withNames(right);
  return isRecord(model) && model.coordinates ? { ...model, coordinates: right } : right;
}

/** Throws an InputError if the answer is no rows. */
export function rowsOf({ task, subject }: Exchange, answer: Value | undefined): Representation {
  const form = task.answerForm?.(subject.fact(task.question));
  return form ? readRowsAs(plain(answer), form) : readRows(plain(answer), subject.input);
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
