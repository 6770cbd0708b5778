// The cases of one job, in the order in which they are examined.
import { readCase } from '../../formats/case-file.js';
import { Subject } from '../../tasks/facts/subject.js';
import type { Examiner, Trial } from '../examiner.js';
import type { CaseResult } from '../record.js';
import { type Rota, sample } from './cases.js';
import type { CasesJob } from './jobs.js';
import { PROPERTIES, type Property } from './properties.js';

export interface Step {
  subject: Subject;
  place: Pick<CaseResult, 'origin' | 'index' | 'file'>;
  /** The case that it was derived from. */
  parent?: Step;
  /** The property by which a second case follows from it. */
  property?: Property;
  isLarge?: boolean;
  /** Set by whoever examines it. */
  trial?: Trial;
}

export interface Planning {
  examiner: Examiner;
  rota(task: string): Rota;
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
    const second = derived === subject.testCase ? subject : examiner.fitted(new Subject(derived));
    if (examiner.refusal(second)) continue;
    yield {
      subject: second,
      place: { origin: `property:${property.name}`, index },
      parent,
    };
  }
}

function* firstCases(
  { stored, indices }: CasesJob,
  { examiner, rota, isOpen }: Planning,
): Generator<Step, undefined> {
  for (const { text, origin, file } of stored) {
    const subject = new Subject(readCase(text));
    if (isOpen(subject.testCase.task)) yield { subject, place: { origin, file } };
  }
  for (const index of indices) {
    for (const task of examiner.runner.methods.filter(isOpen)) {
      const drawn = rota(task).caseAt(index);
      if (!drawn) continue;
      const {
        subject,
        inputClass: { name, isLarge },
        turn,
        round,
      } = drawn;
      // Properties are shifted each round, so that every class meets each.
      const property = isLarge ? undefined : PROPERTIES[(turn + round) % PROPERTIES.length];
      yield { subject, place: { origin: name, index }, property, isLarge };
    }
  }
}
