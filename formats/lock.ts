import { rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { makeFolder, pause, withFile } from './files.js';

/** A lock is held only while finished texts are written, so one of this age has lost its holder. */
const STALE_MS = 10_000;

/** Of all processes that call this for one file, one at a time is in `use`. */
export function withLock<T>(file: string, use: () => T): T {
  const lock = `${file}.lock`;
  const since = performance.now();
  withFile(file, 'write it', () => {
    while (!take(lock)) {
      const age = Date.now() - (statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
      // The clock of a file server may be ahead of ours.
      if (age > STALE_MS || performance.now() - since > 3 * STALE_MS) rmSync(lock, { force: true });
      else pause(10);
    }
  });
  try {
    return use();
  } finally {
    rmSync(lock, { force: true });
  }
}

function take(lock: string): boolean {
  try {
    makeFolder(dirname(lock));
    writeFileSync(lock, '', { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}
