// A benchmark for the terminal, and as Markdown, CSV and LaTeX.

import { range } from '../../core/lists.js';
import { exponentText } from '../../suites/bench/statistics.js';
import { startupOf } from '../../suites/bench/times.js';
import type { Claim } from '../../suites/bench-record.js';
import type { BenchRun } from '../../suites/record.js';
import { markdownTable } from '../check-markdown.js';
import { columns, indent } from '../check-terminal.js';
import { csv, latex, markdown, oneLine } from '../escape.js';
import { machineOf } from '../summary.js';
import { claimsTable, statementsOf } from './claims.js';
import { benchFindings, benchMethod } from './findings.js';
import { profilesOf, profileText } from './profile.js';
import {
  entryText,
  growthOf,
  leads,
  type SweepTable,
  standingsOf,
  sweepsOf,
  sweepTables,
  tableText,
  taskTables,
} from './standings.js';

function sweepText(corner: string, { competitors, standings }: SweepTable): string[][] {
  return [
    [corner, ...standings.map(({ instance }) => instance.label)],
    ...competitors.map((name) => [
      name,
      ...standings.map(({ entries }) => entryText(entries.get(name))),
    ]),
  ];
}

function terminalTable([head, ...rows]: string[][]): string {
  const indented = rows.map(([name, ...cells]) => [`  ${name}`, ...cells]);
  return columns([head, ...indented], range(head.length - 1, 1));
}

/** Undefined where no competitor has times at enough sizes. */
function exponentTable(run: BenchRun): string[][] | undefined {
  const rows = sweepsOf(standingsOf(run)).flatMap((sweep) =>
    run.competitors.flatMap(({ name }) => {
      const [{ task, sweep: series }, { exponent }] = [sweep[0].instance, growthOf(sweep, name)];
      return exponent ? [[`${task} of ${series}: ${name}`, exponentText(exponent)]] : [];
    }),
  );
  return rows.length > 0 ? [['Time by rows in and out', 'Exponent'], ...rows] : undefined;
}

function summaryTables(run: BenchRun): string[][][] {
  const exponents = exponentTable(run);
  return [...(exponents ? [exponents] : []), ...profilesOf(run).map(profileText)];
}

function claimText(claim: Claim): string {
  const statements = statementsOf(claim).map(oneLine).join('\n');
  return `${oneLine(`${claim.paper}: ${claim.claim}.`)}\n${indent(statements)}`;
}

function claimsMarkdown(claims: Claim[]): string {
  const item = (claim: Claim): string =>
    `- ${markdown([`${claim.paper}: ${claim.claim}.`, ...statementsOf(claim)].join(' '))}`;
  return `${markdownTable(claimsTable(claims))}\n\n${claims.map(item).join('\n')}\n\n### Findings`;
}

export function benchTerminal(run: BenchRun): string {
  const parts = [
    ...taskTables(run)
      .flatMap(sweepTables)
      .map((table) => terminalTable(sweepText(table.task, table))),
    ...summaryTables(run).map(terminalTable),
    benchMethod(run).map(oneLine).join('\n'),
    `Findings:\n${indent(benchFindings(run).map(oneLine).join('\n'))}`,
    ...(run.claims ? [`Claims:\n${indent(run.claims.map(claimText).join('\n'))}`] : []),
  ];
  return `${parts.join('\n\n')}\n`;
}

export function benchMarkdown(run: BenchRun): string {
  const parts = [
    '## hullcheck benchmark',
    ...(run.claims ? [claimsMarkdown(run.claims)] : []),
    benchFindings(run)
      .map((finding) => `- ${markdown(finding)}`)
      .join('\n'),
    ...taskTables(run).map(
      (table) => `### ${markdown(table.task)}\n\n${markdownTable(tableText(table), 1)}`,
    ),
    ...summaryTables(run).map((table) => markdownTable(table, 1)),
    ...[...benchMethod(run), machineOf(run)].map(markdown),
  ];
  return `${parts.join('\n\n')}\n`;
}

export function benchCsv(run: BenchRun): string {
  const standings = standingsOf(run);
  const counters = [
    ...new Set(
      run.cells.flatMap((cell) => (cell.status === 'pass' ? Object.keys(cell.counters) : [])),
    ),
  ].sort();
  const head = [
    'task',
    'instance',
    'id',
    'input_rows',
    'dimension',
    'output_size',
    'competitor',
    'status',
    'median_ms',
    'q1_ms',
    'q3_ms',
    'samples',
    'startup_ms',
    'net_ms',
    'ratio',
    'rank',
    'peak_mb',
    'lost_in_startup',
  ];
  const rows = standings.flatMap(
    ({ instance: { task, label, id, rows: count, dimension, outputSize }, entries }) =>
      [...entries].map(([name, { cell, score }]) => [
        ...[task, label, id, count, dimension, outputSize, name, cell.status],
        ...[
          score?.median,
          score?.quartiles[0],
          score?.quartiles[1],
          score?.samples.length,
          startupOf(run, name),
        ],
        ...[score?.net, score?.isShort ? undefined : score?.ratio, score?.rank, score?.megabytes],
        score && Number(score.unresolved),
        ...counters.map((counter) => score?.counters[counter]),
        score?.processes?.length,
        ...[-1, 1].map((side) => score?.within && score.net * score.within ** side),
        ...[score?.error, score?.allowed],
      ]),
  );
  return csv([
    [...head, ...counters, 'processes', 'low_ms', 'high_ms', 'error', 'allowed'],
    ...rows,
  ]);
}

/** Plain `tabular`, which needs no package. */
export function latexTable(
  caption: string,
  [head, ...rows]: string[][],
  isBold: (i: number, j: number) => boolean = () => false,
): string {
  // The braces keep a cell that starts with [ or * from being read as an argument of \\.
  const line = (cells: string[], i: number): string =>
    `${cells.map((cell, j) => `${i >= 0 && isBold(i, j) ? '\\textbf' : ''}{${latex(cell).replaceAll('\u00b1', () => '$\\pm$')}}`).join(' & ')} \\\\`;
  const columnTypes = `l${'r'.repeat(head.length - 1)}`;
  const body = [line(head, -1), '\\hline', ...rows.map(line)];
  return [
    '\\begin{table}',
    '\\centering\\small',
    `\\caption{${latex(caption)}}`,
    `\\begin{tabular}{${columnTypes}}`,
    '\\hline',
    ...body,
    '\\hline',
    '\\end{tabular}',
    '\\end{table}',
    '',
  ].join('\n');
}

export function benchLatex(run: BenchRun): string {
  return taskTables(run)
    .flatMap(sweepTables)
    .map((table) =>
      latexTable(
        `${table.title}: time less start-up, and ratio to the best (= if not told apart).`,
        sweepText('', table),
        (i, j) => j > 0 && leads(table.standings[j - 1], table.competitors[i]),
      ),
    )
    .join('\n');
}
