// What a benchmark shows, in sentences.

import { distinct } from '../../core/lists.js';
import { explain } from '../../core/verdict.js';
import { FLOOR, intervalOf, MARGIN, ratioOf } from '../../suites/bench/statistics.js';
import { isTimed, startupOf, Times } from '../../suites/bench/times.js';
import type { BenchRun } from '../../suites/record.js';
import { plural } from '../summary.js';
import {
  isFault,
  ranked,
  type Score,
  type Standing,
  standingsOf,
  sweepsOf,
  timeText,
} from './standings.js';
import { duration, figure, times } from './statistics.js';

function listed(names: string[]): string {
  return new Intl.ListFormat('en-GB').format(names);
}

/** Such as `1.5 times as fast as yang (1.4 to 1.7)`. */
function leadOver(best: Score, [name, other]: [string, Score]): string {
  const [low, high] = intervalOf(ratioOf(other.estimate, best.estimate));
  if (best.isShort) return `at least ${times(low)} times as fast as ${name}`;
  const interval = best.within && other.within ? ` (${times(low)} to ${times(high)})` : '';
  return `${times(other.ratio)} times as fast as ${name}${interval}`;
}

function winnerOf(standing: Standing): string {
  const { task, label, trait } = standing.instance;
  const start = `${task} of ${label}${trait ? ` (${trait})` : ''}:`;
  const all = ranked(standing);
  const [[first, best], second] = all;
  if (!second)
    return `${start} ${first} takes ${timeText(best)}${standing.entries.size > 1 ? ', and no other has a time' : ''}.`;
  if (best.place === 'best')
    return `${start} ${first} is ${leadOver(best, second)}, at ${timeText(best)}.`;
  const level = all.filter(([, { place }]) => place !== 'slower');
  const names = listed(level.map(([name]) => name));
  const next = all.find(([, { place }]) => place === 'slower');
  const rest = next ? ` The fastest of them is ${leadOver(best, next)}.` : '';
  if (level.some(([, { place }]) => place === 'unsure'))
    return `${start} the times of ${names} are too unsteady to rank. More --processes would tell.${rest}`;
  if (!level.some(([, { isShort }]) => isShort))
    return `${start} ${names} cannot be told apart, at ${timeText(best)}.${rest}`;
  const cause = level.some(([, { unresolved }]) => unresolved)
    ? 'start-up hides which is faster'
    : `a time under ${duration(FLOOR)} is too short`;
  return `${start} ${names} are not ranked, since ${cause}. A larger instance would tell.${rest}`;
}

/** Where the one with far fewer pivots is not the faster, it is the price of a pivot that decides. */
function pivotsOf(sweep: Standing[]): string[] {
  const counting = (standing: Standing): [string, Score][] =>
    ranked(standing)
      .filter(([, { counters, isShort }]) => counters.pivots > 0 && !isShort)
      .sort(([, a], [, b]) => a.counters.pivots - b.counters.pivots);
  const most = Math.max(...sweep.map((standing) => counting(standing).length));
  const standing = sweep.findLast((candidate) => counting(candidate).length === most);
  if (!standing || most < 2) return [];
  const [heaviest, ...others] = counting(standing).reverse();
  const saver = others.find(
    ([, { counters, rank }]) =>
      3 * counters.pivots < heaviest[1].counters.pivots && rank > heaviest[1].rank,
  );
  if (!saver) return [];
  const cost = ([name, { counters, net }]: [string, Score]): string =>
    `${name} ${figure(counters.pivots)} at ${figure((1000 * net) / counters.pivots)} \u00b5s each`;
  return [
    `On ${standing.instance.label}, ${saver[0]} saves pivots but not time: ${cost(saver)}, ${cost(heaviest)}.`,
  ];
}

