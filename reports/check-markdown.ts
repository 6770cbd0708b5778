import type { CheckRun } from '../suites/record.js';
import { selectFindings, TEXT_CAP } from './caps.js';
import { findingDetails } from './check-terminal.js';
import { markdown, markdownBlock } from './escape.js';
import {
  caveats,
  conclusion,
  countsText,
  findingTitle,
  suiteNotes,
  suiteOutcome,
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
  const { shown, leftOut } = selectFindings(run, TEXT_CAP, findingDetails);
  const findings = shown.map(
    ({ suite, finding }) =>
      `### ${markdown(findingTitle(suite, finding))}\n\n${markdownBlock(findingDetails(finding))}`,
  );
  const lead = [conclusion(run), ...caveats(run), ...leftOut].map(markdown);
  return `${['## hullcheck', ...lead, ...findings, ...(findings.length > 0 ? ['### All cases'] : []), table].join('\n\n')}\n`;
}
