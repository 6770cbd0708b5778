// The jobs of a check.

import type { Restrictions } from '../../core/domain.js';
import type { Status, Verdict } from '../../core/verdict.js';
import type { Job } from '../../runners/workers/backend.js';
import type { Domain } from '../../tasks/implementation.js';
import type { CaseResult, CheckSettings, Finding } from '../record.js';
import type { Clock } from './schedule.js';

/** One implementation in one run. A worker keeps its process for as long as this stays the same. */
export interface Entry {
  run: string;
  /** Cases are generated where they run, so all must have the same release. */
  release: string;
  /** New at each start of the run, so that a worker keeps no code or impatience from the last. */
  start?: string;
  implementation: string;
  domain?: Domain;
  tasks?: readonly string[];
  settings: CheckSettings;
}

export interface Description {
  name: string;
  tasks: { task: string; domain: Restrictions }[];
  /** What the user should know, such as a function that is left out. */
  remarks?: readonly string[];
}

/** A case from a file or a list, as the text of a case file. */
export interface StoredCase {
  id: string;
  text: string;
  origin: 'saved' | 'corpus' | 'known';
  file?: string;
}

export interface CasesJob extends Job<Observation[]> {
  type: 'cases';
  entry: Entry;
  stored: StoredCase[];
  /** Of generated cases. */
  indices: number[];
  /** How the cases on the known-failures list fail, by id. */
  known: Record<string, Status>;
  /** Takes every failure as known. */
  acceptFailures: boolean;
  clock?: Clock;
}

export interface Observation {
  task: string;
  /** The task of the case that this one was derived from, or else its own. */
  source: string;
  result: CaseResult;
  /** For making, running and judging it. */
  seconds: number;
  /** Set if it was run again, since its process was killed from outside. */
  wasKilled?: true;
  /** `rank` orders the failures of one kind. The least is the one to shrink. */
  failure?: { text: string; verdict: Verdict; rank: string[] };
}

export type Shrunk = Omit<Finding, 'cases' | 'rank' | 'origin' | 'excuse'>;

export interface ShrinkJob extends Job<Shrunk> {
  type: 'shrink';
  entry: Entry;
  text: string;
  verdict: Verdict;
  origin: string;
  /** Set where the case is only to be confirmed, as it was found. */
  isKept?: boolean;
  /** Set where the message changes from call to call, so that any is the same failure. */
  isNoisy?: boolean;
  clock?: Clock;
}

export type CheckJob = { type: 'describe'; entry: Entry } | CasesJob | ShrinkJob;
