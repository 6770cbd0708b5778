// How fast the machine is at this moment.
import type { Clock } from './clock.js';

/** Milliseconds. Long enough for a busy scheduler to take the processor away. */
const WATCH = 20;
/** A longer gap between two readings of the clock was spent on something else. */
const STALL = 1;

/** Fixed work, which touches memory as real work does. */
function round(clock: Clock): number {
  const stop = clock();
  Float64Array.from({ length: 4000 }, (_, i) => Math.sin(i)).sort();
  return stop();
}

/** The share of the time in which this process gets to run. */
export function runningShare(clock: () => number = () => performance.now()): number {
  const started = clock();
  let [last, running] = [started, 0];
  while (last - started < WATCH) {
    const now = clock();
    running += Math.min(now - last, STALL);
    last = now;
  }
  return running / (last - started);
}

/** Milliseconds for the fixed work. The best round is never interrupted, so it holds no waiting. */
export function calibrate(clock: Clock): number {
  return Math.min(...Array.from({ length: 4 }, () => round(clock)));
}
