// The run record: all that a report is made from. Fields may be added within a version. Any other
// change needs a new version, and a migration in record-file.ts.
import type { Restrictions } from '../core/domain.js';
import type { Accuracy, Status, Verdict } from '../core/verdict.js';
import type { Language } from '../runners/adapters/runner.js';
import type { Sketch } from '../tasks/task.js';
import type { Measurements, Sampling } from './bench-record.js';

export interface RunHeader {
  format: 'hullcheck-run';
  version: 1;
  startedAt: string;
  seconds: number;
  /** False if the run was interrupted. */
  finished: boolean;
  environment: { hullcheck: string; node: string; platform: string; cpu: string; cores: number };
}

export interface CheckSettings {
  seed: number;
  /** Generated cases for each implementation and task. Null when only `time` ends the run. */
  runs: number | null;
  time: number | null;
  /** The input classes to draw from, if not all. */
  classes?: string[];
  timeout: number;
  memory: number;
  maxOutput: number;
  budget: number;
  tolerance: number;
  allowRedundant: boolean;
  strict: boolean;
}

/**
 * Why a failing verdict does not fail the run. `borderline` is a refusal or an empty answer at the
 * edge of the domain. `ill-conditioned` is not written, but stands in records that users have.
 */
export type Excuse = 'borderline' | 'known' | 'ill-conditioned';

/** A pass of floating-point code has its accuracy. */
export interface CaseResult extends Partial<Accuracy> {
  /** A hash of the task and the input. */
  id: string;
  /** An input class, `property:NAME`, `corpus`, `saved` or `known`. */
  origin: string;
  /** Its place among the generated cases. */
  index?: number;
  file?: string;
  status: Status;
  excuse?: Excuse;
  /** Set on a large case that is unsupported because the implementation is too slow for it. */
  isTooLarge?: true;
  /** Set on a case that is inconclusive because the run's time was up. */
  isLate?: true;
}

/** Source text that calls the function on one input, and checks its answer. */
export interface RegressionTest {
  language: Language;
  /** Brings the function into scope, or is a comment that says what must be in scope. */
  head: string;
  body: string;
  file?: string;
}

export interface Sketches {
  input: Sketch;
  returned?: Sketch;
  right?: Sketch;
}

/** A failed call in the function's own terms. Each part may be absent. */
export interface Exhibit {
  /** Literals in its language, JSON, or cdd files. `input` is absent where it is the case file. */
  shown?: { input?: string; returned?: string; right?: string };
  test?: RegressionTest;
  sketches?: Sketches;
  /** The error that kept hullcheck from making these. */
  unshown?: string;
}

/** One fault, with the smallest input found for it. */
export interface Finding extends Exhibit {
  verdict: Verdict;
  /** The text of a case file. */
  input: string;
  /** The ids of the cases that are taken to show the same fault. */
  cases: string[];
  /** Whole numbers that order the case it was shrunk from. Of findings of one kind, the least is kept. */
  rank: string[];
  /** Where it was first seen, and how large that case was. */
  origin: string;
  originalRows: number;
  originalDimension: number;
  rows: number;
  dimension: number;
  /** In a fresh process: at the first call, at the second, or not at all. Absent if not tried. */
  reproduces?: 'first' | 'second' | 'never';
  /** Set if the run's time was up before shrinking had ended. */
  isLate?: true;
  excuse?: Excuse;
  /** The true other representation, for drawings. */
  truth?: string;
  file?: string;
  replay?: string;
}

export interface SuiteResult {
  implementation: string;
  task: string;
  domain: Restrictions;
  cases: CaseResult[];
  findings: Finding[];
  /** Cases on the known-failures list that no longer fail as listed. */
  stale: { id: string; listed: Status; status: Status }[];
  /** Why the remaining cases were left out. */
  stopped?: string;
}

/** Seconds that workers spent on a suite. They stand apart from it, since they differ between runs. */
export interface SuiteTimes {
  implementation: string;
  task: string;
  byOrigin: Record<string, number>;
  shrinking: number;
}

export interface CheckRun extends RunHeader {
  kind: 'check';
  settings: CheckSettings;
  /** For part of a run: how many shards it has, and which of them, from 1, this record holds. */
  shards?: {
    count: number;
    held: number[] /** Set by merging, where the whole is expected. */;
    merged?: boolean;
  };
  suites: SuiteResult[];
  times?: SuiteTimes[];
  /** What the user should know, though it decides nothing. */
  remarks?: string[];
  /** What kept the run from doing all that it should. With any, it is no pass. */
  shortfalls?: string[];
}

export type BenchSettings = Omit<CheckSettings, 'runs' | 'time' | 'strict' | 'classes'> & Sampling;

export interface BenchRun extends RunHeader, Measurements {
  kind: 'bench';
  settings: BenchSettings;
}

export type Run = CheckRun | BenchRun;
