// The worker's side of a check: it holds one implementation at a time, and does that one's jobs.
import { BUILT_INS } from '../../algorithms/index.js';
import { parseDomain } from '../../core/domain.js';
import { InputError, quote } from '../../core/errors.js';
import { start } from '../adapters/competitor.js';
import type { Registry } from '../jobs/inline.js';
import type { Entry, Job, SubtreesJob } from '../jobs/job.js';
import { CaseRunner } from './case-runner.js';
import { CaseSource } from './cases.js';
import { Examiner } from './examiner.js';
import { shrinkFailure } from './findings.js';
import { parseTasks } from './parse-settings.js';
import { limitsOf } from './settings.js';

export class CheckWorker {
  private current: { key: string; examiner: Examiner; cases: CaseRunner } | undefined;
  private source: CaseSource | undefined;
  private closed = false;

  constructor(private readonly registry: Registry) {}

  async run(job: Exclude<Job, SubtreesJob>): Promise<unknown> {
    const { examiner, cases } = await this.enter(job.entry);
    if (job.type === 'cases') return cases.run(job, () => this.closed);
    if (job.type === 'shrink') return shrinkFailure(examiner, job);
    const { name, methods } = examiner.runner;
    return { name, tasks: methods.map((task) => ({ task, domain: examiner.restrictions(task) })) };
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
    const competitor =
      known ??
      (BUILT_INS.some(({ name }) => name === implementation) ? { use: implementation } : undefined);
    if (!competitor) {
      throw new InputError(
        `a worker does not have ${quote(String(implementation))}: name it on each worker's command line or in its config`,
      );
    }
    const narrowed = {
      ...competitor,
      domain: { ...('domain' in competitor && competitor.domain), ...parseDomain(domain) },
    };
    const examiner = new Examiner(
      await start(narrowed, limitsOf(settings), parseTasks(tasks ?? [])),
      settings,
    );
    if (this.source?.seed !== settings.seed) this.source = new CaseSource(settings.seed);
    this.current = { key, examiner, cases: new CaseRunner(examiner, this.source) };
    return this.current;
  }
}
