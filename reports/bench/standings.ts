// A benchmark's cells as times, ratios and ranks. Every format is rendered from these.
import { groupBy, range } from '../../core/lists.js';
import { hitLimit, isFailure } from '../../core/verdict.js';
import {
  type Exponent,
  fittedExponent,
  median,
  quantile,
  reach,
} from '../../suites/bench/statistics.js';
import { type Time, Times } from '../../suites/bench/times.js';
import type { Cell, Instance, Timing } from '../../suites/bench-record.js';
import type { BenchRun } from '../../suites/record.js';
import type { Outcome } from '../summary.js';
import { duration, figure, times } from './statistics.js';

export interface Score extends Timing, Time {
  /** Of all samples, with the start-up. */
  median: number;
  quartiles: [number, number];
  /** The true time is within this factor of `net`. Absent for a short time or a single process. */
  within?: number;
  /** To the best time. Where that is short, the true ratio is larger. */
  ratio: number;
  /**
   * Only `slower` is shown to be behind the best. `unsure` was measured far behind it, and `level`
   * near it. The best is level too, unless all others are slower.
   */
  place: 'best' | 'level' | 'unsure' | 'slower';
  isBestShort: boolean;
  /** Each of one rank is shown to be slower than each of the ranks before it. */
  rank: number;
}

export interface Entry {
  cell: Cell;
  score?: Score;
}

export interface Standing {
  instance: Instance;
  /** By competitor. */
  entries: Map<string, Entry>;
}

export interface TaskTable {
  task: string;
  competitors: string[];
  standings: Standing[];
}

/** A few instances side by side, with the competitors down the side, which keeps a table narrow. */
export interface SweepTable extends TaskTable {
  title: string;
}

const MOST_COLUMNS = 6;
/** Beyond this ratio, calling two times level would mislead, however unsteady they are. */
const FAR = 1.5;

/** Of scores in ascending order. */
function rank(scores: Score[], clock: Times): void {
  const [best] = scores;
  for (const [i, score] of scores.entries()) {
    const isApart = scores
      .slice(i)
      .every((slow) => scores.slice(0, i).every((fast) => clock.losesTo(slow, fast)));
    score.rank = isApart ? i + 1 : scores[i - 1].rank;
    score.ratio = Math.exp(score.estimate.centre - best.estimate.centre);
    score.isBestShort = best.isShort;
    if (clock.losesTo(score, best)) score.place = 'slower';
    else if (!score.isShort && score.ratio > Math.max(FAR, clock.noise?.factor ?? 1))
      score.place = 'unsure';
  }
  if (scores.filter(({ place }) => place !== 'slower').length === 1) best.place = 'best';
}

/** The timed competitors, from the fastest on. */
export function ranked({ entries }: Pick<Standing, 'entries'>): [string, Score][] {
  return [...entries]
    .flatMap(([name, { score }]): [string, Score][] => (score ? [[name, score]] : []))
    .sort(([, a], [, b]) => a.estimate.centre - b.estimate.centre || a.net - b.net);
}

function entryOf(clock: Times, cell: Cell): Entry {
  if (cell.status !== 'pass') return { cell };
  const time = clock.of(cell);
  const hasInterval = !time.isShort && (cell.processes?.length ?? 1) > 1;
  const score: Score = {
    ...cell,
    ...time,
    median: median(cell.samples),
    quartiles: [quantile(cell.samples, 0.25), quantile(cell.samples, 0.75)],
    within: hasInterval ? reach(time.estimate) : undefined,
    ...{ ratio: 1, place: 'level', isBestShort: false, rank: 1 },
  };
  return { cell, score };
}

export function standingsOf(run: BenchRun): Standing[] {
  const [cells, clock] = [groupBy(run.cells, ({ instance }) => instance), new Times(run)];
  return run.instances.map((instance) => {
    const entries = new Map(
      (cells.get(instance.id) ?? []).map((cell) => [cell.competitor, entryOf(clock, cell)]),
    );
    rank(
      ranked({ entries }).map(([, score]) => score),
      clock,
    );
    return { instance, entries };
  });
}

/** Whether it is first, alone or with others, and ahead of someone. */
export function leads(standing: Standing, name: string): boolean {
  const place = standing.entries.get(name)?.score?.place ?? 'slower';
  return (
    ['best', 'level'].includes(place) &&
    ranked(standing).some(([, other]) => other.place === 'slower')
  );
}

