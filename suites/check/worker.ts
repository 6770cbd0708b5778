// The worker's side of a check: it holds one implementation at a time, and does that one's jobs.
import { BUILT_INS } from '../../algorithms/index.js';
import { type Domain, narrowest, parseDomain } from '../../core/domain.js';
import { InputError, quote } from '../../core/errors.js';
import { METHODS } from '../../core/tasks.js';
import { type Competitor, start } from '../adapters/competitor.js';
import type { Registry } from '../jobs/inline.js';
import type { Entry, Job, SubtreesJob } from '../jobs/job.js';
import { CaseRunner } from './case-runner.js';
import { CaseSource } from './cases.js';
import { Examiner } from './examiner.js';
import { shrinkFailure } from './findings.js';
import { parseTasks } from './parse-settings.js';
import { limitsOf } from './settings.js';

/** What both ask for. */
function commonDomain(own: Domain, asked: Domain): Domain {
  const byTask = METHODS.map((task) => [task, narrowest(own.byTask?.[task], asked.byTask?.[task])]);
  return {
    ...narrowest(own, asked),
    tasks: own.tasks?.filter((task) => asked.tasks?.includes(task) ?? true) ?? asked.tasks,
    byTask: Object.fromEntries(byTask),
  };
}

/** What the workers of one process have in common. */
export interface Shared {
  /** Whether a module may work on one case while the answer to another is judged. */
  readsAhead: boolean;
  source?: CaseSource;
}

export class CheckWorker {
  private current: { key: string; examiner: Examiner; cases: CaseRunner } | undefined;
  private closed = false;

  constructor(
    private readonly registry: Registry,
    private readonly shared: Shared,
  ) {}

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
      await start(narrowed, limitsOf(settings), parseTasks(tasks ?? [])),
      settings,
    );
    if (this.shared.source?.seed !== settings.seed)
      this.shared.source = new CaseSource(settings.seed);
    this.current = {
      key,
      examiner,
      cases: new CaseRunner(examiner, this.shared.source, this.shared.readsAhead),
    };
    return this.current;
  }
}
