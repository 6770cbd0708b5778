// The worker's side of a check: it holds one implementation at a time, and does that one's jobs.

import { InputError, KilledError, messageOf, quote } from '../../core/errors.js';
import { isKilledFromOutside } from '../../core/verdict.js';
import type { Runner } from '../../runners/adapters/runner.js';
import { type Competitor, start } from '../../runners/competitor.js';
import { limitsOf } from '../../runners/isolation/supervised.js';
import type { Registry } from '../../runners/workers/backend.js';
import type { Worker } from '../../runners/workers/pool.js';
import { BUILT_INS } from '../../tasks/built-ins.js';
import { type Domain, parseDomain, restrictionsFor } from '../../tasks/implementation.js';
import { METHODS, parseTasks } from '../../tasks/index.js';
import { Examiner, MOST_KILLS } from '../examiner.js';
import { CaseRunner } from './case-runner.js';
import { CaseSource } from './cases.js';
import { shrinkFailure } from './findings.js';
import type { CheckJob, Entry } from './jobs.js';

/** What both ask for. */
function commonDomain(own: Domain, asked: Domain): Domain {
  const byTask = METHODS.map((task) => [task, restrictionsFor(task, own, asked)]);
  return {
    tasks: own.tasks?.filter((task) => asked.tasks?.includes(task) ?? true) ?? asked.tasks,
    byTask: Object.fromEntries(byTask),
  };
}

async function startDespiteKills(...call: Parameters<typeof start>): Promise<Runner> {
  for (let tries = 1; ; tries++) {
    try {
      return await start(...call);
    } catch (error) {
      if (tries === MOST_KILLS || !isKilledFromOutside(messageOf(error))) throw error;
    }
  }
}

export class CheckWorker implements Worker {
  readonly capacity = 1;
  private current: { key: string; examiner: Examiner; cases: CaseRunner } | undefined;
  private closed = false;

  private source: CaseSource | undefined;

  constructor(private readonly registry: Registry) {}

  async run(job: CheckJob): Promise<unknown> {
    const result = await this.perform(job);
    // It may lack cases, or blame the code under test for the closing.
    if (this.closed) throw new KilledError('the worker was closed before its job was finished');
    return result;
  }

  private async perform(job: CheckJob): Promise<unknown> {
    const { examiner, cases } = await this.enter(job.entry);
    examiner.deadline = ('clock' in job && job.clock?.deadline) || Infinity;
    if (job.type === 'cases') return cases.run(job, () => this.closed);
    if (job.type === 'shrink') return shrinkFailure(examiner, job);
    const { name, methods, remarks } = examiner.runner;
    const tasks = methods.map((task) => ({ task, domain: examiner.restrictions(task) }));
    return { name, tasks, remarks };
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.current?.examiner.runner.close();
  }

  private async enter(entry: Entry): Promise<{ examiner: Examiner; cases: CaseRunner }> {
    const key = JSON.stringify(entry);
    if (this.current?.key === key) return this.current;
    await this.current?.examiner.runner.close();
    this.current = undefined;
    const { implementation, domain, tasks, settings } = entry;
    // What runs comes from the registry alone. The job can only narrow its domain.
    const known = this.registry.find(([name]) => name === implementation)?.[1];
    const competitor: Competitor | undefined =
      known ??
      (BUILT_INS.some(({ name }) => name === implementation) ? { use: implementation } : undefined);
    if (!competitor) {
      throw new InputError(
        `a worker does not have ${quote(String(implementation))}: name it on each worker's command line or in its config`,
      );
    }
    const narrowed = {
      ...competitor,
      domain: commonDomain(competitor.domain ?? {}, parseDomain(domain)),
    };
    const examiner = new Examiner(
      await startDespiteKills(narrowed, limitsOf(settings), parseTasks(tasks ?? [])),
      settings,
    );
    if (this.source?.seed !== settings.seed) this.source = new CaseSource(settings.seed);
    this.current = { key, examiner, cases: new CaseRunner(examiner, this.source) };
    return this.current;
  }
}
