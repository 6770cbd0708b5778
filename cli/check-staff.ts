// Who does the jobs of `hullcheck check`, and where those are kept for `--resume`.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { plural } from '../reports/summary.js';
import { shellWord } from '../runners/shell.js';
import { Journal, planOf } from '../suites/check/journal.js';
import type { CheckRequest } from '../suites/check/run.js';
import { localWorkforce } from '../suites/check/workforce.js';
import { type Flags, text } from './command.js';
import { warn } from './output.js';
import { threadsFrom } from './parallel-options.js';
import { remoteWorkforce } from './workforce.js';

/** A shorter run is not worth a word on resuming. */
const LONG_MS = 3000;

export interface Staff {
  request: Pick<CheckRequest, 'workforce' | 'stored'>;
  /** For the record, when the run is over. */
  remarks(): string[];
  dismiss(finished: boolean): void;
}

export async function staffCheck(request: CheckRequest, flags: Flags, out: string): Promise<Staff> {
  const { competitors, settings, stored = [] } = request;
  if (flags.redis !== undefined) {
    const workforce = await remoteWorkforce(flags, competitors);
    return { request: { workforce }, remarks: () => [], dismiss() {} };
  }
  const threads = threadsFrom(flags, availableParallelism());
  const resumed = text(flags.resume);
  // So a command that is repeated leaves no pile of unfinished runs.
  const name = resumed ?? planOf(request).slice(0, 8);
  const file = join(out, `check-${encodeURIComponent(name).replaceAll('*', '%2A')}.jobs`);
  const journal = new Journal(file, request, resumed !== undefined, warn);
  const local = localWorkforce(threads, competitors, settings.time !== null);
  const advise = (when: string): void => {
    if (journal.isKept) warn(`${when}, repeat the command with --resume ${shellWord(name)}`);
  };
  const timer = setTimeout(advise, LONG_MS, 'if this run is cut short');
  return {
    request: {
      workforce: { ...local, backend: journal.around(local.backend) },
      stored: journal.ownCases(stored),
    },
    remarks: () =>
      journal.reused > 0
        ? [`Resumed: the results of ${plural(journal.reused, 'job')} are from the interrupted run.`]
        : [],
    dismiss(finished) {
      clearTimeout(timer);
      if (!finished) advise('to go on');
      journal.close(!finished);
    },
  };
}
