import { accuracyOf, hitLimit, isFailure, type Verdict } from '../../core/verdict.js';
import { taskNamed } from '../../tasks/index.js';
import { type Examiner, ifInTime, type Trial } from '../examiner.js';
import type { CaseResult } from '../record.js';
import { MOST_SLOW_CASES } from '../settings.js';
import { agenda, type Step } from './agenda.js';
import { type CaseSource, Rota } from './cases.js';
import type { CasesJob, Observation } from './jobs.js';
import { caseSize } from './minimise.js';
import { isMerelySlow } from './pace.js';

const TOO_SLOW: Trial = { verdict: { status: 'unsupported', reason: 'too slow for so many rows' } };
const LATE: Trial = { verdict: { status: 'inconclusive', reason: 'the time was up' } };

/** Runs one implementation's cases, job after job, and grows impatient with one that hangs. */
export class CaseRunner {
  /** The tasks that have hung. */
  private readonly hangs = new Set<string>();
  private readonly slowCases = new Map<string, number>();
  /** For each task, a number of rows for which the implementation is too slow. */
  private readonly tooMany: Record<string, number> = {};
  private readonly rotas: Record<string, Rota> = {};
  private hasFailed = false;

  constructor(
    private readonly examiner: Examiner,
    private readonly source: CaseSource,
  ) {}

  async run(job: CasesJob, isCancelled: () => boolean): Promise<Observation[]> {
    const { examiner, source } = this;
    const { until = Infinity, untilFailed = until, isOwed } = job.clock ?? {};
    const owed = new Set(isOwed ? examiner.runner.methods : []);
    const isOpen = (task: string): boolean =>
      this.isOpen(task) && (owed.has(task) || Date.now() < (this.hasFailed ? untilFailed : until));
    const rota = (task: string): Rota => {
      this.rotas[task] ??= new Rota(source, taskNamed(task), examiner);
      return this.rotas[task];
    };
    const observations: Observation[] = [];
    let last = performance.now();
    for (const step of agenda(job, { examiner, rota, isOpen })) {
      if (isCancelled()) break;
      const { task } = step.subject.testCase;
      const { revivals } = examiner;
      step.trial = (await ifInTime(this.examine(step, job))) ?? LATE;
      if (step.trial === LATE && !owed.has(task)) continue;
      if (step.trial.verdict.status !== 'unsupported') owed.delete(task);
      const seen = this.observation(step, step.trial.verdict, job, observations.length);
      if (seen.failure && !seen.result.excuse) this.hasFailed = true;
      const seconds = (performance.now() - last) / 1000;
      observations.push({
        ...seen,
        seconds,
        ...(examiner.revivals > revivals && { wasKilled: true }),
      });
      last = performance.now();
    }
    return observations;
  }

  private isOpen(task: string): boolean {
    return (
      this.examiner.runner.methods.includes(task) &&
      (this.slowCases.get(task) ?? 0) < MOST_SLOW_CASES
    );
  }

  private async examine({ subject, isLarge }: Step, { known }: CasesJob): Promise<Trial> {
    const { examiner, hangs } = this;
    const { task } = subject.testCase;
    const { length } = subject.input.rows;
    if (isLarge && 2 * length > (this.tooMany[task] ?? Infinity)) return TOO_SLOW;
    const isHurried = known[subject.id] === 'timeout' || hangs.has(task);
    const trial = await examiner.examine(subject, isHurried ? examiner.shortTimeout : undefined);
    if (isLarge && trial.verdict.status === 'timeout') {
      // A short limit says nothing about a large case.
      if (isHurried) return TOO_SLOW;
      if (await isMerelySlow(examiner, subject)) {
        this.tooMany[task] = length;
        return TOO_SLOW;
      }
    }
    if (trial.verdict.status === 'timeout' && known[subject.id] !== 'timeout') hangs.add(task);
    return trial;
  }

  private observation(
    { subject, place, parent }: Step,
    verdict: Verdict,
    job: CasesJob,
    turn: number,
  ): Omit<Observation, 'seconds'> {
    const { task } = subject.testCase;
    const source = parent?.subject.testCase.task ?? task;
    if (verdict.status === 'excused') {
      const { failure: status } = verdict;
      return { task, source, result: { id: subject.id, ...place, status, excuse: 'borderline' } };
    }
    const result: CaseResult = { id: subject.id, ...place, status: verdict.status };
    if (verdict === TOO_SLOW.verdict) result.isTooLarge = true;
    if (verdict === LATE.verdict) result.isLate = true;
    if (!isFailure(verdict.status))
      return { task, source, result: { ...result, ...accuracyOf(verdict) } };
    if (job.acceptFailures || job.known[subject.id] === verdict.status) result.excuse = 'known';
    else if (hitLimit(verdict)) this.slowCases.set(task, (this.slowCases.get(task) ?? 0) + 1);
    // Of several hangs the first is shrunk, since only it is sure to have had the full time.
    const size = caseSize(subject.testCase).map((part) =>
      verdict.status === 'timeout' ? 0n : part,
    );
    const order =
      verdict.status === 'timeout'
        ? [job.indices[0] ?? -1, turn]
        : [place.index ?? -1, Number.parseInt(subject.id, 16)];
    const rank = [Number(result.excuse !== undefined), ...size, ...order].map(String);
    return { task, source, result, failure: { text: subject.text, verdict, rank } };
  }
}
