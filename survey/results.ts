// What the survey has measured. The page is made from this and the list of libraries alone.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { accuracyOf, type Status } from '../core/verdict.js';
import { countsOf } from '../reports/summary.js';
import type { CheckRun, Exhibit } from '../suites/record.js';
import { SURVEY } from './programs.js';

/** Of the first check of one entry. */
export interface Tally {
  label?: string;
  tasks: string[];
  proven: number;
  failed: number;
  /** Excused or inconclusive. */
  undecided: number;
  /** The largest bound on the error of a pass, as a share of its allowance. */
  error: number;
  /** The tasks that were cut short, because too many cases reached a limit. */
  stopped: string[];
}

/** The failure that stands for a reading. */
export interface Example {
  reading: string;
  task: string;
  status: Status;
  message: string;
  shown: NonNullable<Exhibit['shown']>;
  /** Files under `faults/`. A fault always has a script. */
  script?: string;
  drawing?: string;
}

export interface Result {
  version: string;
  machine: string;
  tallies: Tally[];
  examples: Example[];
  /** Findings that no reading explains, and faults that no script has reproduced. */
  open: string[];
}

/** By the name of the library. */
export type Results = Record<string, Result>;

const FILE = join(SURVEY, 'results.json');

export function tallyOf({ suites }: CheckRun, label?: string): Tally {
  const asked = suites.filter(({ cases }) => cases.some(({ status }) => status !== 'unsupported'));
  const cases = asked.flatMap((suite) => suite.cases);
  const { passed, failed, excused, inconclusive } = countsOf(cases);
  const shares = cases
    .flatMap((one) => (one.status === 'pass' && accuracyOf(one)) || [])
    .map(({ error, allowed }) => error / allowed || 0);
  return {
    label,
    tasks: asked.map(({ task }) => task),
    proven: passed,
    failed,
    undecided: excused + inconclusive,
    error: Math.max(0, ...shares),
    stopped: asked.filter(({ stopped }) => stopped).map(({ task }) => task),
  };
}

export function readResults(): Results {
  return existsSync(FILE) ? JSON.parse(readFileSync(FILE, 'utf8')) : {};
}

export function writeResults(results: Results): void {
  writeFileSync(FILE, `${JSON.stringify(results, null, 2)}\n`);
}

/** All that belongs under `faults/`. */
export function filesOf(results: Results): string[] {
  return Object.values(results)
    .flatMap(({ examples }) => examples)
    .flatMap(({ script, drawing }) => [script ?? [], drawing ?? []].flat());
}
