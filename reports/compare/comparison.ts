// What has changed between two runs of one kind.
import type { RunHeader } from '../../suites/record.js';

export interface Comparison {
  /** Cases or cells that both runs have. */
  shared: number;
  /** These fail the comparison. */
  regressions: string[];
  improvements: string[];
  notes: string[];
  /** Why the lack of a regression would prove nothing. */
  doubts: string[];
}

export function emptyComparison(after: RunHeader): Comparison {
  const doubts = after.finished ? [] : ['the new run was interrupted'];
  return { shared: 0, regressions: [], improvements: [], notes: [], doubts };
}
