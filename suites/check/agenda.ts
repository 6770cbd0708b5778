// The cases of one job, in the order in which they are examined.
import { groupBy } from '../../core/lists.js';
import { readCase } from '../../formats/case-file.js';
import { Subject } from '../../tasks/facts/subject.js';
import type { Examiner } from '../examiner.js';
import type { CaseResult } from '../record.js';
import { type Rota, sample } from './cases.js';
import type { CasesJob } from './jobs.js';
import { PROPERTIES, type Property } from './properties.js';
import { climb, type Tried } from './steering.js';

export interface Step extends Tried {
  place: Pick<CaseResult, 'origin' | 'index' | 'file'>;
  /** The case that it was derived from. */
  parent?: Step;
  /** The property by which a second case follows from it. */
  property?: Property;
  isLarge?: boolean;
}

export interface Planning {
  examiner: Examiner;
  rota(task: string): Rota;
  isOpen(task: string): boolean;
}

/** The generated cases of each task end with a climb from the one that came nearest to failing. */
export function* agenda(job: CasesJob, planning: Planning): Generator<Step> {
  const { examiner, isOpen } = planning;
  const generated: Step[] = [];
  for (const step of plainCases(job, planning)) {
    yield step;
    if (step.place.index !== undefined) generated.push(step);
  }
  const place = { origin: 'steered', index: job.indices.at(-1) };
  for (const [task, own] of groupBy(generated, ({ subject }) => subject.testCase.task)) {
    const key = [examiner.settings.seed, task, String(place.index), place.origin];
    if (isOpen(task)) yield* climb<Step>(own, examiner, key, (subject) => ({ subject, place }));
  }
}

/** A case that passes is followed at once by the one that is derived from it. */
function* plainCases(job: CasesJob, planning: Planning): Generator<Step> {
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
