import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { withFile, writeAtomically } from '../formats/files.js';
import { type ReportFormat, render } from '../reports/render.js';
import type { Run } from '../suites/record.js';
import { writeRun } from '../suites/record-file.js';
import { warn } from './output.js';

export const DEFAULT_OUT = 'hullcheck-out';

const FILES: Record<Run['kind'], Record<string, ReportFormat>> = {
  check: { 'junit.xml': 'junit', 'report.html': 'html', 'report.md': 'markdown' },
  bench: {
    'report.html': 'html',
    'report.md': 'markdown',
    'report.csv': 'csv',
    'report.tex': 'latex',
  },
};

/** The record comes first: the rest can be made from it again. */
export async function writeReports(out: string, run: Run): Promise<void> {
  writeRun(out, run);
  for (const [file, format] of Object.entries(FILES[run.kind]))
    writeAtomically(join(out, file), await render(run, format));
  const summary = process.env.GITHUB_STEP_SUMMARY;
  if (summary) {
    const text = await render(run, 'markdown');
    withFile(summary, 'write the step summary', () => appendFileSync(summary, text));
  }
  warn(`reports are in ${out}`);
}
