import { groupBy, range } from '../../core/lists.js';
import { hitLimit } from '../../core/verdict.js';
import {
  combined,
  type Estimate,
  estimateOf,
  FLOOR,
  geometricMean,
  isSlower,
  median,
  ratioOf,
} from '../../suites/bench/statistics.js';
import { type TimedCell, Times } from '../../suites/bench/times.js';
import type { Cell } from '../../suites/bench-record.js';
import type { BenchRun } from '../../suites/record.js';
import { isFault } from '../bench/standings.js';
import { duration, figure } from '../bench/statistics.js';
import { plural } from '../summary.js';
import { type Comparison, emptyComparison } from './comparison.js';

export interface Gates {
  /** The factor by which a time may grow, or undefined if times do not count. */
  time?: number;
  /** The same for work counters. */
  counters?: number;
}

/** A cell with one time for each process, at the usual speed of the machine in its run. */
type Timing = TimedCell & { times: number[] };

interface Pair {
  name: string;
  competitor: string;
  sweep: string;
  old: Timing;
  now: Timing;
}

/** If the machine's speed changed by more than this factor, no correction can be trusted. */
const MOST_DRIFT = 1.5;

function steadied(clock: Times, cell: TimedCell): Timing {
  return { ...cell, times: clock.steadied(cell), calibration: clock.calibration(cell) };
}

function estimated(timing: Timing): Estimate {
  return estimateOf(timing.times, timing.samples);
}

function millisecondsOf(timing: Timing): number {
  return Math.exp(estimated(timing).centre);
}

function averaged(parts: Estimate[], weights = parts.map(() => 1)): Estimate {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return combined(
    parts,
    weights.map((weight) => weight / total),
  );
}

/** The cells of one sweep share their processes, so they are averaged within each process first. */
function meanTime(sweep: Timing[]): Estimate {
  const lists = sweep.map(({ times }) => times);
  const [{ length }] = lists;
  return length > 1 && lists.every((list) => list.length === length)
    ? estimateOf(range(length).map((i) => geometricMean(lists.map((list) => list[i]))))
    : averaged(sweep.map(estimated));
}

/** The ratio of new to old, as a geometric mean. */
function changeOf(pairs: Pair[]): Estimate {
  const sweeps = [...groupBy(pairs, ({ sweep }) => sweep).values()];
  return averaged(
    sweeps.map((own) =>
      ratioOf(meanTime(own.map(({ now }) => now)), meanTime(own.map(({ old }) => old))),
    ),
    sweeps.map(({ length }) => length),
  );
}

/** How much of a change in this direction the machine's own speed can account for. */
function drift(pairs: Pair[], direction: number): number {
  return Math.max(
    0,
    direction * median(pairs.map(({ old, now }) => Math.log(now.calibration / old.calibration))),
  );
}

function wasUnsteady(pairs: Pair[]): boolean {
  const changes = pairs.map(({ old, now }) => Math.log(now.calibration / old.calibration));
  return median(changes.map(Math.abs)) > Math.log(MOST_DRIFT);
}

