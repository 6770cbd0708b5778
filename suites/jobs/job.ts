// A job is plain data in and plain data out, so the same one runs in this process, in a pool of
// processes, or on another machine. No job holds code or a command: it names an implementation,
// and the worker looks that name up among those that it was given.
import type { Domain, Restrictions } from '../../core/domain.js';
import type { Method, TaskName } from '../../core/tasks.js';
import type { Status, Verdict } from '../../core/verdict.js';
import type { CaseResult, CheckSettings, Finding } from '../record.js';

/** One implementation in one run. A worker keeps its process for as long as this stays the same. */
export interface Entry {
  run: string;
  /** Cases are generated where they run, so all must have the same release. */
  release: string;
  implementation: string;
  domain?: Domain;
  tasks?: readonly TaskName[];
  settings: CheckSettings;
}

export interface Description {
  name: string;
  tasks: { task: Method; domain: Restrictions }[];
}

/** A case from a file or a list, as the text of a case file. */
export interface StoredCase {
  id: string;
  text: string;
  origin: 'saved' | 'corpus' | 'known';
  file?: string;
}

export interface CasesJob {
  type: 'cases';
  entry: Entry;
  stored: StoredCase[];
  /** Of generated cases. */
  indices: number[];
  /** How the cases on the known-failures list fail, by id. */
  known: Record<string, Status>;
  /** Takes every failure as known. */
  acceptFailures: boolean;
}

export interface Observation {
  task: Method;
  /** The task of the case that this one was derived from, or else its own. */
  source: Method;
  result: CaseResult;
  /** `rank` orders the failures of one kind. The least is the one to shrink. */
  failure?: { text: string; verdict: Verdict; rank: string[] };
}

export interface ShrinkJob {
  type: 'shrink';
  entry: Entry;
  text: string;
  verdict: Verdict;
  origin: string;
}

export interface SubtreesJob {
  type: 'subtrees';
  run: string;
  release: string;
  /** A cdd file. */
  input: string;
  algorithm: string;
  /** The co-bases at which to start, or null for the whole search. */
  roots: number[][] | null;
  /** The most bases to visit before handing the rest back. */
  budget: number;
}

export interface Subtrees {
  /** The lines of the rows found. From a process on this machine they come as bytes, or are left out if it has spooled them. */
  text: string | Buffer;
  rows: number;
  unexplored: number[][];
  counters: Record<string, number>;
}

export type Job = { type: 'describe'; entry: Entry } | CasesJob | ShrinkJob | SubtreesJob;

interface Results {
  describe: Description;
  cases: Observation[];
  shrink: Omit<Finding, 'cases' | 'rank' | 'origin' | 'excuse'>;
  subtrees: Subtrees;
}

export type ResultOf<J extends Job> = Results[J['type']];

export interface Backend {
  /** How many jobs it can work on at once. */
  readonly slots: number;
  /** The jobs of one implementation or search start in the order in which they are given. */
  run<J extends Job>(job: J): Promise<ResultOf<J>>;
  /** With `finished`, nothing needs to be kept for resuming. */
  close(finished: boolean): Promise<void>;
}
