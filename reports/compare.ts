// What has changed between two runs of one kind.
import { groupBy } from '../core/lists.js';
import { hitLimit, isFailure } from '../core/verdict.js';
import type { Cell, Timing } from '../suites/bench-record.js';
import type { BenchRun, CheckRun, RunHeader } from '../suites/record.js';
import { isFault } from './bench/standings.js';
import { duration, figure, geometricMean, median, quantile } from './bench/statistics.js';
import { plural } from './summary.js';

export interface Comparison {
  /** Cases or cells that both runs have. */
  shared: number;
  /** These fail the comparison. */
  regressions: string[];
  improvements: string[];
  notes: string[];
  /** Why the lack of a regression would prove nothing. */
  doubts: string[];
}

export interface Gates {
  /** The factor by which a time may grow, or undefined if times do not count. */
  time?: number;
  /** The same for work counters. */
  counters?: number;
}

function emptyComparison(after: RunHeader): Comparison {
  const doubts = after.finished ? [] : ['the new run was interrupted'];
  return { shared: 0, regressions: [], improvements: [], notes: [], doubts };
}

export function compareChecks(before: CheckRun, after: CheckRun): Comparison {
  const result = emptyComparison(after);
  for (const { implementation, task, cases } of after.suites) {
    const name = `${implementation}, ${task}`;
    const earlier = before.suites.find(
      (suite) => suite.implementation === implementation && suite.task === task,
    );
    // A case may run twice, and then a failure is what counts.
    const failedFirst = (all: typeof cases): Map<string, (typeof cases)[number]> =>
      new Map(
        all
          .toSorted((a, b) => Number(isFailure(a.status)) - Number(isFailure(b.status)))
          .map((one) => [one.id, one]),
      );
    const old = failedFirst(earlier?.cases ?? []);
    const pairs = [...failedFirst(cases).values()].map((now) => ({
      now,
      was: old.get(now.id)?.status,
    }));
    result.shared += pairs.filter(({ was }) => was).length;
    const report = (list: string[], what: string, chosen: typeof pairs): void => {
      const origins = [...new Set(chosen.map(({ now }) => now.origin))].slice(0, 6).join(', ');
      if (chosen.length > 0)
        list.push(`${name}: ${plural(chosen.length, 'case')} ${what} (${origins})`);
    };
    const failing = pairs.filter(({ now }) => isFailure(now.status) && !now.excuse);
    const failedBefore = [...old.values()].some(({ status }) => isFailure(status));
    report(
      result.regressions,
      'newly failing',
      failing.filter(({ was }) => (was ? !isFailure(was) : !failedBefore)),
    );
    report(
      result.notes,
      'failing that the old run did not have',
      failing.filter(({ was }) => !was && failedBefore),
    );
    report(
      result.improvements,
      'fixed',
      pairs.filter(({ now, was }) => now.status === 'pass' && was && isFailure(was)),
    );
    report(
      result.notes,
      'no longer passing, but excused',
      pairs.filter(({ now, was }) => was === 'pass' && now.excuse === 'borderline'),
    );
    const onceJudged = pairs.filter(({ was }) => was === 'pass' || (was && isFailure(was)));
    for (const [status, list] of [
      ['unsupported', result.notes],
      ['inconclusive', result.doubts],
    ] as const)
      report(
        list,
        `no longer judged, but ${status}`,
        onceJudged.filter(({ now }) => now.status === status),
      );
  }
  for (const { implementation, task } of before.suites) {
    if (
      !after.suites.some((suite) => suite.implementation === implementation && suite.task === task)
    )
      result.notes.push(`${implementation}, ${task}: only in the old run`);
  }
  return result;
}

interface Pair {
  name: string;
  competitor: string;
  old: Timing;
  now: Timing;
  /** The logarithm of the ratio of the medians. */
  change: number;
}

/** One cell's samples come from one process at one moment, and say nothing of this much. */
const LEAST_CELL_NOISE = Math.log(1.5);
/** Below this many milliseconds a cell depends mostly on when the compiler ran, and counts only in the mean. */
const LEAST_RELIABLE = 5;

function spreadOf({ samples }: Timing): number {
  return Math.log(quantile(samples, 0.75) / quantile(samples, 0.25));
}

/** How much of a change in this direction the machine's own speed can account for. */
function drift(pairs: Pair[], direction: number): number {
  return Math.max(
    0,
    direction * median(pairs.map(({ old, now }) => Math.log(now.calibration / old.calibration))),
  );
}

/** Whether the machine's speed differed so much between the runs that no correction can be trusted. */
function wasUnsteady(pairs: Pair[]): boolean {
  const changes = pairs.map(({ old, now }) => Math.log(now.calibration / old.calibration));
  return median(changes.map(Math.abs)) > LEAST_CELL_NOISE;
}

/** The standard deviation of the changes, from their median distance to their median. */
function scatter(pairs: Pair[]): number {
  const middle = median(pairs.map(({ change }) => change));
  return 1.4826 * median(pairs.map(({ change }) => Math.abs(change - middle)));
}

