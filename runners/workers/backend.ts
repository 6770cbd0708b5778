// A job is plain data in and plain data out, so the same one runs in this process, in a pool of
// processes, or on another machine. No job holds code or a command: it names an implementation,
// and the worker looks that name up among those that it was given.
import type { Competitor } from '../competitor.js';

export interface Job<Result = unknown> {
  type: string;
  /** What a worker sets up for it, and keeps for as long as this stays the same. */
  entry: { run: string; release: string; start?: string };
  /** Moments after which it may stop short, in milliseconds since 1970. */
  clock?: { until: number; untilFailed?: number };
  /** Never set: it carries the type of the result. */
  returns?: Result;
}

/** The same for the same job at each start of a run. */
export function identityOf(job: Job): string {
  return JSON.stringify({ ...job, entry: { ...job.entry, start: undefined }, clock: undefined });
}

/** Whether a job that ended then is finished, and so may serve a later start of its run. */
export function isWhole({ clock }: Job, ended: number): boolean {
  return ended < (clock?.untilFailed ?? clock?.until ?? Infinity);
}

/** The implementations that jobs may name, besides the built-ins. */
export type Registry = readonly (readonly [name: string, competitor: Competitor])[];

export interface Backend {
  /** How many jobs it can work on at once. */
  readonly slots: number;
  /** The jobs of one entry start in the order in which they are given. */
  run<Result>(job: Job<Result>): Promise<Result>;
  /** With `finished`, nothing needs to be kept for resuming. */
  close(finished: boolean): Promise<void>;
}
