import type { Options } from 'yargs';
import { COUNT, parseNumberSetting } from '../suites/parse-settings.js';
import { type Flags, inGroup, valued } from './command.js';

export const PARALLEL_GROUP = 'In parallel:';

export function parallelOptions(threads: string): Record<string, Options> {
  return inGroup(PARALLEL_GROUP, {
    threads: valued(`How many jobs run at once [${threads}]`),
    redis: valued('Hand the work to the workers at this URL instead'),
    resume: valued('Go on with the Redis run that has this name'),
  });
}

export function threadsFrom(flags: Flags, fallback: number): number {
  return parseNumberSetting(flags.threads ?? fallback, '--threads', COUNT);
}

export function isParallel(flags: Flags): boolean {
  return flags.redis !== undefined || flags.resume !== undefined || threadsFrom(flags, 1) > 1;
}
