// Wall-clock time, with or without the time for which other processes held the processor.
import { openSync, readSync } from 'node:fs';

/** Milliseconds so far: in all, in the scheduler's queue, and on a processor with any thread. */
export type Reading = Record<'wall' | 'queued' | 'busy', number>;

/** Starts timing. What it returns gives the milliseconds since. */
export type Clock = () => () => number;

export const wallClock: Clock = () => {
  const started = performance.now();
  return () => performance.now() - started;
};

/** Sleeping counts, and so does waiting for the process's own threads, which keep it busy. */
export function withoutWaiting({ wall, queued, busy }: Reading): number {
  return Math.max(wall - queued, Math.min(wall, busy));
}

/** Undefined where the system does not tell how long a thread has waited. Linux does. */
export function runningClock(): Clock | undefined {
  const buffer = Buffer.alloc(128);
  let file: number;
  const read = (): Omit<Reading, 'wall'> => {
    const { user, system } = process.cpuUsage();
    const [, queued] = buffer.toString('latin1', 0, readSync(file, buffer, 0, 128, 0)).split(' ');
    return { queued: Number(queued) / 1e6, busy: (user + system) / 1e3 };
  };
  try {
    file = openSync('/proc/thread-self/schedstat', 'r');
    if (!Number.isFinite(read().queued)) return undefined;
  } catch {
    return undefined;
  }
  return () => {
    const [before, stop] = [read(), wallClock()];
    return () => {
      const [wall, { queued, busy }] = [stop(), read()];
      return withoutWaiting({ wall, queued: queued - before.queued, busy: busy - before.busy });
    };
  };
}