export function sweepsOf(standings: readonly Standing[]): Standing[][] {
  return [...groupBy(standings, ({ instance }) => `${instance.task} ${instance.sweep}`).values()];
}

/** A competitor's times on a sweep, by the size of input and output together. */
export function growthOf(
  sweep: readonly Standing[],
  name: string,
): { points: { size: number; score: Score }[]; exponent?: Exponent } {
  const points = sweep.flatMap(({ instance, entries }) => {
    const [size, score] = [instance.rows + (instance.outputSize ?? 0), entries.get(name)?.score];
    return score && size > 0 ? [{ size, score }] : [];
  });
  const telling = points.filter(({ score }) => !score.isShort);
  return {
    points,
    exponent: fittedExponent(telling.map(({ size, score }) => ({ size, time: score.estimate }))),
  };
}

export function taskTables(run: BenchRun): TaskTable[] {
  return [...groupBy(standingsOf(run), ({ instance }) => instance.task)]
    .map(([task, standings]) => ({
      task,
      standings,
      competitors: run.competitors
        .map(({ name }) => name)
        .filter((name) => standings.some(({ entries }) => entries.has(name))),
    }))
    .filter(({ competitors }) => competitors.length > 0);
}

/** A table for each sweep, or several for a long one. Lone instances, such as files, share theirs. */
export function sweepTables({ task, competitors, standings }: TaskTable): SweepTable[] {
  const sweeps = groupBy(standings, ({ instance }) => instance.sweep);
  const titleOf = ({ instance: { sweep } }: Standing): string =>
    sweeps.get(sweep)?.length === 1 ? task : `${task} of ${sweep}`;
  const begun = [...groupBy(standings, titleOf)].filter(([, all]) =>
    all.some(({ entries }) => entries.size > 0),
  );
  return begun.flatMap(([title, all]) =>
    range(Math.ceil(all.length / MOST_COLUMNS)).map((i) => ({
      task,
      title,
      competitors: competitors.filter((name) => all.some(({ entries }) => entries.has(name))),
      standings: all.slice(i * MOST_COLUMNS, (i + 1) * MOST_COLUMNS),
    })),
  );
}

/** Running into a limit is a measurement. Anything else that fails is a fault. */
export function isFault(cell: Cell): boolean {
  return 'verdict' in cell && isFailure(cell.verdict.status) && !hitLimit(cell.verdict);
}

export function benchOutcome({ cells, finished }: BenchRun): Outcome {
  if (cells.some(isFault)) return 'fail';
  const has = (status: string): boolean => cells.some((cell) => cell.status === status);
  return finished && has('pass') && !has('inconclusive') ? 'pass' : 'inconclusive';
}

export function timeText({ net, unresolved }: Score): string {
  return `${unresolved ? '<' : ''}${duration(net)}`;
}

function scoreText(score: Score): string {
  const { isShort, within, place, isBestShort, ratio } = score;
  if (isShort) return timeText(score);
  const percent = Math.ceil(100 * ((within ?? 1) - 1));
  const spread = within ? ` \u00b1${percent > 100 ? '>100' : percent}%` : '';
  const sign = place === 'unsure' ? '~' : isBestShort ? '>' : '';
  const lead = place === 'level' ? '=' : `${sign}${times(ratio)}x`;
  return `${timeText(score)}${spread} (${lead})`;
}

/** Such as `12.3 ms ±4% (1.5x)` or `timeout`. */
export function entryText(entry: Entry | undefined): string {
  if (entry?.score) return scoreText(entry.score);
  if (!entry || entry.cell.status === 'skipped') return '-';
  const { cell } = entry;
  return 'verdict' in cell && cell.status !== 'timeout' && hitLimit(cell.verdict)
    ? 'too large'
    : isFault(cell)
      ? cell.status.toUpperCase()
      : cell.status;
}

/** The head and the rows of a task's table, as text. */
export function tableText({ competitors, standings }: TaskTable): string[][] {
  const rows = standings.map(({ instance, entries }) => [
    instance.label,
    instance.outputSize === undefined ? '-' : figure(instance.outputSize),
    ...competitors.map((name) => entryText(entries.get(name))),
  ]);
  return [['Instance', 'Output', ...competitors], ...rows];
}
