// What a benchmark shows, in sentences.
import { groupBy } from '../../core/lists.js';
import { explain } from '../../core/verdict.js';
import type { BenchRun } from '../../suites/record.js';
import {
  isFault,
  type Score,
  type Standing,
  standingsOf,
  startupOf,
  timeText,
} from './standings.js';
import { duration, figure } from './statistics.js';

function ranked({ entries }: Standing): [string, Score][] {
  return [...entries]
    .flatMap(([name, { score }]): [string, Score][] => (score ? [[name, score]] : []))
    .sort(([, a], [, b]) => a.rank - b.rank);
}

function winnerOf(standing: Standing): string {
  const { task, label, trait } = standing.instance;
  const [[first, best], ...others] = ranked(standing);
  const [second] = others;
  const start = `${task} of ${label}${trait ? ` (${trait})` : ''}: ${first}`;
  if (!second)
    return `${start} takes ${timeText(best)}${standing.entries.size > 1 ? ', and no other has a time' : ''}.`;
  const hidden = others.filter(([, { unresolved }]) => unresolved).map(([name]) => name);
  if (hidden.length > 0)
    return `${start} takes ${timeText(best)}, but start-up hides whether ${hidden.join(' or ')} is faster. A larger instance would tell.`;
  const lead =
    second[1].ratio < 1.1
      ? `is level with ${second[0]}`
      : `is ${best.unresolved ? 'at least ' : ''}${figure(Number(second[1].ratio.toPrecision(2)))} times as fast as ${second[0]}`;
  return `${start} ${lead}, at ${timeText(best)}.`;
}

/** Where the one with far fewer pivots is not the faster, it is the price of a pivot that decides. */
function pivotsOf(sweep: Standing[]): string[] {
  const counting = (standing: Standing): [string, Score][] =>
    ranked(standing)
      .filter(([, { counters, unresolved }]) => counters.pivots > 0 && !unresolved)
      .sort(([, a], [, b]) => a.counters.pivots - b.counters.pivots);
  const most = Math.max(...sweep.map((standing) => counting(standing).length));
  const standing = sweep.findLast((candidate) => counting(candidate).length === most);
  if (!standing || most < 2) return [];
  const [heaviest, ...others] = counting(standing).reverse();
  const saver = others.find(
    ([, { counters, net }]) =>
      3 * counters.pivots < heaviest[1].counters.pivots && net > heaviest[1].net,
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
  const sweeps = [
    ...groupBy(timed, ({ instance }) => `${instance.task} ${instance.sweep}`).values(),
  ];
  return [
    ...(run.finished
      ? []
      : ['This run was interrupted. Repeat its command with --resume to finish it.']),
    ...faults,
    ...(timed.length === 0 ? ['Nothing was timed.'] : []),
    ...sweeps.flatMap((sweep) => [winnerOf(sweep[sweep.length - 1]), ...pivotsOf(sweep)]),
  ];
}

/** How to read the tables. */
export function benchMethod(run: BenchRun): string[] {
  const programs = run.competitors.filter(({ startup }) => startup);
  const startups = programs.map(
    ({ name, version }) =>
      `${duration(startupOf(run, name))} for ${name}${version ? ` ${version}` : ''}`,
  );
  return [
    `Each cell is the median time for a proven answer, and its ratio to the best on that instance. The time limit is ${run.settings.timeout} s; after it, larger sizes are left out (-). Rows are shuffled with seed ${run.settings.seed}.`,
    ...(programs.length > 0
      ? [
          `Start-up, measured on a trivial input and subtracted: ${startups.join(', ')}. A time marked < is lost in it, and ratios with it are bounds. Programs' times include reading and printing; modules are called in a warm process.`,
        ]
      : []),
  ];
}
