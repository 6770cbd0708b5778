// A whole check, as jobs: describe each competitor, run its cases in blocks, shrink its faults.
import { randomUUID } from 'node:crypto';
import { NoRoomError } from '../../core/errors.js';
import { distinct, range } from '../../core/lists.js';
import type { Competitor } from '../../runners/competitor.js';
import { expectTasks, remarksOn, uniqueName } from '../../runners/runners.js';
import { runHeader, secondsSince, thisRelease } from '../environment.js';
import type { CheckRun, CheckSettings, SuiteResult } from '../record.js';
import { indexBlocks, type Shard } from './blocks.js';
import { Brake } from './brake.js';
import { unshrunk } from './findings.js';
import type { CasesJob, Description, Entry, Observation, StoredCase } from './jobs.js';
import type { KnownFailure } from './known-failures.js';
import { type Clock, Schedule } from './schedule.js';
import { Tally } from './tally.js';
import { localWorkforce, type Workforce } from './workforce.js';

export interface CheckRequest {
  competitors: readonly Competitor[];
  tasks?: readonly string[];
  settings: CheckSettings;
  stored?: readonly StoredCase[];
  /** The cases of the corpus for an implementation with these functions. */
  corpus?(methods: readonly string[]): readonly StoredCase[];
  known?: readonly KnownFailure[];
  /** Takes every failure as known, and shrinks none. */
  acceptFailures?: boolean;
  shard?: Shard;
  /** By default all runs in this process. It is closed at the end. */
  workforce?: Workforce;
  signal?: AbortSignal;
  /** When `settings.time` began, in milliseconds since 1970. By default, now. */
  startedAt?: number;
  /** Hears at once of what the record will hold as a remark. */
  onRemark?(remark: string): void;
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
/** More kills from outside than this look like the doing of the code under test. */
const MOST_CHANCE_KILLS = 5;

export async function runCheck(request: CheckRequest): Promise<CheckOutcome> {
  const workforce = request.workforce ?? localWorkforce(1, request.competitors);
  const { startedAt = Date.now(), settings, signal } = request;
  const schedule = settings.time
    ? new Schedule(startedAt, settings.time, settings.timeout)
    : undefined;
  const brake = new Brake(signal, schedule?.end);
  let finished = false;
  try {
    const outcome = await new Coordinator(request, workforce, brake, schedule).run();
    finished = outcome.run.finished;
    return outcome;
  } finally {
    brake.dispose();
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
  private readonly remarks: string[] = [];
  private readonly shortfalls = new Set<string>();

  constructor(
    private readonly request: CheckRequest,
    private readonly workforce: Workforce,
    private readonly brake: Brake,
    private readonly schedule: Schedule | undefined,
  ) {
    const { settings, shard } = request;
    const shards = shard && { count: shard.count, held: [shard.index] };
    this.record = { ...runHeader(), kind: 'check', settings, shards, suites: [] };
  }

  async run(): Promise<CheckOutcome> {
    const { known = [] } = this.request;
    const entrants = await this.describe();
    await this.runCases(entrants);
    await this.shrink(entrants);
    for (const { name, tally } of entrants) this.noteKills(name, tally.kills);
    const { cause } = this.brake;
    if (cause instanceof Error) this.shortfalls.add(`The run could not go on: ${cause.message}`);
    const others = known.filter(({ implementation }) =>
      entrants.every(({ name }) => name !== implementation),
    );
    return {
      run: {
        ...this.record,
        seconds: secondsSince(this.record),
        finished: cause === undefined || cause === 'time',
        suites: entrants.flatMap(({ tally }) => tally.suites),
        times: entrants.flatMap(({ tally }) => tally.times),
        remarks: this.remarks,
        shortfalls: [...this.shortfalls],
      },
      known: [...others, ...entrants.flatMap(({ tally }) => [...tally.known.values()])],
    };
  }

  /** All competitors are started first, so that a slip in the last name does not waste the run. */
  private async describe(): Promise<Entrant[]> {
    const { competitors, tasks, settings, known = [], acceptFailures = false } = this.request;
    const { backend, run, names } = this.workforce;
    const start = randomUUID();
    const entries = competitors.map(
      ({ domain }, i): Entry => ({
        run,
        release: thisRelease(),
        start,
        implementation: names[i],
        domain,
        tasks,
        settings,
      }),
    );
    const descriptions = await this.brake.race(
      Promise.all(entries.map((entry) => backend.run<Description>({ type: 'describe', entry }))),
    );
    if (!descriptions && this.brake.cause === 'time')
      this.shortfalls.add('The time was up before all implementations had started. Raise --time.');
    // There is no verdict yet that a record could keep.
    if (this.brake.cause instanceof NoRoomError) throw this.brake.cause;
    const entrants: Entrant[] = [];
    descriptions?.forEach((description, i) => {
      const name = uniqueName(competitors[i].name ?? description.name, entrants);
      expectTasks(name, description.tasks.length, tasks);
      const methods = description.tasks.map(({ task }) => task);
      for (const remark of remarksOn({ ...description, name, methods }, competitors[i], tasks))
        this.remark(remark);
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
        const observations = await this.brake.race(result);
        for (const observation of observations ?? []) entrant.tally.add(observation);
        if (!observations && this.brake.cause === 'time')
          this.shortfalls.add(`The time was up while cases of ${entrant.name} were being judged.`);
        if (runs)
          entrant.share = entrant.tally.isOpen ? ((job.indices.at(-1) ?? -1) + 1) / runs : 1;
        report();
      };
      for (const entrant of unstarted) {
        step = `checking ${entrant.name}`;
        report();
        for (const job of this.jobsFor(entrant, entrants)) {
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

  private *jobsFor(entrant: Entrant, all: Entrant[]): Generator<CasesJob> {
    const { entry, tally } = entrant;
    const {
      settings,
      stored = [],
      corpus,
      shard = { index: 1, count: 1 },
      acceptFailures = false,
    } = this.request;
    const share = this.schedule?.forCases(all.length - all.indexOf(entrant));
    // The stored cases are owed, and a generated one for each task.
    let isOwed = true;
    const clock = (): Clock | undefined => {
      const hasFailed = all.some((other) => other.tally.hasFailed);
      return share && { ...share, ...(hasFailed && { until: share.untilFailed }), isOwed };
    };
    const base = {
      type: 'cases',
      entry,
      stored: [],
      indices: [],
      known: tally.listed,
      acceptFailures,
    } satisfies CasesJob;
    const goesOn = (): boolean => {
      if (this.brake.cause === 'time' && isOwed)
        this.shortfalls.add(`The time was up before all cases of ${entrant.name} were run.`);
      return tally.isOpen && !this.brake.cause;
    };
    const listed = [...tally.known.values()].map(
      ({ subject: { id, text } }): StoredCase => ({ id, text, origin: 'known' }),
    );
    // Saved failures are in this shard's own folder, where no other shard may see them.
    const isMine = ({ id, origin }: StoredCase): boolean =>
      origin === 'saved' || Number.parseInt(id, 16) % shard.count === shard.index - 1;
    const files = corpus?.(tally.suites.map(({ task }) => task));
    if (files?.length === 0)
      this.remark(`${entrant.name}: no file of the corpus is an input to any of its tasks.`);
    for (const one of distinct([...listed, ...stored, ...(files ?? [])], ({ id }) => id).filter(
      isMine,
    ))
      if (goesOn()) yield { ...base, stored: [one], clock: clock() };
    for (const indices of indexBlocks(settings.runs ?? Infinity, shard)) {
      if (!goesOn()) return;
      yield { ...base, indices, clock: clock() };
      isOwed = false;
      if (Date.now() >= (clock()?.until ?? Infinity)) return;
    }
  }

  /** One at a time, so that a program that cannot run beside itself gets a fair second try. */
  private async shrink(entrants: Entrant[]): Promise<void> {
    const { competitors, onSuite, onProgress } = this.request;
    const { brake, schedule, workforce } = this;
    let left = entrants.reduce((total, { tally }) => total + tally.toShrink, 0);
    for (const [i, { entry, tally, name }] of entrants.entries()) {
      await tally.findFaults(async (fault) => {
        onProgress?.(`shrinking for ${name}`, 1);
        const job = { ...fault, entry, clock: schedule?.forShrinking(fault.isKept ? 1 : left--) };
        const shrunk = brake.cause ? undefined : await brake.race(workforce.backend.run(job));
        return shrunk ?? (brake.cause === 'time' ? { ...unshrunk(job), isLate: true } : undefined);
      });
      for (const suite of tally.suites) onSuite?.(suite, competitors[i]);
    }
  }

  private noteKills(name: string, kills: number): void {
    const told = `${name}: its process was killed from outside in ${kills} of its cases, which were run again.`;
    if (kills > MOST_CHANCE_KILLS)
      this.shortfalls.add(`${told} Does it run the system out of memory?`);
    else if (kills > 0) this.remark(told);
  }

  private remark(remark: string): void {
    this.remarks.push(remark);
    this.request.onRemark?.(remark);
  }
}
