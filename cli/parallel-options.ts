import type { Options } from 'yargs';
import { COUNT, parseNumberSetting } from '../suites/parse-settings.js';
import { type Flags, inGroup, valued } from './command.js';

export const PARALLEL_GROUP = 'In parallel:';

export function parallelOptions(threads: string): Record<string, Options> {
  return inGroup(PARALLEL_GROUP, {
    threads: valued(`How many jobs run at once [${threads}]`),
    redis: valued('Hand the work to the workers at this URL instead'),
    resume: valued('Go on with the interrupted run that has this name, or begin one under it'),
  });
}

export function threadsFrom(flags: Flags, fallback: number): number {
  return parseNumberSetting(flags.threads ?? fallback, '--threads', COUNT);
}

/** For work that `solve` was asked to split, and cannot. */
export function unsplit(flags: Flags): string {
  return `runs on one thread${flags.resume === undefined ? '' : ' and cannot be resumed'}`;
}

export function isParallel(flags: Flags): boolean {
  return flags.redis !== undefined || flags.resume !== undefined || threadsFrom(flags, 1) > 1;
}
