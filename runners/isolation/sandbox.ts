// A place to run code that may hang, fork or die, from which nothing is left behind. It is no
// security boundary: the code runs with the user's rights.
import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { makeTemporaryFolder } from '../../formats/files.js';
import { IS_LINUX, IS_WINDOWS } from '../system.js';
import { PosixStarter } from './posix.js';
import { markedProcesses, megabytes } from './process-table.js';
import type { Command, SandboxOptions, Started, Starter, Wiring } from './starter.js';
import { treeMegabytes } from './tree-memory.js';
import { WindowsStarter } from './windows.js';

const open = new Set<Sandbox>();
process.on('exit', () => {
  for (const sandbox of open) sandbox.dispose();
});

export class Sandbox {
  readonly folder: string = makeTemporaryFolder();
  private readonly mark = `HULLCHECK_SANDBOX_${randomUUID().replaceAll('-', '')}`;
  private readonly starter: Starter;
  private running: Started | undefined;

  constructor(options: SandboxOptions = {}) {
    this.starter = IS_WINDOWS
      ? new WindowsStarter(this.folder)
      : new PosixStarter(this.folder, this.mark, options);
    open.add(this);
  }

  /** The command's temporary files go into the sandbox's folder, and away with it. */
  start(command: Command, wiring: Wiring): Started {
    if (!open.has(this)) throw new Error('the sandbox is closed');
    this.running = this.starter.start(command, wiring);
    return this.running;
  }

  /** The memory of all that runs here now. */
  async megabytes(): Promise<number> {
    if (!IS_LINUX) return this.running?.pid ? treeMegabytes(this.running.pid) : 0;
    return markedProcesses(this.mark).reduce((total, pid) => total + megabytes(pid, 'VmRSS'), 0);
  }

  /** 0 except on Linux, since elsewhere looking would disturb what is being timed. */
  peakMegabytes(): number {
    return Math.max(0, ...markedProcesses(this.mark).map((pid) => megabytes(pid, 'VmHWM')));
  }

  /** Kills everything started here, on Linux including what has left the process group. */
  sweep(): void {
    this.running?.kill();
    this.starter.sweep();
  }

  dispose(): void {
    this.starter.close?.();
    this.sweep();
    open.delete(this);
    try {
      rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // Windows keeps a file that any process has open. That must not cost the run its verdict.
    }
  }
}
