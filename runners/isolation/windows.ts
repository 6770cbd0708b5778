// Windows has no `sh` and no process groups. cross-spawn starts a program as a user's shell would,
// and tree-kill ends it with its descendants. When hullcheck dies, Windows ends its direct children.
import { type ChildProcess, type SpawnOptions, spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Socket } from 'node:net';
import { devNull } from 'node:os';
import { messageOf } from '../../core/errors.js';
import { withWindowsProgram } from '../shell.js';
import {
  type Command,
  exitOf,
  holding,
  type Started,
  type Starter,
  type Wiring,
} from './starter.js';

/** The status with which `sh` says that there is no such program. */
const NOT_FOUND = 127;

function packages(): NodeJS.Require {
  return createRequire(import.meta.url);
}

/** The number of a process that has ended may be another's by now. */
function runningPid({ pid, exitCode, signalCode }: ChildProcess): number | undefined {
  return exitCode === null && signalCode === null ? pid : undefined;
}

function spawnCommand(command: Command, options: SpawnOptions): ChildProcess {
  if (typeof command === 'string')
    return spawn(withWindowsProgram(command), { ...options, shell: true });
  const crossSpawn: typeof import('cross-spawn') = packages()('cross-spawn');
  return crossSpawn(command[0], command.slice(1), options);
}

export class WindowsStarter implements Starter {
  private child: ChildProcess | undefined;

  constructor(private readonly folder: string) {}

  start(command: Command, { input, privateChannel }: Wiring): Started {
    const { folder } = this;
    const child = spawnCommand(command, {
      env: { ...process.env, TEMP: folder, TMP: folder, TMPDIR: folder },
      stdio: privateChannel ? ['ignore', 'pipe', 'pipe', 'ignore', 'pipe', 'pipe'] : 'pipe',
      // With this, and only pipes, it has a console of its own, so Ctrl-C is not taken for a crash.
      windowsHide: true,
    });
    this.child = child;
    const streams = child.stdio as unknown as Socket[];
    const release = holding(streams);
    const [ownInput, stdout, stderr, , channel, requests] = streams;
    if (input) ownInput.end(input === devNull ? '' : readFileSync(input));
    const exit = exitOf(child).catch((error) => {
      stderr.emit('data', Buffer.from(messageOf(error)));
      return { code: NOT_FOUND, signal: null };
    });
    let killed = false;
    return {
      ...{ pid: child.pid, exit, stdin: requests ?? ownInput, stdout, stderr, channel, release },
      kill() {
        const pid = runningPid(child);
        if (killed || !pid) return;
        killed = true;
        const treeKill: typeof import('tree-kill') = packages()('tree-kill');
        treeKill(pid, 'SIGKILL', () => child.kill('SIGKILL'));
      },
    };
  }

  sweep(): void {}

  /** tree-kill only works in the background, so another process runs it. */
  close(): void {
    const pid = this.child && runningPid(this.child);
    if (!pid) return;
    const script = 'require(process.argv[1])(process.argv[2], "SIGKILL", () => {})';
    spawnSync(process.execPath, ['-e', script, packages().resolve('tree-kill'), `${pid}`], {
      stdio: 'ignore',
      windowsHide: true,
    });
  }
}
