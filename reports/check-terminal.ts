import { groupBy } from '../core/lists.js';
import { explain, type Verdict } from '../core/verdict.js';
import type { CheckRun, Finding, SuiteResult } from '../suites/record.js';
import { oneLine, printable } from './escape.js';
import {
  conclusion,
  countsOf,
  countsText,
  findingNotes,
  findingTitle,
  inputText,
  type Outcome,
  runOutcome,
  suiteNotes,
  suiteOutcome,
  unprovenClasses,
} from './summary.js';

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
  return printable(`${label}: ${explain(verdict)}${hint}${stderr}`);
}

export function findingDetails(finding: Finding): string {
  const lines = inputText(finding).split('\n');
  const shown =
    lines.length > 80 ? [...lines.slice(0, 70), `... and ${lines.length - 70} more lines`] : lines;
  return [
    printable(findingNotes(finding).join('\n')),
    indent(shown.join('\n')),
    verdictDetails(finding.verdict),
    ...(finding.file ? [printable(`Saved as ${finding.file}`)] : []),
    ...(finding.replay ? [printable(`Replay: ${finding.replay}`)] : []),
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
  // What fails the run comes last, where the eye ends up.
  const findings = suites
    .flatMap((suite) => suite.findings.map((finding) => ({ suite, finding })))
    .sort((a, b) => Number(!a.finding.excuse) - Number(!b.finding.excuse))
    .map(({ suite, finding }) => {
      const title = paint(
        finding.excuse ? 'inconclusive' : 'fail',
        oneLine(findingTitle(suite, finding)),
      );
      return `${title}\n${indent(findingDetails(finding))}`;
    });
  const parts = [
    classCounts(suites),
    table.join('\n'),
    ...findings,
    [
      ...unprovenClasses(run).map((line) => paint('inconclusive', oneLine(line))),
      paint(runOutcome(run), conclusion(run)),
    ].join('\n'),
  ];
  return `${parts.join('\n\n')}\n`;
}
