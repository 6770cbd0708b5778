import { readCase } from '../../core/formats/case-file.js';
import type { Method } from '../../core/tasks.js';
import { hitLimit, isFailure, type Verdict } from '../../core/verdict.js';
import type { CasesJob, Observation } from '../jobs/job.js';
import type { CaseResult } from '../record.js';
import { Subject } from '../subject.js';
import { taskNamed } from '../tasks/index.js';
import { type CaseSource, sample } from './cases.js';
import type { Examiner, Trial } from './examiner.js';
import { caseSize } from './minimise.js';
import { PROPERTIES } from './properties.js';
import { MOST_SLOW_CASES } from './settings.js';

type Place = Pick<CaseResult, 'origin' | 'index' | 'file'>;

/** Runs one implementation's cases, job after job, and grows impatient with one that hangs. */
export class CaseRunner {
  /** The tasks that have hung, apart for cases that are excused: those must not hurry the others. */
  private readonly hangs = new Set<string>();
  private readonly slowCases = new Map<Method, number>();

  constructor(
    private readonly examiner: Examiner,
    private readonly source: CaseSource,
  ) {}

  async run(job: CasesJob, isCancelled: () => boolean): Promise<Observation[]> {
    const { seed, classes: wanted } = this.examiner.settings;
    const observations: Observation[] = [];
    const observe = async (
      subject: Subject,
      place: Place,
      source: Method = subject.testCase.task,
    ): Promise<Trial | undefined> => {
      if (isCancelled() || !this.isOpen(subject.testCase.task)) return undefined;
      const trial = await this.examine(subject, job);
      observations.push({ source, ...this.observation(subject, place, trial.verdict, job) });
      return trial;
    };
    for (const { text, origin, file } of job.stored)
      await observe(new Subject(readCase(text)), { origin, file });
    for (const index of job.indices) {
      for (const task of this.examiner.runner.methods
        .filter((method) => this.isOpen(method))
        .map(taskNamed)) {
        const classes = task.classes.filter(({ name }) => wanted?.includes(name) ?? true);
        if (classes.length === 0) continue;
        // Classes take turns. Properties are shifted each round, so that every class meets each.
        const [turn, round] = [index % classes.length, Math.floor(index / classes.length)];
        const subject = this.source.caseAt(task, index, classes[turn], this.examiner);
        const trial = await observe(subject, { origin: classes[turn].name, index });
        if (trial?.verdict.status !== 'pass') continue;
        const { name, derive } = PROPERTIES[(turn + round) % PROPERTIES.length];
        const derived = sample([seed, task.name, index, name], (dice) =>
          derive(subject.testCase, dice, trial.answer),
        );
        if (derived)
          await observe(new Subject(derived), { origin: `property:${name}`, index }, task.name);
      }
    }
    return observations;
  }

  private isOpen(task: Method): boolean {
    return (
      this.examiner.runner.methods.includes(task) &&
      (this.slowCases.get(task) ?? 0) < MOST_SLOW_CASES
    );
  }

  private async examine(subject: Subject, { known }: CasesJob): Promise<Trial> {
    const { examiner, hangs } = this;
    const { task } = subject.testCase;
    const isHurried =
      known[subject.id] === 'timeout' ||
      hangs.has(task) ||
      (hangs.has(`${task} excused`) && examiner.excuses(subject));
    const trial = await examiner.examine(subject, isHurried ? examiner.shortTimeout : undefined);
    if (trial.verdict.status === 'timeout' && known[subject.id] !== 'timeout')
      hangs.add(examiner.excuses(subject) ? `${task} excused` : task);
    return trial;
  }

  private observation(
    subject: Subject,
    place: Place,
    verdict: Verdict,
    job: CasesJob,
  ): Omit<Observation, 'source'> {
    const { task } = subject.testCase;
    const result: CaseResult = { id: subject.id, ...place, status: verdict.status };
    if (!isFailure(verdict.status)) return { task, result };
    if (this.examiner.excuses(subject)) result.excuse = 'ill-conditioned';
    else if (job.acceptFailures || job.known[subject.id] === verdict.status)
      result.excuse = 'known';
    else if (hitLimit(verdict)) this.slowCases.set(task, (this.slowCases.get(task) ?? 0) + 1);
    // Of several hangs the first is shrunk, since only it is sure to have had the full time.
    const size = caseSize(subject.testCase).map((part) =>
      verdict.status === 'timeout' ? 0n : part,
    );
    const order = [
      place.index ?? -1,
      verdict.status === 'timeout' ? 0 : Number.parseInt(subject.id, 16),
    ];
    const rank = [Number(result.excuse !== undefined), ...size, ...order].map(String);
    return { task, result, failure: { text: subject.text, verdict, rank } };
  }
}
