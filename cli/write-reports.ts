import { appendFileSync, statSync } from 'node:fs';
import { InputError } from '../core/errors.js';
import { withFile } from '../formats/files.js';
import { cappedMarkdown, MOST_MARKDOWN_BYTES } from '../reports/caps.js';
import { outcomeOf, type ReportFormat, render } from '../reports/render.js';
import type { Run } from '../suites/record.js';
import { EXIT } from './exit-codes.js';
import { print, warn } from './output.js';
import { RunFolder } from './run-folder.js';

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

/** All that a run writes. What cannot be written stops nothing, and is named after the verdict. */
export class Delivery {
  private readonly folder: RunFolder | undefined;
  private readonly troubles = new Set<string>();

  /** With no `out`, it only prints. See `RunFolder` for `isResumed`. */
  constructor(out: string | undefined, isResumed = false) {
    this.folder = out === undefined ? undefined : new RunFolder(out, isResumed);
  }

  attempt(write: () => void): void {
    const trouble = troubleWith(write);
    if (trouble) this.troubles.add(trouble);
  }

  /** The record of a run that is under way. Returns what went wrong, which need not last. */
  save(run: Run): string | undefined {
    return troubleWith(() => this.folder?.write(run));
  }

  /** Prints `text`, which has the verdict, and writes the record and the reports. */
  async deliver(run: Run, text: string): Promise<void> {
    this.attempt(() => print(text));
    const { folder } = this;
    if (!folder) return;
    const reports: Record<string, string> = {};
    try {
      for (const [file, format] of Object.entries(FILES[run.kind]))
        reports[file] = await render(run, format);
    } finally {
      this.attempt(() => {
        folder.write(run, reports);
        warn(`reports are in ${folder.path}`);
      });
    }
    this.attempt(() => addToStepSummary(reports['report.md']));
  }

  /** Names what could not be written. A failure keeps its exit code, but nothing else does. */
  conclude(run: Run): number {
    const outcome = outcomeOf(run);
    if (this.troubles.size === 0) return EXIT[outcome];
    warn(`the verdict is "${outcome}", but not everything could be written`);
    for (const trouble of this.troubles) warn(trouble);
    return outcome === 'fail' ? EXIT.fail : EXIT.usage;
  }
}

function troubleWith(write: () => void): string | undefined {
  try {
    write();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Other commands of the step may have used some of its room. */
function addToStepSummary(markdown: string): void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (!path) return;
  withFile(path, 'write the step summary', () => {
    const used = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
    const text = cappedMarkdown(markdown, MOST_MARKDOWN_BYTES - used);
    if (text !== markdown) warn('the step summary has no room for all of report.md');
    appendFileSync(path, text);
  });
}
