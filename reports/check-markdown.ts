import type { CheckRun } from '../suites/record.js';
import { findingDetails } from './check-terminal.js';
import { markdown, markdownBlock } from './escape.js';
import {
  conclusion,
  countsText,
  findingTitle,
  suiteNotes,
  suiteOutcome,
  unprovenClasses,
} from './summary.js';

export function markdownTable(
  [head, ...body]: readonly (readonly string[])[],
  rightFrom = Infinity,
): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const rule = head.map((_, j) => (j >= rightFrom ? '--:' : '---'));
  return [line(head.map(markdown)), line(rule), ...body.map((row) => line(row.map(markdown)))].join(
    '\n',
  );
}

/** Also serves as a GitHub step summary. */
export function checkMarkdown(run: CheckRun): string {
  const table = markdownTable([
    ['Implementation', 'Task', 'Result', 'Cases'],
    ...run.suites.map((suite) => [
      suite.implementation,
      suite.task,
      suiteOutcome(suite),
      [countsText(suite.cases), ...suiteNotes(suite)].join('. '),
    ]),
  ]);
  const findings = run.suites.flatMap((suite) =>
    suite.findings.map(
      (finding) =>
        `### ${markdown(findingTitle(suite, finding))}\n\n${markdownBlock(findingDetails(finding))}`,
    ),
  );
  return `${['## hullcheck', markdown(conclusion(run)), ...unprovenClasses(run).map(markdown), ...findings, ...(findings.length > 0 ? ['### All cases'] : []), table].join('\n\n')}\n`;
}
