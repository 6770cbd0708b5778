// The coordinator's side of one implementation's check. Observations are added in the order of
// their jobs, so the result does not depend on who ran them or when.

import { groupFailures, kindOf } from '../../core/failure-kinds.js';
import { compareRanks, hitLimit, type Status } from '../../core/verdict.js';
import { readCase } from '../../formats/case-file.js';
import { Subject } from '../../tasks/facts/subject.js';
import type { SuiteResult, SuiteTimes } from '../record.js';
import { MOST_SLOW_CASES } from '../settings.js';
import { unshrunk } from './findings.js';
import type { Description, Observation, ShrinkJob, Shrunk } from './jobs.js';
import type { KnownFailure } from './known-failures.js';

/** Kinds of failure in a suite beyond this many are reported as they were found. */
const MOST_SHRUNK = 5;
/** Beyond this many they are not run again either, and so are shown as case files. */
const MOST_CONFIRMED = 20;

type Sighting = Observation & Required<Pick<Observation, 'failure'>>;

/** Gives nothing if the run is over. */
export type Shrink = (job: Omit<ShrinkJob, 'entry'>) => Promise<Shrunk | undefined>;

export class Tally {
  readonly suites: SuiteResult[];
  /** In the order of the suites. */
  readonly times: SuiteTimes[];
  /** Cases that were run again, since their process was killed from outside. */
  kills = 0;
  /** This implementation's part of the known-failures list as it would be now, by case id. */
  readonly known: Map<string, KnownFailure>;
  readonly listed: Record<string, Status>;
  private readonly sightings: Sighting[] = [];

  constructor(
    readonly name: string,
    { tasks }: Description,
    known: readonly KnownFailure[],
    private readonly acceptFailures: boolean,
  ) {
    this.suites = tasks.map(({ task, domain }) => ({
      implementation: name,
      task,
      domain,
      cases: [],
      findings: [],
      stale: [],
    }));
    this.times = tasks.map(({ task }) => ({
      implementation: name,
      task,
      byOrigin: {},
      shrinking: 0,
    }));
    this.known = new Map(
      known
        .filter(({ implementation }) => implementation === name)
        .map((entry) => [entry.subject.id, entry]),
    );
    this.listed = Object.fromEntries([...this.known].map(([id, { status }]) => [id, status]));
  }

  get isOpen(): boolean {
    return this.suites.some(({ stopped }) => !stopped);
  }

  get hasFailed(): boolean {
    return this.sightings.length > 0;
  }

  /** How many faults `findFaults` will try to shrink. */
  get toShrink(): number {
    return this.suites.reduce(
      (total, { task }) => total + Math.min(MOST_SHRUNK, this.faultsOf(task).length),
      0,
    );
  }

  add(observation: Observation): void {
    const { task, source, result, failure } = observation;
    const [suite, origin] = [task, source].map((name) =>
      this.suites.find((other) => other.task === name),
    );
    if (!suite || suite.stopped || origin?.stopped) return;
    suite.cases.push(result);
    const { byOrigin } = this.times[this.suites.indexOf(suite)];
    byOrigin[result.origin] = (byOrigin[result.origin] ?? 0) + observation.seconds;
    if (observation.wasKilled) this.kills++;
    // It says nothing on whether a known failure is still one.
    if (result.isLate) return;
    const { id, status, excuse } = result;
    const listed = this.listed[id];
    if (result.origin === 'known' && listed !== status && !this.acceptFailures)
      suite.stale.push({ id, listed, status });
    if (failure && excuse === 'known') {
      const subject = new Subject(readCase(failure.text));
      this.known.set(id, { ...this.known.get(id), implementation: this.name, status, subject });
      return;
    }
    if (result.origin === 'known') this.known.delete(id);
    if (!failure) return;
    this.sightings.push({ ...observation, failure });
    const isSlow = (other: Sighting): boolean =>
      other.task === task && hitLimit(other.failure.verdict);
    if (hitLimit(failure.verdict) && this.sightings.filter(isSlow).length >= MOST_SLOW_CASES) {
      suite.stopped = `${MOST_SLOW_CASES} cases ran into a limit on time, memory or output`;
    }
  }

  async findFaults(shrink: Shrink): Promise<void> {
    for (const [i, { task, findings }] of this.suites.entries()) {
      const started = performance.now();
      for (const alike of this.faultsOf(task)) {
        const { result, failure } = alike[0];
        const job = {
          type: 'shrink',
          text: failure.text,
          verdict: failure.verdict,
          origin: result.origin,
          isKept: findings.length >= MOST_SHRUNK,
          isNoisy: new Set(alike.map((other) => kindOf(other.failure.verdict))).size > 1,
        } as const;
        const shrunk = findings.length < MOST_CONFIRMED ? await shrink(job) : undefined;
        findings.push({
          ...(shrunk ?? unshrunk(job)),
          cases: alike.map((sighting) => sighting.result.id).sort(),
          rank: failure.rank,
          origin: result.file ?? result.origin,
        });
      }
      this.times[i].shrinking = (performance.now() - started) / 1000;
    }
  }

  /** Failures of one kind are taken to be one fault, whichever classes they came from. */
  private faultsOf(task: string): Sighting[][] {
    const ranked = this.sightings
      .filter((sighting) => sighting.task === task)
      .sort((a, b) => compareRanks(a.failure.rank, b.failure.rank));
    return groupFailures(ranked, ({ failure }) => failure.verdict);
  }
}
