// Finds processes by a mark in their environment, which even a daemon keeps. Only Linux has the
// /proc for that, and elsewhere nothing is found.
import { readdirSync, readFileSync } from 'node:fs';
import { IS_LINUX } from '../system.js';

/** Processes come and go while they are looked at, and others' are not readable. */
function orElse<T>(fallback: T, look: () => T): T {
  try {
    return look();
  } catch {
    return fallback;
  }
}

export function markedProcesses(mark: string): number[] {
  if (!IS_LINUX) return [];
  return orElse([], () => readdirSync('/proc'))
    .filter((name) => /^\d+$/.test(name))
    .filter((pid) => orElse(false, () => readFileSync(`/proc/${pid}/environ`).includes(mark)))
    .map(Number);
}

/** `VmRSS` is the resident size now, and `VmHWM` its peak. */
export function megabytes(pid: number, field: 'VmRSS' | 'VmHWM'): number {
  const status = orElse('', () => readFileSync(`/proc/${pid}/status`, 'latin1'));
  return Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1] ?? 0) / 1024;
}

/** A negative number stands for a process group. */
export function kill(pid: number): void {
  orElse(false, () => process.kill(pid, 'SIGKILL'));
}
