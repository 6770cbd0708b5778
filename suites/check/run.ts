// A whole check: every competitor in turn, into one run record.
import { InputError, quote } from '../../core/errors.js';
import { distinct } from '../../core/lists.js';
import type { TaskName } from '../../core/tasks.js';
import { isFailure } from '../../core/verdict.js';
import { type Competitor, start } from '../adapters/competitor.js';
import type { Runner } from '../adapters/runner.js';
import { runHeader, secondsSince } from '../environment.js';
import type { CheckRun, CheckSettings, SuiteResult } from '../record.js';
import { CaseSource } from './cases.js';
import { type CheckPlan, checkImplementation, type StoredCase } from './check.js';
import { Examiner } from './examiner.js';
import { type KnownFailure, keyOf } from './known-failures.js';
import { limitsOf } from './settings.js';

export interface CheckRequest {
  competitors: readonly Competitor[];
  tasks?: readonly TaskName[];
  settings: CheckSettings;
  stored?: readonly StoredCase[];
  known?: readonly KnownFailure[];
  /** Takes every failure as known, and shrinks none. */
  acceptFailures?: boolean;
  signal?: AbortSignal;
  /** `share` is the part of the whole run that is done. */
  onProgress?(step: string, share: number): void;
  /** Hears of each suite when it is finished, and may add to its findings. */
  onSuite?(suite: SuiteResult, competitor: Competitor): void;
}

export interface CheckOutcome {
  run: CheckRun;
  /** The known-failures list as it would be now. */
  known: KnownFailure[];
}

export async function runCheck(request: CheckRequest): Promise<CheckOutcome> {
  const { competitors, settings, stored = [], known = [], acceptFailures, signal } = request;
  const run: CheckRun = { ...runHeader(), kind: 'check', settings, suites: [] };
  const source = new CaseSource(settings.seed);
  const current = new Map(known.map((entry) => [keyOf(entry), entry]));
  let done = 0;
  const onCase: CheckPlan['onCase'] = (suite, result, subject) => {
    const entry = { implementation: suite.implementation, status: result.status, subject };
    const key = keyOf(entry);
    if (isFailure(result.status) && result.excuse !== 'ill-conditioned')
      current.set(key, { ...current.get(key), ...entry });
    else if (result.origin === 'known') current.delete(key);
    const byCount = settings.runs
      ? (done + (result.index ?? 0) / settings.runs) / competitors.length
      : 0;
    const byTime = settings.time ? secondsSince(run) / settings.time : 0;
    request.onProgress?.(
      `checking ${suite.implementation}`,
      Math.min(1, Math.max(byCount, byTime)),
    );
  };
  await withRunners(request, async (runner, competitor) => {
    const own = known.filter(({ implementation }) => implementation === runner.name);
    const listed = own.map(({ subject }): StoredCase => ({ subject, origin: 'known' }));
    const suites = await checkImplementation(new Examiner(runner, settings), {
      ...{ source, acceptFailures, signal, onCase },
      stored: distinct([...listed, ...stored], ({ subject }) => subject.id),
      known: new Map(own.map(({ subject, status }) => [subject.id, status])),
      seconds: settings.time === null ? undefined : settings.time / competitors.length,
    });
    for (const suite of suites) request.onSuite?.(suite, competitor);
    run.suites.push(...suites);
    done++;
  });
  run.seconds = secondsSince(run);
  run.finished = !signal?.aborted;
  return { run, known: [...current.values()] };
}

/** Starts all competitors first, so that a slip in the last name does not waste the run. */
export async function withRunners(
  {
    competitors,
    tasks,
    settings,
  }: Pick<CheckRequest, 'competitors' | 'tasks'> & { settings: Parameters<typeof limitsOf>[0] },
  use: (runner: Runner, competitor: Competitor) => Promise<void>,
): Promise<void> {
  const runners: Runner[] = [];
  try {
    for (const competitor of competitors) {
      const runner = await start(competitor, limitsOf(settings), tasks);
      const taken = runners.some(({ name }) => name === runner.name);
      runners.push(taken ? { ...runner, name: `${runner.name} (${runners.length + 1})` } : runner);
      if (runner.methods.length === 0) {
        throw new InputError(
          `${quote(runner.name)} does not offer ${tasks?.join(' or ') ?? 'any of its declared tasks'}`,
        );
      }
    }
    for (const [i, runner] of runners.entries()) {
      await use(runner, competitors[i]);
      await runner.restart();
    }
  } finally {
    await Promise.all(runners.map((runner) => runner.close()));
  }
}
