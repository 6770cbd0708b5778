import { explain } from '../../core/verdict.js';
import type { Claim } from '../../suites/bench-record.js';
import type { BenchRun } from '../../suites/record.js';
import { claimsTable, statementsOf } from '../bench/claims.js';
import { benchFindings, benchMethod } from '../bench/findings.js';
import { profilesOf, profileText } from '../bench/profile.js';
import {
  entryText,
  isFault,
  leads,
  type Standing,
  type SweepTable,
  standingsOf,
  sweepsOf,
  sweepTables,
  taskTables,
} from '../bench/standings.js';
import { duration, figure } from '../bench/statistics.js';
import { accuracyChart, claimCharts, performanceProfile, scalingChart } from './charts.js';
import { page, type TableCell, table } from './page.js';
import { type Html, html } from './template.js';

function numberCell(value: number | undefined, format: (x: number) => string = figure): TableCell {
  return { content: value === undefined ? '-' : format(value), value };
}

function timeCell(standing: Standing, name: string): TableCell {
  const entry = standing.entries.get(name);
  const content = entryText(entry);
  if (!entry?.score) {
    const title = entry && 'verdict' in entry.cell ? explain(entry.cell.verdict) : undefined;
    return { content, title, tone: entry && isFault(entry.cell) ? 'fail' : undefined };
  }
  const { net, quartiles, samples } = entry.score;
  return {
    content,
    value: net,
    tone: leads(standing, name) ? 'pass' : undefined,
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
    ...standings.map((standing) => timeCell(standing, name)),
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
    numberCell(score.processes?.length ?? 1),
    numberCell(score.megabytes),
    ...counters.map((counter) => numberCell(score.counters[counter])),
  ]);
  return table(
    ['Instance', 'Competitor', 'Median', 'Spread', 'Samples', 'Processes', 'Peak MB', ...counters],
    rows,
  );
}

/** The first column is text. */
function textTable([head, ...rows]: string[][], numbers = true): Html {
  const cell = (content: string, j: number): TableCell => ({
    content,
    value: numbers && j > 0 ? Number(content) : undefined,
  });
  return table(
    head,
    rows.map((row) => row.map(cell)),
    numbers,
  );
}

function claimsSection(claims: Claim[]): Html {
  const [head, ...rows] = claimsTable(claims);
  const last = <T>([paper, claim, ...outcomes]: T[]): T[] => [paper, ...outcomes, claim];
  const each = claims.map(
    (claim) =>
      html`<h3>${claim.paper}: ${claim.claim}</h3><ul>${statementsOf(claim).map((text) => html`<li>${text}</li>`)}</ul><div class="figures">${claimCharts(claim)}</div>`,
  );
  return html`<h2>The papers' claims</h2>${textTable([head, ...rows].map(last), false)}${each}<h2>Findings</h2>`;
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
  const scaling = tables.flatMap((one) =>
    sweepsOf(one.standings).flatMap((sweep) => scalingChart(one.competitors, sweep) ?? []),
  );
  const profiles = profilesOf(run).map(
    (profile) => html`${performanceProfile(profile)}${textTable(profileText(profile))}`,
  );
  const accuracy = tables.flatMap((one) => accuracyChart(one) ?? []);
  return page(
    'hullcheck: benchmark',
    run,
    html`${run.claims && claimsSection(run.claims)}<ul>${benchFindings(run).map((finding) => html`<li>${finding}</li>`)}</ul>
${faults(run)}
${scaling.length > 0 && html`<h2>Scaling</h2><p class="note">Both axes are logarithmic. Bars are 95% intervals. k is the fitted exponent, with its 95% interval: time grows like size to the power k. It needs four sizes with solid marks. A hollow mark is under 1 ms, or lost in the program's start-up.</p><div class="figures">${scaling}</div>`}
<h2>Times</h2>
${benchMethod(run).map((text) => html`<p class="note">${text}</p>`)}
${tables.flatMap(sweepTables).map(times)}
${profiles.length > 0 && html`<h2>Performance profiles</h2><p class="note">Higher is better. The left edge shows how often each is fastest, or cannot be told from the fastest, and the right edge how much it solves at all. An instance without a time counts as unsolved.</p>${profiles}`}
${accuracy.length > 0 && html`<h2>Accuracy against time</h2><p class="note">Lower and further left is better. Each mark is one instance. The error is a proven upper bound, as a share of what is allowed, so an answer above 1 would be wrong.</p><div class="figures">${accuracy}</div>`}
<h2>Memory and work</h2>
<p class="note">The median here includes start-up. The spread is the distance between the quartiles. Memory is the peak of the whole process, which for a module includes Node and the answer.</p>
${tables.map(({ task, standings }) => html`<details><summary>${task}</summary>${details(standings)}</details>`)}`,
  );
}
