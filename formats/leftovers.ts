// A temporary file or folder is named after the process that made it, so that a later run can tell
// whether it is still in use.
import { existsSync, lstatSync, readdirSync, readlinkSync, rmSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';

const NAMESPACE = '/proc/self/ns/pid';

/** Where process ids mean the same. Machines and containers can share a folder, but not those. */
function realm(): string {
  const name = hostname() + (existsSync(NAMESPACE) ? readlinkSync(NAMESPACE) : '');
  return Buffer.from(name)
    .reduce((hash, byte) => (hash * 257 + byte) % (2 ** 40 - 87), 0)
    .toString(36);
}

export function temporaryPrefix(): string {
  return join(tmpdir(), `hullcheck-${realm()}-${process.pid}-`);
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

let isDone = false;

/** Once in the life of a process. What cannot be removed now is no reason to stop. */
export function removeLeftovers(): void {
  if (isDone) return;
  isDone = true;
  const ours = new RegExp(`^hullcheck-${realm()}-(\\d+)-\\w+$`);
  for (const name of attempt(() => readdirSync(tmpdir())) ?? []) {
    const [path, pid] = [join(tmpdir(), name), ours.exec(name)?.[1]];
    if (pid === undefined || !hasEnded(Number(pid))) continue;
    attempt(() => {
      if (lstatSync(path).uid === (process.getuid?.() ?? 0))
        rmSync(path, { recursive: true, force: true });
    });
  }
}

function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
