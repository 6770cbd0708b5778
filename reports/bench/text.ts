// A benchmark for the terminal, and as Markdown, CSV and LaTeX.

import { range } from '../../core/lists.js';
import type { BenchRun } from '../../suites/record.js';
import { markdownTable } from '../check-markdown.js';
import { columns, indent } from '../check-terminal.js';
import { csv, latex, markdown, oneLine } from '../escape.js';
import { machineOf } from '../summary.js';
import { benchFindings, benchMethod } from './findings.js';
import {
  entryText,
  type SweepTable,
  standingsOf,
  startupOf,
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

function terminalTable(table: SweepTable): string {
  const [head, ...rows] = sweepText(table.task, table);
  const indented = rows.map(([name, ...cells]) => [`  ${name}`, ...cells]);
  return columns([head, ...indented], range(table.standings.length, 1));
}

export function benchTerminal(run: BenchRun): string {
  const parts = [
    ...taskTables(run).flatMap(sweepTables).map(terminalTable),
    benchMethod(run).map(oneLine).join('\n'),
    `Findings:\n${indent(benchFindings(run).map(oneLine).join('\n'))}`,
  ];
  return `${parts.join('\n\n')}\n`;
}

export function benchMarkdown(run: BenchRun): string {
  const parts = [
    '## hullcheck benchmark',
    benchFindings(run)
      .map((finding) => `- ${markdown(finding)}`)
      .join('\n'),
    ...taskTables(run).map(
      (table) => `### ${markdown(table.task)}\n\n${markdownTable(tableText(table), 1)}`,
    ),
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
        ...[score?.net, score?.ratio, score?.rank, score?.megabytes],
        score && Number(score.unresolved),
        ...counters.map((counter) => score?.counters[counter]),
      ]),
  );
  return csv([[...head, ...counters], ...rows]);
}

/** Plain `tabular`, which needs no package. */
export function latexTable(
  caption: string,
  [head, ...rows]: string[][],
  isBold: (i: number, j: number) => boolean = () => false,
): string {
  // The braces keep a cell that starts with [ or * from being read as an argument of \\.
  const line = (cells: string[], i: number): string =>
    `${cells.map((cell, j) => `${i >= 0 && isBold(i, j) ? '\\textbf' : ''}{${latex(cell)}}`).join(' & ')} \\\\`;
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
        `${table.title}: median time less start-up, and ratio to the best.`,
        sweepText('', table),
        (i, j) => table.standings[j - 1]?.entries.get(table.competitors[i])?.score?.rank === 1,
      ),
    )
    .join('\n');
}