export function compareBenchmarks(before: BenchRun, after: BenchRun, gates: Gates): Comparison {
  const result = emptyComparison(after);
  const keyOf = ({ instance, competitor }: Cell): string => `${instance} ${competitor}`;
  const earlier = new Map(before.cells.map((cell) => [keyOf(cell), cell]));
  const pairs: Pair[] = [];
  for (const now of after.cells) {
    const old = earlier.get(keyOf(now));
    const instance = after.instances.find(({ id }) => id === now.instance);
    const name = `${now.competitor}, ${instance?.task} of ${instance?.label}`;
    if (old) result.shared++;
    if (isFault(now) && !(old && isFault(old)))
      result.regressions.push(`${name}: now ${now.status}`);
    if (now.status === 'pass' && old && 'verdict' in old)
      result.improvements.push(`${name}: no longer ${old.status}`);
    if (old?.status !== 'pass') continue;
    if (now.status === 'pass') {
      pairs.push({
        name,
        competitor: now.competitor,
        old,
        now,
        change: Math.log(median(now.samples) / median(old.samples)),
      });
    } else if ('verdict' in now && hitLimit(now.verdict)) {
      // The limit applies to the first, cold answer, so a cell that was near it may go either way.
      const wasSafe =
        now.status !== 'timeout' || 4 * median(old.samples) < after.settings.timeout * 1000;
      (wasSafe && gates.time ? result.regressions : result.notes).push(
        `${name}: took ${duration(median(old.samples))}, and now runs into a limit`,
      );
    } else if (!isFault(now)) {
      (now.status === 'inconclusive' ? result.doubts : result.notes).push(
        `${name}: had a time, and is now ${now.status}`,
      );
    }
  }
  const kept = new Set(after.cells.map(keyOf));
  const dropped = before.cells.filter((cell) => !kept.has(keyOf(cell)));
  for (const [competitor, own] of groupBy(dropped, (cell) => cell.competitor))
    result.notes.push(`${competitor}: ${plural(own.length, 'instance')} only in the old run`);
  compareTimes(pairs, gates, result);
  compareCounters(pairs, gates, result);
  const hasCounters = ({ old, now }: Pair): boolean =>
    Object.keys(now.counters).some((counter) => Object.hasOwn(old.counters, counter));
  if (result.shared > 0 && pairs.length === 0)
    result.doubts.push('no instance has a time in both runs');
  else if (pairs.length > 0 && gates.counters && !pairs.some(hasCounters))
    result.doubts.push('the runs share no work counter to gate on');
  if (before.environment.cpu !== after.environment.cpu)
    result.notes.push('The runs are from different processors, so their times say little.');
  return result;
}

function compareTimes(
  pairs: Pair[],
  { time }: Gates,
  { regressions, improvements, notes, doubts }: Comparison,
): void {
  const threshold = Math.log(time ?? 1.25);
  const judge = (
    name: string,
    change: number,
    noise: number,
    among: Pair[],
    detail: string,
  ): boolean => {
    const allowed = Math.max(threshold, noise);
    const text = `${name}: ${figure(Math.exp(Math.abs(change)))} times ${change > 0 ? 'slower' : 'faster'}${detail}`;
    if (Math.abs(change) > allowed && wasUnsteady(among))
      (time && change > 0 ? doubts : notes).push(`${text}, but the machine's own speed changed`);
    else if (Math.abs(change) - drift(among, Math.sign(change)) > allowed)
      (change < 0 ? improvements : time ? regressions : notes).push(text);
    else return false;
    return true;
  };
  for (const [competitor, own] of groupBy(pairs, (pair) => pair.competitor)) {
    const overall = Math.log(geometricMean(own.map(({ change }) => Math.exp(change))));
    const noiseOfOne = Math.max(
      LEAST_CELL_NOISE,
      3 * scatter(own),
      median(own.map(({ old, now }) => spreadOf(old) + spreadOf(now))),
    );
    const moved = judge(
      competitor,
      overall,
      noiseOfOne / Math.sqrt(own.length),
      own,
      `, as a geometric mean over ${plural(own.length, 'instance')}`,
    );
    if (!moved)
      notes.push(
        `${competitor}: ${figure(Math.exp(overall))} times the old time, within the threshold or the noise`,
      );
    for (const pair of own.length > 1 ? own : []) {
      const { name, old, now, change } = pair;
      const [was, is] = [median(old.samples), median(now.samples)];
      const noise = Math.max(LEAST_CELL_NOISE, 3 * scatter(pairs)) + spreadOf(old) + spreadOf(now);
      if (Math.max(was, is) >= LEAST_RELIABLE)
        judge(name, change, noise, [pair], `, from ${duration(was)} to ${duration(is)}`);
    }
  }
}

function compareCounters(
  pairs: Pair[],
  { counters }: Gates,
  { regressions, improvements, notes }: Comparison,
): void {
  for (const { name, old, now } of pairs) {
    for (const [counter, is] of Object.entries(now.counters)) {
      const was = old.counters[counter];
      if (was === undefined || was === is) continue;
      const list = is < was ? improvements : counters && is > was * counters ? regressions : notes;
      list.push(`${name}: ${counter} from ${figure(was)} to ${figure(is)}`);
    }
  }
}
