// Every format of every kind of run.
import { InputError } from '../core/errors.js';
import type { BenchRun, CheckRun, Run } from '../suites/record.js';
import { benchOutcome } from './bench/standings.js';
import { benchCsv, benchLatex, benchMarkdown, benchTerminal, latexTable } from './bench/text.js';
import { cappedMarkdown } from './caps.js';
import { checkJunit } from './check-junit.js';
import { checkMarkdown } from './check-markdown.js';
import { checkTerminal, type Paint, painter } from './check-terminal.js';
import { csv } from './escape.js';
import { checkHtml } from './html/check.js';
import { conclusion, countsText, type Outcome, runOutcome, suiteOutcome } from './summary.js';

export const REPORT_FORMATS = ['terminal', 'html', 'markdown', 'csv', 'latex', 'junit'] as const;

export type ReportFormat = (typeof REPORT_FORMATS)[number];

type Renderers<T> = Partial<
  Record<ReportFormat, (run: T, paint: Paint) => string | Promise<string>>
>;

const CHECK: Renderers<CheckRun> = {
  terminal: checkTerminal,
  html: checkHtml,
  markdown: checkMarkdown,
  junit: checkJunit,
  csv: ({ suites }) =>
    csv([
      ['implementation', 'task', 'id', 'origin', 'file', 'status', 'excuse'],
      ...suites.flatMap(({ implementation, task, cases }) =>
        cases.map(({ id, origin, file, status, excuse }) => [
          implementation,
          task,
          id,
          origin,
          file,
          status,
          excuse,
        ]),
      ),
    ]),
  latex: (run) =>
    latexTable(conclusion(run), [
      ['Implementation', 'Task', 'Result', 'Cases'],
      ...run.suites.map((suite) => [
        suite.implementation,
        suite.task,
        suiteOutcome(suite),
        countsText(suite.cases),
      ]),
    ]),
};

const BENCH: Renderers<BenchRun> = {
  terminal: benchTerminal,
  html: async (run) => (await import('./html/bench.js')).benchHtml(run),
  markdown: benchMarkdown,
  csv: benchCsv,
  latex: benchLatex,
};

export async function render(run: Run, format: ReportFormat, colour = false): Promise<string> {
  const text =
    run.kind === 'check'
      ? CHECK[format]?.(run, painter(colour))
      : BENCH[format]?.(run, painter(colour));
  if (text === undefined) throw new InputError(`a ${run.kind} run has no ${format} report`);
  return format === 'markdown' ? cappedMarkdown(await text) : text;
}

export function outcomeOf(run: Run): Outcome {
  return run.kind === 'check' ? runOutcome(run) : benchOutcome(run);
}
