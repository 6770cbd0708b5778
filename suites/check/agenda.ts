// The order in which the cases of one job are examined. Cases are planned well before their turn,
// so that an implementation can work on one while the answer to another is judged. The order
// depends on the job and on which cases pass, and not on whether the implementation does so.

import { isInexact } from '../../core/arithmetic.js';
import { readCase } from '../../core/formats/case-file.js';
import type { Method } from '../../core/tasks.js';
import type { CasesJob } from '../jobs/job.js';
import type { CaseResult } from '../record.js';
import { Subject } from '../subject.js';
import { taskNamed } from '../tasks/index.js';
import { allClassesOf } from '../tasks/task.js';
import { type CaseSource, sample } from './cases.js';
import type { Examiner, Trial } from './examiner.js';
import { PROPERTIES, type Property, REPEAT } from './properties.js';

/** Cases that are planned and wait for their turn. */
const DEPTH = 32;

export interface Step {
  subject: Subject;
  place: Pick<CaseResult, 'origin' | 'index' | 'file'>;
  /** Its place in the record, where a derived case follows the one that it came from. */
  position: number;
  /** The case that it was derived from. */
  parent?: Step;
  /** The property by which a second case follows from it. */
  property?: Property;
  /** Set by whoever examines it. */
  trial?: Trial;
}

export interface Planning {
  examiner: Examiner;
  source: CaseSource;
  isOpen(task: Method): boolean;
  /** Hears of each case when it is planned, in the order of their turns. */
  foresee(subject: Subject): void;
}

export function* agenda(job: CasesJob, planning: Planning): Generator<Step> {
  const { examiner, foresee } = planning;
  const planned: Step[] = [];
  const plan = (step: Step): void => {
    foresee(step.subject);
    planned.push(step);
  };
  const planSecond = (parent: Step, { name }: Property, subject: Subject): void => {
    const place = { origin: `property:${name}`, index: parent.place.index };
    plan({ subject, place, position: parent.position + 1, parent });
  };

  const firsts = firstCases(job, planning);
  for (;;) {
    while (planned.length < DEPTH) {
      const { value: first } = firsts.next();
      if (!first) break;
      plan(first);
      // Directly behind, since a fault may lie in what is kept from the last call.
      if (first.property === REPEAT) planSecond(first, REPEAT, first.subject);
    }
    const step = planned.shift();
    if (!step) return;
    yield step;
    const { subject, place, property, trial } = step;
    if (!property || property === REPEAT || trial?.verdict.status !== 'pass') continue;
    const key = [examiner.settings.seed, subject.testCase.task, String(place.index), property.name];
    const derived = sample(key, (dice) => property.derive(subject.testCase, dice, trial.answer));
    if (derived && planning.isOpen(derived.task))
      planSecond(step, property, examiner.fitted(new Subject(derived)));
  }
}

function* firstCases(
  { stored, indices }: CasesJob,
  { examiner, source, isOpen }: Planning,
): Generator<Step, undefined> {
  const { classes: wanted } = examiner.settings;
  let count = 0;
  for (const { text, origin, file } of stored) {
    const subject = new Subject(readCase(text));
    if (isOpen(subject.testCase.task))
      yield { subject, place: { origin, file }, position: 2 * count++ };
  }
  for (const index of indices) {
    for (const task of examiner.runner.methods.filter(isOpen).map(taskNamed)) {
      const offered =
        wanted || isInexact(examiner.restrictions(task.name)) ? allClassesOf(task) : task.classes;
      const classes = offered.filter(({ name }) => wanted?.includes(name) ?? true);
      if (classes.length === 0) continue;
      // Classes take turns. Properties are shifted each round, so that every class meets each.
      const [turn, round] = [index % classes.length, Math.floor(index / classes.length)];
      yield {
        subject: source.caseAt(task, index, classes[turn], examiner),
        place: { origin: classes[turn].name, index },
        position: 2 * count++,
        property: PROPERTIES[(turn + round) % PROPERTIES.length],
      };
    }
  }
}
