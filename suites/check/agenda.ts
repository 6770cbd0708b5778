// The cases of one job, in the order in which they are examined.
import { isInexact } from '../../core/polyhedra/number-types.js';
import { readCase } from '../../formats/case-file.js';
import { Subject } from '../../tasks/facts/subject.js';
import { taskNamed } from '../../tasks/index.js';
import { allClassesOf } from '../../tasks/task.js';
import type { Examiner, Trial } from '../examiner.js';
import type { CaseResult } from '../record.js';
import { type CaseSource, sample } from './cases.js';
import type { CasesJob } from './jobs.js';
import { PROPERTIES, type Property } from './properties.js';

export interface Step {
  subject: Subject;
  place: Pick<CaseResult, 'origin' | 'index' | 'file'>;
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
  isOpen(task: string): boolean;
}

/** A case that passes is followed at once by the one that is derived from it. */
export function* agenda(job: CasesJob, planning: Planning): Generator<Step> {
  const { examiner, isOpen } = planning;
  for (const parent of firstCases(job, planning)) {
    yield parent;
    const { subject, property, trial } = parent;
    if (!property || trial?.verdict.status !== 'pass') continue;
    const { index } = parent.place;
    const key = [examiner.settings.seed, subject.testCase.task, String(index), property.name];
    const derived = sample(key, (dice) => property.derive(subject.testCase, dice, trial.answer));
    if (!derived || !isOpen(derived.task)) continue;
    yield {
      subject: derived === subject.testCase ? subject : examiner.fitted(new Subject(derived)),
      place: { origin: `property:${property.name}`, index },
      parent,
    };
  }
}

function* firstCases(
  { stored, indices }: CasesJob,
  { examiner, source, isOpen }: Planning,
): Generator<Step, undefined> {
  const { classes: wanted } = examiner.settings;
  for (const { text, origin, file } of stored) {
    const subject = new Subject(readCase(text));
    if (isOpen(subject.testCase.task)) yield { subject, place: { origin, file } };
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
        property: PROPERTIES[(turn + round) % PROPERTIES.length],
      };
    }
  }
}
