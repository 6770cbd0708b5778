// On Linux, Node starts a process by copying itself, which takes longer than a small case does. So
// a program that runs once for each case is started by a shell that stays. It has to be bash: dash
// gives a job no process group of its own unless there is a terminal.
import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { IS_LINUX } from '../system.js';
import { type Exit, exitOf } from './starter.js';

const BASH = '/bin/bash';

/**
 * $1 is the mark for the jobs' environment. Descriptor 3 closes when hullcheck dies, and the job is
 * then killed. Opening 4 and 5 by name gives each job write ends of its own, so that the pipes end
 * with it. Job control is off during the wait, which would otherwise end if the job were paused.
 */
const SCRIPT = `
trap 'kill -9 %%' EXIT
( (read _ <&3; kill $$) >/dev/null & )
exec 3<&-
while TMOUT= IFS= read -rd '' hullcheck_command && TMOUT= IFS= read -rd '' hullcheck_input; do
  set -m
  (
    export "$1=1"
    exec /bin/sh -c 'eval "shift; $1"' sh "$hullcheck_command" \\
      <"$hullcheck_input" >/proc/self/fd/4 2>/proc/self/fd/5 4<&- 5<&-
  ) &
  set +m
  wait $!
  hullcheck_status=$?
  kill -9 -$!
  echo $hullcheck_status
done`;

export function canLaunch(): boolean {
  return IS_LINUX && [BASH, '/proc/self/fd'].every((at) => existsSync(at));
}

export class Launcher {
  alive = true;
  private readonly child: ChildProcess;
  private awaiting: { resolve(exit: Exit): void; reject(error: Error): void } | undefined;

  /** `outputs` are read ends of the pipes for the jobs' stdout and stderr. */
  constructor(mark: string, env: NodeJS.ProcessEnv, outputs: readonly number[]) {
    // The flags keep it from running any of the user's start-up files.
    this.child = spawn(BASH, ['--norc', '-p', '-c', SCRIPT, 'hullcheck', mark], {
      detached: true,
      env,
      stdio: ['pipe', 'pipe', 'ignore', 'pipe', ...outputs],
    });
    // A running job's pipes keep this process alive. An idle launcher should not.
    this.child.unref();
    for (const stream of this.child.stdio) (stream as Socket | null)?.on('error', () => {}).unref();
    createInterface({ input: this.child.stdout as Socket }).on('line', (status) =>
      this.awaiting?.resolve({ code: Number(status), signal: null }),
    );
    exitOf(this.child)
      .finally(() => {
        this.alive = false;
        for (const stream of this.child.stdio) stream?.destroy();
      })
      .then(
        (exit) => this.awaiting?.resolve(exit),
        (error) => this.awaiting?.reject(error),
      );
  }

  /** Runs a shell command on the file `input`. What is left of its process group is then killed. */
  run(command: string, input: string): Promise<Exit> {
    this.child.stdin?.write(`${command}\0${input}\0`);
    return new Promise((resolve, reject) => {
      this.awaiting = { resolve, reject };
    });
  }

  /** Kills the running job, if any, with its process group. */
  close(): void {
    this.alive = false;
    this.child.kill('SIGTERM');
  }
}
