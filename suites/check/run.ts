// A whole check, as jobs: describe each competitor, run its cases in blocks, shrink its faults.
import { distinct, range } from '../../core/lists.js';
import type { Competitor } from '../../runners/competitor.js';
import { expectTasks, uniqueName } from '../../runners/runners.js';
import { runHeader, secondsSince, VERSION } from '../environment.js';
import type { CheckRun, CheckSettings, SuiteResult } from '../record.js';
import { indexBlocks, type Shard } from './blocks.js';
import type { CasesJob, Description, Entry, Observation, StoredCase } from './jobs.js';
import type { KnownFailure } from './known-failures.js';
import { Tally } from './tally.js';
import { localWorkforce, type Workforce } from './workforce.js';

export interface CheckRequest {
  competitors: readonly Competitor[];
  tasks?: readonly string[];
  settings: CheckSettings;
  stored?: readonly StoredCase[];
  known?: readonly KnownFailure[];
  /** Takes every failure as known, and shrinks none. */
  acceptFailures?: boolean;
  shard?: Shard;
  /** By default all runs in this process. It is closed at the end. */
  workforce?: Workforce;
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

/** Jobs given out ahead for each worker, so that one slow job leaves none idle. */
const AHEAD = 3;

export async function runCheck(request: CheckRequest): Promise<CheckOutcome> {
  const workforce = request.workforce ?? localWorkforce(1, request.competitors);
  let finished = false;
  try {
    const outcome = await new Coordinator(request, workforce).run();
    finished = outcome.run.finished;
    return outcome;
  } finally {
    await workforce.backend.close(finished);
  }
}

interface Entrant {
  entry: Entry;
  tally: Tally;
  name: string;
  /** The part of its cases that is done. */
  share: number;
}

class Coordinator {
  private readonly record: CheckRun;

  constructor(
    private readonly request: CheckRequest,
    private readonly workforce: Workforce,
  ) {
    const { settings, shard } = request;
    const shards = shard && { count: shard.count, held: [shard.index] };
    this.record = { ...runHeader(), kind: 'check', settings, shards, suites: [] };
  }

  async run(): Promise<CheckOutcome> {
    const { competitors, known = [], signal, onSuite, onProgress } = this.request;
    const entrants = await this.describe();
    await this.runCases(entrants);
    // One at a time, so that a program that cannot run beside itself gets a fair second try.
    for (const [i, { entry, tally, name }] of entrants.entries()) {
      await tally.findFaults((job) => {
        onProgress?.(`shrinking for ${name}`, 1);
        return this.unlessAborted(() => this.workforce.backend.run({ ...job, entry }));
      });
      for (const suite of tally.suites) onSuite?.(suite, competitors[i]);
      this.record.suites.push(...tally.suites);
    }
    const others = known.filter(({ implementation }) =>
      entrants.every(({ name }) => name !== implementation),
    );
    return {
      run: { ...this.record, seconds: secondsSince(this.record), finished: !signal?.aborted },
      known: [...others, ...entrants.flatMap(({ tally }) => [...tally.known.values()])],
    };
  }

  /** All competitors are started first, so that a slip in the last name does not waste the run. */
  private async describe(): Promise<Entrant[]> {
    const { competitors, tasks, settings, known = [], acceptFailures = false } = this.request;
    const { backend, run, names } = this.workforce;
    const entries = competitors.map(
      ({ domain }, i): Entry => ({
        run,
        release: VERSION,
        implementation: names[i],
        domain,
        tasks,
        settings,
      }),
    );
    const descriptions = await this.unlessAborted(() =>
      Promise.all(entries.map((entry) => backend.run<Description>({ type: 'describe', entry }))),
    );
    const entrants: Entrant[] = [];
    descriptions?.forEach((description, i) => {
      const name = uniqueName(competitors[i].name ?? description.name, entrants);
      expectTasks(name, description.tasks.length, tasks);
      entrants.push({
        entry: entries[i],
        name,
        share: 0,
        tally: new Tally(name, description, known, acceptFailures),
      });
    });
    return entrants;
  }

  /** Implementations run side by side where they can, unless they have a time to share. */
  private async runCases(entrants: Entrant[]): Promise<void> {
    const { backend, isLocal } = this.workforce;
    const { runs, time } = this.request.settings;
    const unstarted = entrants.values();
    let step = '';
    const report = (): void => {
      const byCount = entrants.reduce((total, { share }) => total + share, 0) / entrants.length;
      const share = Math.min(1, Math.max(byCount, time ? secondsSince(this.record) / time : 0));
      this.request.onProgress?.(step, share);
    };
    const feed = async (): Promise<void> => {
      const window: { entrant: Entrant; job: CasesJob; result: Promise<Observation[]> }[] = [];
      const takeOldest = async (): Promise<void> => {
        const [{ entrant, job, result }] = window.splice(0, 1);
        for (const observation of (await this.unlessAborted(() => result)) ?? [])
          entrant.tally.add(observation);
        if (runs)
          entrant.share = entrant.tally.isOpen ? ((job.indices.at(-1) ?? -1) + 1) / runs : 1;
        report();
      };
      for (const entrant of unstarted) {
        step = `checking ${entrant.name}`;
        report();
        for (const job of this.jobsFor(entrant, (time ?? Infinity) / entrants.length)) {
          const result = backend.run(job);
          // Its error is met when its turn comes.
          result.catch(() => {});
          window.push({ entrant, job, result });
          while (window.length > AHEAD * backend.slots - 1) await takeOldest();
        }
      }
      while (window.length > 0) await takeOldest();
    };
    await Promise.all(range(isLocal && !time ? backend.slots : 1).map(feed));
  }

  private *jobsFor({ entry, tally }: Entrant, seconds: number): Generator<CasesJob> {
    const {
      settings,
      stored = [],
      shard = { index: 1, count: 1 },
      acceptFailures = false,
      signal,
    } = this.request;
    const deadline = performance.now() + seconds * 1000;
    const base = {
      type: 'cases',
      entry,
      stored: [],
      indices: [],
      known: tally.listed,
      acceptFailures,
    } satisfies CasesJob;
    const goesOn = (): boolean => tally.isOpen && !signal?.aborted;
    const listed = [...tally.known.values()].map(
      ({ subject: { id, text } }): StoredCase => ({ id, text, origin: 'known' }),
    );
    // Saved failures are in this shard's own folder, where no other shard may see them.
    const isMine = ({ id, origin }: StoredCase): boolean =>
      origin === 'saved' || Number.parseInt(id, 16) % shard.count === shard.index - 1;
    for (const one of distinct([...listed, ...stored], ({ id }) => id).filter(isMine))
      if (goesOn()) yield { ...base, stored: [one] };
    for (const indices of indexBlocks(settings.runs ?? Infinity, shard)) {
      if (!goesOn()) return;
      yield { ...base, indices };
      if (performance.now() > deadline) return;
    }
  }

  /** Undefined as soon as the run is interrupted, whatever is still under way. */
  private unlessAborted<T>(begin: () => Promise<T>): Promise<T | undefined> {
    const { signal } = this.request;
    return new Promise((resolve, reject) => {
      const giveUp = (): void => resolve(undefined);
      if (signal?.aborted) return giveUp();
      signal?.addEventListener('abort', giveUp);
      begin()
        .then(resolve, reject)
        .finally(() => signal?.removeEventListener('abort', giveUp));
    });
  }
}
