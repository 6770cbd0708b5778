import type { Method } from '../../core/tasks.js';
import { hitLimit, isFailure, type Status } from '../../core/verdict.js';
import type { CaseResult, Excuse, SuiteResult } from '../record.js';
import { Subject } from '../subject.js';
import { taskNamed } from '../tasks/index.js';
import { type CaseSource, sample } from './cases.js';
import type { Examiner, Trial } from './examiner.js';
import { findingsOf, type Sighting } from './findings.js';
import { PROPERTIES } from './properties.js';

/** A case from a file or a list, which runs before the generated ones. */
export interface StoredCase {
  subject: Subject;
  origin: 'saved' | 'corpus' | 'known';
  file?: string;
}

export interface CheckPlan {
  source: CaseSource;
  stored: readonly StoredCase[];
  /** How the cases on the known-failures list fail, by id. */
  known?: ReadonlyMap<string, Status>;
  /** Seconds after which no further case is generated. */
  seconds?: number;
  /** Takes every failure as known. */
  acceptFailures?: boolean;
  /** Hears of each case once it is judged. */
  onCase?(suite: SuiteResult, result: CaseResult, subject: Subject): void;
  signal?: AbortSignal;
}

/** After this many hangs, floods or exhaustions of memory, the rest of a suite is left out. */
const MOST_SLOW_CASES = 8;

/** Checks one implementation on every task that it offers. */
export async function checkImplementation(
  examiner: Examiner,
  plan: CheckPlan,
): Promise<SuiteResult[]> {
  const { seed, runs } = examiner.settings;
  const tally = new Tally(examiner, plan);
  const deadline = performance.now() + (plan.seconds ?? Infinity) * 1000;
  for (const { subject, origin, file } of plan.stored) await tally.run(subject, { origin, file });
  const goesOn = (index: number): boolean =>
    index < (runs ?? Infinity) &&
    tally.openTasks().length > 0 &&
    (index === 0 || performance.now() < deadline);
  for (let index = 0; goesOn(index); index++) {
    for (const task of tally.openTasks().map(taskNamed)) {
      const { origin, subject } = plan.source.caseAt(task, index, examiner);
      const trial = await tally.run(subject, { origin, index });
      if (trial?.verdict.status !== 'pass') continue;
      // Shifted each round, so that every class meets every property.
      const round = Math.floor(index / task.classes.length);
      const { name, derive } =
        PROPERTIES[((index % task.classes.length) + round) % PROPERTIES.length];
      const derived = sample([seed, task.name, index, name], (dice) =>
        derive(subject.testCase, dice, trial.answer),
      );
      if (derived) await tally.run(new Subject(derived), { origin: `property:${name}`, index });
    }
  }
  return tally.finish();
}

interface Suite {
  result: SuiteResult;
  sightings: Sighting[];
  slowCases: number;
}

class Tally {
  private readonly suites = new Map<Method, Suite>();
  private readonly hangs = new Set<Excuse | 'counting'>();

  constructor(
    private readonly examiner: Examiner,
    private readonly plan: CheckPlan,
  ) {
    const { name: implementation, methods } = examiner.runner;
    for (const task of methods) {
      const domain = examiner.restrictions(task);
      const result = { implementation, task, domain, cases: [], findings: [], stale: [] };
      this.suites.set(task, { result, sightings: [], slowCases: 0 });
    }
  }

  openTasks(): Method[] {
    if (this.plan.signal?.aborted) return [];
    return [...this.suites].filter(([, { result }]) => !result.stopped).map(([task]) => task);
  }

  async run(
    subject: Subject,
    where: Pick<CaseResult, 'origin' | 'index' | 'file'>,
  ): Promise<Trial | undefined> {
    const { examiner, plan } = this;
    const suite = this.suites.get(subject.testCase.task);
    if (!suite || !this.openTasks().includes(subject.testCase.task)) return undefined;
    const listed = plan.known?.get(subject.id);
    const hurried = listed === 'timeout' || this.isHurried(subject);
    const trial = await examiner.examine(subject, hurried ? examiner.shortTimeout : undefined);
    const { verdict } = trial;
    const result: CaseResult = { id: subject.id, ...where, status: verdict.status };
    if (isFailure(verdict.status) && examiner.excuses(subject)) result.excuse = 'ill-conditioned';
    else if (listed === verdict.status || (isFailure(verdict.status) && plan.acceptFailures))
      result.excuse = 'known';
    if (verdict.status === 'timeout') this.hangs.add(result.excuse ?? 'counting');
    if (isFailure(verdict.status) && result.excuse !== 'known') {
      suite.sightings.push({ subject, verdict, origin: where.file ?? where.origin });
      if (hitLimit(verdict) && !result.excuse && ++suite.slowCases >= MOST_SLOW_CASES) {
        suite.result.stopped = `${MOST_SLOW_CASES} cases ran into a limit on time, memory or output`;
      }
    }
    if (where.origin === 'known' && listed && listed !== verdict.status && !plan.acceptFailures) {
      suite.result.stale.push({ id: subject.id, listed, status: verdict.status });
    }
    suite.result.cases.push(result);
    plan.onCase?.(suite.result, result, subject);
    return trial;
  }

  /** A hang that is excused must not shorten the time limit of the cases that decide the run. */
  private isHurried(subject: Subject): boolean {
    if (this.hangs.has('counting')) return true;
    return this.hangs.has('ill-conditioned') && this.examiner.excuses(subject);
  }

  async finish(): Promise<SuiteResult[]> {
    for (const { result, sightings } of this.suites.values()) {
      result.findings = await findingsOf(this.examiner, sightings, this.plan.signal);
    }
    return [...this.suites.values()].map(({ result }) => result);
  }
}
