// A benchmark's part of the run record. The rules for changing it are those of record.ts.
import type { Accuracy, Status, Verdict } from '../core/verdict.js';

export interface Sampling {
  suite: string;
  /** Seconds to spend on the samples of one cell, beyond the least number of them. */
  sampleTime: number;
  /** Seconds for which each process calls a module before its first sample. */
  warmUp?: number;
  /** The least and the most processes for one cell. Absent where there was one. */
  processes?: [least: number, most: number];
}

export interface BenchCompetitor {
  name: string;
  version?: string;
  /** For a program: milliseconds for a trivial input. Code that is called in process has none. */
  startup?: number[];
  /** Set where its times leave out the waiting for a processor. */
  lessWaiting?: true;
}

export interface Instance {
  /** A hash of the task and the input. */
  id: string;
  task: string;
  /** The series of growing instances that it belongs to, and what marks that series out. */
  sweep: string;
  trait?: string;
  label: string;
  rows: number;
  dimension: number;
  /** The rows, edges, faces or covectors of a proven answer. */
  outputSize?: number;
}

/** In milliseconds. */
export interface ProcessTime {
  time: number;
  /** For a fixed piece of work between its samples, without waiting. */
  pace: number;
  /** Set if its times were still falling when the warm-up ended. */
  isCold?: true;
}

/** Floating-point code has the accuracy of its worst answer. */
export interface Timing extends Partial<Accuracy> {
  /** Milliseconds, ascending. */
  samples: number[];
  /** One for each round. Absent in records that had a single process for each cell. */
  processes?: ProcessTime[];
  /** The same under a second name, from the second round on. One competitor of a sweep has it. */
  again?: ProcessTime[];
  /** Milliseconds for a fixed piece of work, with any waiting that counts: how fast the machine was. */
  calibration: number;
  /** Of the whole process. Absent if that ended too soon to be seen. */
  megabytes?: number;
  counters: Record<string, number>;
}

/** One competitor on one instance. Only a proven answer has a time. */
export type Cell = { instance: string; competitor: string } & (
  | ({ status: 'pass' } & Timing)
  | { status: Exclude<Status, 'pass'>; verdict: Verdict }
  /** A smaller instance of the sweep ran into a limit. */
  | { status: 'skipped' }
);

/** Lines on two logarithmic axes. */
export interface Plot {
  across: string;
  up: string;
  series: { name: string; points: Point[] }[];
}

export interface Point {
  x: number;
  y: number;
  /** Set for a time that is too short to count. */
  isHollow?: boolean;
  /** The true y is within this factor. */
  within?: number;
}

export interface Result {
  outcome: 'held' | 'failed' | 'undecided';
  evidence: string;
  plot?: Plot;
}

/** What a paper says, and how that fared in work counters and in time. */
export interface Claim {
  paper: string;
  claim: string;
  work?: Result;
  time?: Result;
}

export interface Measurements {
  competitors: BenchCompetitor[];
  instances: Instance[];
  cells: Cell[];
  /** Of a finished run of the suite `papers`. */
  claims?: Claim[];
}
