// A benchmark's part of the run record. The rules for changing it are those of record.ts.
import type { Status, Verdict } from '../core/verdict.js';

export interface Sampling {
  suite: string;
  /** Seconds to spend on the samples of one cell, beyond the least number of them. */
  sampleTime: number;
}

export interface BenchCompetitor {
  name: string;
  version?: string;
  /** For a program: milliseconds for a trivial input. Code that is called in process has none. */
  startup?: number[];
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

export interface Timing {
  /** Milliseconds, ascending. */
  samples: number[];
  /** Milliseconds for a fixed piece of work just afterwards: how fast the machine then was. */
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

export interface Measurements {
  competitors: BenchCompetitor[];
  instances: Instance[];
  cells: Cell[];
}
