// E. D. Dolan and J. J. Moré, "Benchmarking Optimization Software with Performance Profiles" (2002):
// for each competitor, the share of the instances that it solves within a factor of the best time.
import { distinct, groupBy } from '../../core/lists.js';
import { hitLimit } from '../../core/verdict.js';
import type { BenchRun } from '../../suites/record.js';
import { plural } from '../summary.js';
import { type Entry, standingsOf } from './standings.js';

export interface ProfileLine {
  name: string;
  /** One for each instance, ascending. It is infinite where there is no time. */
  ratios: number[];
  /** The instances that ran into a limit, or were left out after one. */
  overLimit: number;
}

export interface Profile {
  title: string;
  lines: ProfileLine[];
}

const FACTORS = [1, 2, 10];

function ratioOf(entry: Entry | undefined): number {
  if (!entry?.score) return Infinity;
  return entry.score.place === 'level' ? 1 : entry.score.ratio;
}

function isOverLimit({ cell }: Entry): boolean {
  return 'verdict' in cell ? hitLimit(cell.verdict) : cell.status === 'skipped';
}

/** One for each field of competitors, over all instances that this field was given, of any task. */
export function profilesOf(run: BenchRun): Profile[] {
  const fields = groupBy(standingsOf(run), ({ entries }) =>
    JSON.stringify([...entries.keys()].sort()),
  );
  return [...fields.values()]
    .filter((standings) => standings[0].entries.size > 1 && standings.length > 1)
    .map((standings) => ({
      title: `${distinct(standings.map(({ instance }) => instance.task)).join(', ')} (${plural(standings.length, 'instance')})`,
      lines: [...standings[0].entries.keys()].map((name) => {
        const own = standings.flatMap(({ entries }) => entries.get(name) ?? []);
        return {
          name,
          ratios: own.map(ratioOf).sort((a, b) => a - b || 0),
          overLimit: own.filter(isOverLimit).length,
        };
      }),
    }));
}

function countWithin({ ratios }: ProfileLine, factor: number): number {
  return ratios.filter((ratio) => Number.isFinite(ratio) && ratio <= factor).length;
}

export function shareWithin(line: ProfileLine, factor: number): number {
  return countWithin(line, factor) / line.ratios.length;
}

export function profileText({ title, lines }: Profile): string[][] {
  return [
    [
      title,
      'Best or =',
      ...FACTORS.slice(1).map((factor) => `Within ${factor}x`),
      'Solved',
      'Over a limit',
    ],
    ...lines.map((line) => [
      line.name,
      ...[...FACTORS, Infinity].map((factor) => String(countWithin(line, factor))),
      String(line.overLimit),
    ]),
  ];
}
