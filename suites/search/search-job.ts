// What the jobs of all split searches share.

import { Counters, type Work } from '../../core/work.js';
import type { Job } from '../../runners/workers/backend.js';

export interface Problem {
  entry: Job['entry'];
  /** A cdd file. */
  input: string;
  algorithm: string;
  task: 'hull' | 'arrangement';
}

export interface Found {
  /** The lines of the rows found. A process on this machine sends bytes. */
  text: string | Buffer;
  rows: number;
  counters: Record<string, number>;
  peaks: Record<string, number>;
}

/** Is given each job's result once, and returns false to end the search. */
export type Take = (found: Found) => boolean;

/** Keeps sums and greatest values apart, since those of several jobs add up differently. */
export class JobWork implements Work {
  readonly sums = new Counters();
  readonly peaks = new Counters();

  count(name: string, amount?: number): void {
    this.sums.count(name, amount);
  }

  peak(name: string, value: number): void {
    this.peaks.peak(name, value);
  }
}

export function addWork({ counters, peaks }: Found, work: Work): void {
  work.count('jobs');
  for (const [name, amount] of Object.entries(counters)) work.count(name, amount);
  for (const [name, value] of Object.entries(peaks)) work.peak(name, value);
}
