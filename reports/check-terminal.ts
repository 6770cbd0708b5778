import { groupBy } from '../core/lists.js';
import { explain, type Verdict } from '../core/verdict.js';
import type { CheckRun, Exhibit, Finding, SuiteResult } from '../suites/record.js';
import { clipped, selectFindings, TEXT_CAP } from './caps.js';
import { oneLine, printable } from './escape.js';
import { type Panel, panelsOf, testSource } from './panels.js';
import {
  caveats,
  conclusion,
  countsOf,
  countsText,
  findingNotes,
  findingTitle,
  type Outcome,
  runOutcome,
  suiteNotes,
  suiteOutcome,
} from './summary.js';

const MOST_LINES = 30;
const MOST_TEST_LINES = 70;
const LONGEST_LINE = 400;

export type Paint = (outcome: Outcome, text: string) => string;

export function painter(colour: boolean): Paint {
  const codes = { pass: 32, fail: 31, inconclusive: 33 };
  return (outcome, text) => (colour ? `\x1b[${codes[outcome]}m${text}\x1b[0m` : text);
}

export function indent(text: string, depth = 2): string {
  return text.replace(/^(?=.)/gm, ' '.repeat(depth));
}

export function columns(
  rows: readonly (readonly string[])[],
  rightAligned: readonly number[] = [],
): string {
  const cells = rows.map((row) => row.map(oneLine));
  const widths = cells[0]?.map((_, j) => Math.max(...cells.map((row) => row[j].length))) ?? [];
  const pad = (cell: string, j: number): string =>
    rightAligned.includes(j) ? cell.padStart(widths[j]) : cell.padEnd(widths[j]);
  return cells.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

function wrapped(items: string[], width = 96): string {
  const lines = [''];
  for (const item of items) {
    const last = lines.length - 1;
    if (lines[last] === '') lines[last] = item;
    else if (lines[last].length + item.length + 3 <= width) lines[last] += `, ${item}`;
    else lines.splice(last, 1, `${lines[last]},`, item);
  }
  return lines.join('\n');
}

/** The witness or the cause, with the tail of stderr if there is one. */
export function verdictDetails(verdict: Verdict): string {
  const label = 'witness' in verdict ? 'Witness' : 'Cause';
  const stderr =
    'stderr' in verdict && verdict.stderr
      ? `\nEnd of stderr:\n${indent(verdict.stderr.split('\n').slice(-12).join('\n'))}`
      : '';
  const hint =
    verdict.status === 'redundant'
      ? '\nThe set is right. --allow-redundant accepts answers that are not minimal.'
      : '';
  return printable(`${label}: ${clipped(explain(verdict))}${hint}${stderr}`);
}

/** A short value stands beside its label, and a long one below it, up to this many lines. */
function labelled({ label, text }: Panel, most: number, whole: string): string {
  const lines = printable(text).split('\n');
  if (lines.length === 1 && text.length <= LONGEST_LINE)
    return `${`${label}:`.padEnd(16)}${lines[0]}`;
  const isCut =
    most < Infinity && (lines.length > most || lines.some(({ length }) => length > LONGEST_LINE));
  const shown = isCut
    ? [
        ...lines.slice(0, most - 4).map((line) => line.slice(0, LONGEST_LINE)),
        `... cut short here. ${whole}`,
      ]
    : lines;
  return `${label}:\n${indent(shown.join('\n'))}`;
}

function testLines({ test }: Exhibit, most: number): string[] {
  if (!test) return [];
  const source = printable(testSource(test));
  const where = test.file ? `saved as ${oneLine(test.file)}` : undefined;
  // Part of a test would be of no use.
  if (where && source.split('\n').length > most) return [`A regression test is ${where}`];
  return [`Regression test${where ? `, ${where}` : ''}:\n${indent(source)}`];
}

/** The call and its test in full, for a failure of which no report is written. */
export function exhibitDetails(exhibit: Exhibit & Pick<Finding, 'input'>): string {
  const panels = panelsOf(exhibit).map((panel) => labelled(panel, Infinity, ''));
  return [...panels, ...testLines(exhibit, Infinity)].join('\n');
}

export function findingDetails(finding: Finding): string {
  const { file, replay } = finding;
  const whole = file
    ? 'The rest is in report.html, and the replay prints it.'
    : '"hullcheck check" writes a report with the rest.';
  return [
    printable(findingNotes(finding).join('\n')),
    verdictDetails(finding.verdict),
    ...panelsOf(finding).map((panel) => labelled(panel, MOST_LINES, whole)),
    ...(file ? [printable(`Saved as ${file}`)] : []),
    ...(replay ? [printable(`Replay: ${replay}`)] : []),
    ...testLines(finding, MOST_TEST_LINES),
  ].join('\n');
}

function classCounts(suites: readonly SuiteResult[]): string {
  const groups = groupBy(
    suites.flatMap(({ cases }) => cases),
    ({ origin }) => origin,
  );
  const items = [...groups].map(([origin, cases]) => {
    const { judged, passed, excused } = countsOf(cases);
    const others = Object.entries({ failed: judged - passed - excused, excused })
      .filter(([, count]) => count > 0)
      .map(([what, count]) => `${count} ${what}`);
    return `${origin} ${judged}${others.length > 0 ? ` (${others.join(', ')})` : ''}`;
  });
  const [properties, classes] = [true, false].map((is) =>
    items.filter((item) => item.startsWith('property:') === is),
  );
  const named = properties.map((item) => item.slice('property:'.length));
  return [
    `Cases judged, by input class:\n${indent(wrapped(classes.map(oneLine)))}`,
    ...(named.length > 0
      ? [`And derived from those, by property:\n${indent(wrapped(named.map(oneLine)))}`]
      : []),
  ].join('\n');
}

export function checkTerminal(run: CheckRun, paint: Paint): string {
  const { suites } = run;
  const marks = { pass: 'pass', fail: 'FAIL', inconclusive: '----' };
  const table = columns(
    suites.map((suite) => [suite.implementation, suite.task, countsText(suite.cases)]),
  )
    .split('\n')
    .slice(0, suites.length)
    .map((line, i) => {
      const outcome = suiteOutcome(suites[i]);
      const notes = suiteNotes(suites[i]).map((note) => `\n${indent(oneLine(note), 8)}`);
      return `${paint(outcome, marks[outcome])}  ${line}${notes.join('')}`;
    });
  const { shown, leftOut } = selectFindings(run, TEXT_CAP, findingDetails);
  const findings = shown.map(({ suite, finding }) => {
    const title = paint(
      finding.excuse ? 'inconclusive' : 'fail',
      oneLine(findingTitle(suite, finding)),
    );
    return `${title}\n${indent(findingDetails(finding))}`;
  });
  const parts = [
    ...findings,
    ...leftOut,
    classCounts(suites),
    table.join('\n'),
    [
      ...caveats(run).map((line) => paint('inconclusive', oneLine(line))),
      paint(runOutcome(run), conclusion(run)),
    ].join('\n'),
  ];
  return `${parts.join('\n\n')}\n`;
}
