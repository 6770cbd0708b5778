import { groupBy } from '../../core/lists.js';
import { explain } from '../../core/verdict.js';
import type { BenchRun } from '../../suites/record.js';
import { benchFindings, benchMethod } from '../bench/findings.js';
import {
  type Entry,
  entryText,
  isFault,
  type Standing,
  type SweepTable,
  standingsOf,
  sweepTables,
  type TaskTable,
  taskTables,
} from '../bench/standings.js';
import { duration, figure } from '../bench/statistics.js';
import { performanceProfile, scalingChart } from './charts.js';
import { page, type TableCell, table } from './page.js';
import { type Html, html } from './template.js';

function numberCell(value: number | undefined, format: (x: number) => string = figure): TableCell {
  return { content: value === undefined ? '-' : format(value), value };
}

function timeCell(entry: Entry | undefined): TableCell {
  const content = entryText(entry);
  if (!entry?.score) {
    const title = entry && 'verdict' in entry.cell ? explain(entry.cell.verdict) : undefined;
    return { content, title, tone: entry && isFault(entry.cell) ? 'fail' : undefined };
  }
  const { ratio, rank, quartiles, samples } = entry.score;
  return {
    content,
    value: ratio,
    tone: rank === 1 ? 'pass' : undefined,
    title: `${samples.length} samples, quartiles ${quartiles.map(duration).join(' and ')}`,
  };
}

function times({ title, competitors, standings }: SweepTable): Html {
  const head = standings.map(
    ({ instance: { label, outputSize } }) =>
      html`${label}${outputSize !== undefined && html`<br><small>output ${figure(outputSize)}</small>`}`,
  );
  const rows = competitors.map((name) => [
    { content: name },
    ...standings.map(({ entries }) => timeCell(entries.get(name))),
  ]);
  return html`<h3>${title}</h3>${table(['Competitor', ...head], rows)}`;
}

function details(standings: Standing[]): Html {
  const scored = standings.flatMap(({ instance, entries }) =>
    [...entries].flatMap(([name, { score }]) => (score ? [{ instance, name, score }] : [])),
  );
  const counters = [...new Set(scored.flatMap(({ score }) => Object.keys(score.counters)))];
  const rows = scored.map(({ instance, name, score }) => [
    { content: instance.label },
    { content: name },
    numberCell(score.median, duration),
    numberCell(
      (100 * (score.quartiles[1] - score.quartiles[0])) / score.median,
      (x) => `${Math.round(x)}%`,
    ),
    numberCell(score.samples.length),
    numberCell(score.megabytes),
    ...counters.map((counter) => numberCell(score.counters[counter])),
  ]);
  return table(
    ['Instance', 'Competitor', 'Median', 'Spread', 'Samples', 'Peak MB', ...counters],
    rows,
  );
}

function faults(run: BenchRun): Html[] {
  return standingsOf(run).flatMap(({ instance, entries }) =>
    [...entries.values()].flatMap(({ cell }) =>
      'verdict' in cell && 'stderr' in cell.verdict && cell.verdict.stderr && isFault(cell)
        ? [
            html`<p>End of stderr from ${cell.competitor} on ${instance.label}:</p><pre>${cell.verdict.stderr}</pre>`,
          ]
        : [],
    ),
  );
}

export function benchHtml(run: BenchRun): string {
  const tables = taskTables(run);
  const sweepsOf = ({ standings }: TaskTable): Standing[][] => [
    ...groupBy(standings, ({ instance }) => instance.sweep).values(),
  ];
  const scaling = tables.flatMap((one) =>
    sweepsOf(one).flatMap((sweep) => scalingChart(one.competitors, sweep) ?? []),
  );
  const profiles = tables.flatMap((one) => performanceProfile(one) ?? []);
  return page(
    'hullcheck: benchmark',
    run,
    html`<ul>${benchFindings(run).map((finding) => html`<li>${finding}</li>`)}</ul>
${faults(run)}
${scaling.length > 0 && html`<h2>Scaling</h2><p class="note">Both axes are logarithmic. k is the fitted exponent: time grows like size to the power k. A hollow mark is only an upper bound: the time is lost in the program's start-up.</p><div class="figures">${scaling}</div>`}
<h2>Times</h2>
${benchMethod(run).map((text) => html`<p class="note">${text}</p>`)}
${tables.flatMap(sweepTables).map(times)}
${profiles.length > 0 && html`<h2>Performance profiles</h2><p class="note">Higher is better. The left edge shows how often each is fastest, and the right edge how much it solves at all.</p><div class="figures">${profiles}</div>`}
<h2>Memory and work</h2>
<p class="note">The median here includes start-up. The spread is the distance between the quartiles. Memory is the peak of the whole process, which for a module includes Node and the answer.</p>
${tables.map(({ task, standings }) => html`<details><summary>${task}</summary>${details(standings)}</details>`)}`,
  );
}
