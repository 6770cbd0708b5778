// A benchmark's cells as times, ratios and ranks. Every format is rendered from these.
import { groupBy, range } from '../../core/lists.js';
import { hitLimit, isFailure } from '../../core/verdict.js';
import type { Cell, Instance, Timing } from '../../suites/bench-record.js';
import type { BenchRun } from '../../suites/record.js';
import type { Outcome } from '../summary.js';
import { duration, figure, median, quantile } from './statistics.js';

export interface Score extends Timing {
  median: number;
  quartiles: [number, number];
  /** The median less the program's start-up. Ranks and ratios are from this. */
  net: number;
  /** The time is lost in the start-up, and `net` is only the least that could be told apart. */
  unresolved: boolean;
  ratio: number;
  /** What the true ratio is to `ratio`, where this time or the best is unresolved. */
  bound: '' | '<' | '>' | '?';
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
/** Differences below this share of the start-up time are within its own noise. */
const RESOLUTION = 0.2;

export function startupOf(run: BenchRun, competitor: string): number {
  const samples = run.competitors.find(({ name }) => name === competitor)?.startup;
  return samples?.length ? median(samples) : 0;
}

function boundOf(score: Score, best: Score): Score['bound'] {
  if (score === best) return '';
  if (score.unresolved) return best.unresolved ? '?' : '<';
  return best.unresolved ? '>' : '';
}

export function standingsOf(run: BenchRun): Standing[] {
  const cells = groupBy(run.cells, ({ instance }) => instance);
  return run.instances.map((instance) => {
    const entries = (cells.get(instance.id) ?? []).map((cell): Entry => {
      if (cell.status !== 'pass') return { cell };
      const [middle, startup] = [median(cell.samples), startupOf(run, cell.competitor)];
      const net = Math.max(middle - startup, RESOLUTION * startup, 1e-4);
      const quartiles: [number, number] = [
        quantile(cell.samples, 0.25),
        quantile(cell.samples, 0.75),
      ];
      return {
        cell,
        score: {
          ...cell,
          median: middle,
          quartiles,
          net,
          unresolved: net > middle - startup,
          ratio: 1,
          bound: '',
          rank: 1,
        },
      };
    });
    const scores = entries.flatMap(({ score }) => score ?? []).sort((a, b) => a.net - b.net);
    for (const [i, score] of scores.entries()) {
      score.ratio = score.net / scores[0].net;
      score.rank = i + 1;
      score.bound = boundOf(score, scores[0]);
    }
    return { instance, entries: new Map(entries.map((entry) => [entry.cell.competitor, entry])) };
  });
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
  return [...groupBy(standings, titleOf)].flatMap(([title, all]) =>
    range(Math.ceil(all.length / MOST_COLUMNS)).map((i) => ({
      task,
      title,
      competitors,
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

export function ratioText({ ratio, bound }: Score): string {
  return bound === '?' ? bound : `${bound}${figure(Number(ratio.toPrecision(2)))}x`;
}

/** Such as `12.3 ms (1.5x)` or `timeout`. */
export function entryText(entry: Entry | undefined): string {
  if (entry?.score) return `${timeText(entry.score)} (${ratioText(entry.score)})`;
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