export function compareBenchmarks(before: BenchRun, after: BenchRun, gates: Gates): Comparison {
  const result = emptyComparison(after);
  const keyOf = ({ instance, competitor }: Cell): string => `${instance} ${competitor}`;
  const earlier = new Map(before.cells.map((cell) => [keyOf(cell), cell]));
  const clocks = [new Times(before), new Times(after)];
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
    const was = steadied(clocks[0], old);
    if (now.status === 'pass') {
      pairs.push({
        name,
        competitor: now.competitor,
        old: was,
        now: steadied(clocks[1], now),
        sweep: `${instance?.task} ${instance?.sweep}`,
      });
    } else if ('verdict' in now && hitLimit(now.verdict)) {
      // The limit applies to the first, cold answer, so a cell that was near it may go either way.
      const wasSafe =
        now.status !== 'timeout' || 4 * millisecondsOf(was) < after.settings.timeout * 1000;
      (wasSafe && gates.time ? result.regressions : result.notes).push(
        `${name}: took ${duration(millisecondsOf(was))}, and now runs into a limit`,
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
  const noises = clocks.flatMap((clock) => clock.noise?.factor ?? []);
  const noise = Math.max(1, ...noises);
  compareTimes(pairs, gates, noise, result);
  if (noises.length > 0)
    result.notes.push(
      `Noise: one code under two names differed by a factor of up to ${noise.toFixed(2)}.`,
    );
  compareCounters(pairs, gates, result);
  const hasCounters = ({ old, now }: Pair): boolean =>
    Object.keys(now.counters).some((counter) => Object.hasOwn(old.counters, counter));
  if (result.shared > 0 && pairs.length === 0)
    result.doubts.push('no instance has a time in both runs');
  else if (pairs.length > 0 && gates.counters && !pairs.some(hasCounters))
    result.doubts.push('the runs share no work counter to gate on');
  if (pairs.length > 0 && !(before.settings.processes && after.settings.processes))
    result.notes.push(
      'A run has a single process for each cell, so its spread is assumed and not measured.',
    );
  if (pairs.length > 0 && before.settings.warmUp !== after.settings.warmUp)
    result.notes.push(
      'The runs differ in their warm-up, which alone can change the times of modules.',
    );
  if (before.environment.cpu !== after.environment.cpu)
    result.notes.push('The runs are from different processors, so their times say little.');
  return result;
}

function compareTimes(
  pairs: Pair[],
  { time }: Gates,
  noise: number,
  { regressions, improvements, notes, doubts }: Comparison,
): void {
  const threshold = Math.log(time ?? 1.25);
  const isLong = ({ old, now }: Pair): boolean =>
    Math.max(millisecondsOf(old), millisecondsOf(now)) >= FLOOR;
  const hasProcesses = ({ old, now }: Pair): boolean => Boolean(old.processes && now.processes);
  /** False if the change is within the threshold, or a single cell's is within the noise. */
  const judge = (name: string, among: Pair[], detail: string, isMean: boolean): boolean => {
    const change = changeOf(among);
    const [size, isWorse] = [Math.abs(change.centre), change.centre > 0];
    const own = size - drift(among, Math.sign(change.centre));
    const text = `${name}: ${figure(Math.exp(size))} times ${isWorse ? 'slower' : 'faster'}${detail}`;
    const unproven = time && isWorse ? doubts : notes;
    const isShown = (centre: number): boolean =>
      centre > threshold && isSlower({ ...change, centre }, noise);
    if (!among.every(isLong)) {
      if (!isShown(own)) return false;
      unproven.push(`${text}, but times under ${duration(FLOOR)} are too short to judge`);
    } else if (isShown(size) && wasUnsteady(among))
      unproven.push(`${text}, but the machine's own speed changed`);
    else if (isShown(own)) (isWorse ? (time ? regressions : notes) : improvements).push(text);
    else if (isMean && isWorse && own > threshold)
      unproven.push(
        `${name}: ${figure(Math.exp(size))} times the old time, but the noise could account for that`,
      );
    else if (isMean && among.every(hasProcesses) && isShown(change.centre + drift(among, -1)))
      (time ? doubts : notes).push(
        `${name}: ${figure(Math.exp(change.centre))} times the old time, but a faster machine may hide a slowdown`,
      );
    else return false;
    return true;
  };
  for (const [competitor, all] of groupBy(pairs, (pair) => pair.competitor)) {
    const long = all.filter(isLong);
    const own = long.length > 0 ? long : all;
    const said = [regressions, improvements].flat().length;
    const detail = `, as a geometric mean over ${plural(own.length, 'instance')}`;
    if (!judge(competitor, own, detail, true))
      notes.push(
        `${competitor}: ${figure(Math.exp(changeOf(own).centre))} times the old time, within the threshold or the noise`,
      );
    if (long.length < all.length)
      notes.push(
        `${competitor}: ${plural(all.length - long.length, 'instance')} under ${duration(FLOOR)} in both runs, which is too short to judge`,
      );
    const [moved, { centre }] = [[regressions, improvements].flat().length > said, changeOf(own)];
    const standsOut = (pair: Pair): boolean =>
      !moved || Math.abs(changeOf([pair]).centre - centre) > threshold;
    for (const pair of long.length > 1 ? long.filter(standsOut) : []) {
      const [was, is] = [pair.old, pair.now].map((timing) => duration(millisecondsOf(timing)));
      judge(pair.name, [pair], `, from ${was} to ${is}`, false);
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