export function benchFindings(run: BenchRun): string[] {
  const standings = standingsOf(run);
  const faults = standings.flatMap(({ instance, entries }) =>
    [...entries.values()].flatMap(({ cell }) =>
      'verdict' in cell && (isFault(cell) || cell.status === 'inconclusive')
        ? [
            `${cell.competitor} has no time for ${instance.task} of ${instance.label}: ${cell.status}, ${explain(cell.verdict)}.`,
          ]
        : [],
    ),
  );
  const timed = standings.filter((standing) => ranked(standing).length > 0);
  return [
    ...(run.finished
      ? []
      : ['This run was interrupted. Repeat its command with --resume to finish it.']),
    ...faults,
    ...(timed.length === 0 ? ['Nothing was timed.'] : []),
    ...sweepsOf(timed).flatMap((sweep) => [winnerOf(sweep[sweep.length - 1]), ...pivotsOf(sweep)]),
  ];
}

function noiseText(run: BenchRun): string {
  const { noise } = new Times(run);
  if (!run.settings.processes)
    return 'Noise: not measured. Each time is from a single process, so it has no interval, and only ratios above 1.5 are claimed.';
  if (!noise)
    return `Noise: not known, since no time of ${duration(FLOOR)} or more was measured under two names.`;
  const { competitor, instance } = noise.cell;
  const { task, label } = run.instances.find(({ id }) => id === instance) ?? {};
  return `Noise: a factor of ${noise.factor.toFixed(2)}, the most by which one code differed under two names (${competitor} and "${competitor} again", on ${task} of ${label}). A ratio is claimed only if it is larger, and its 99% interval lies above ${MARGIN}.`;
}

function samplingText({ settings, cells, competitors }: BenchRun): string {
  if (!settings.processes) return 'Each cell is the median time for a proven answer.';
  const counts = cells.flatMap((cell) =>
    cell.status === 'pass' ? (cell.processes?.length ?? 1) : [],
  );
  const span = [
    ...new Set(counts.length > 0 ? [Math.min(...counts), Math.max(...counts)] : settings.processes),
  ];
  const discounted = competitors.filter(({ lessWaiting }) => lessWaiting).map(({ name }) => name);
  const whose = discounted.length < competitors.length ? ` for ${listed(discounted)}` : '';
  return `Each cell is the time for a proven answer, over ${span.join(' to ')} fresh processes, with its 95% interval.${discounted.length > 0 ? ` Waiting for a processor is left out${whose}.` : ''}`;
}

function coldText(run: BenchRun): string[] {
  const clock = new Times(run);
  const cold = run.cells.filter(isTimed).filter((cell) => {
    const { processes = [] } = cell;
    return (
      !clock.of(cell).isShort &&
      2 * processes.filter(({ isCold }) => isCold).length > processes.length
    );
  });
  const names = distinct(cold.map(({ competitor }) => competitor));
  return cold.length > 0
    ? [
        `In ${plural(cold.length, 'cell')} of ${listed(names)}, times were still falling when the warm-up ended. Raise --warm-up to time fully compiled code.`,
      ]
    : [];
}

/** How to read the tables. */
export function benchMethod(run: BenchRun): string[] {
  const programs = run.competitors.filter(({ startup }) => startup);
  const startups = programs.map(
    ({ name, version }) =>
      `${duration(startupOf(run, name))} for ${name}${version ? ` ${version}` : ''}`,
  );
  return [
    `${samplingText(run)} In brackets is its ratio to the best, or = if the two cannot be told apart. A ratio with ~ is too unsteady to be claimed. Times under ${duration(FLOOR)} have no ratio.`,
    noiseText(run),
    ...coldText(run),
    `The time limit is ${run.settings.timeout} s; after it, larger sizes are left out (-). Rows are shuffled with seed ${run.settings.seed}.`,
    ...(programs.length > 0
      ? [
          `Start-up, measured on a trivial input and subtracted: ${startups.join(', ')}. A time marked < is lost in it. Programs' times include reading and printing; modules are called in a warm process.`,
        ]
      : []),
  ];
}
