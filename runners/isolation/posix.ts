// On Linux and macOS, each process is started by `sh` in a process group of its own.
import { spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import type { Socket } from 'node:net';
import { shellCommand } from '../shell.js';
import { IS_LINUX } from '../system.js';
import { Launcher } from './launcher.js';
import { NamedPipes, type PipeName } from './named-pipes.js';
import { kill, markedProcesses } from './process-table.js';
import {
  type Command,
  exitOf,
  holding,
  type SandboxOptions,
  type Started,
  type Starter,
  type Wiring,
} from './starter.js';

/** Descriptor 3 closes when hullcheck dies, however it dies, and the group is then killed. */
const GUARDED =
  '( (read _ <&3; kill -9 0) >/dev/null 2>&1 </dev/null 4>&- & ); exec 3<&-; eval "shift; $1"';

export class PosixStarter implements Starter {
  private readonly pipes: NamedPipes | undefined;
  private launcher: Launcher | undefined;

  /** `mark` is the name of a variable that all its processes have in their environment. */
  constructor(
    private readonly folder: string,
    private readonly mark: string,
    private readonly options: SandboxOptions,
  ) {
    this.pipes = IS_LINUX ? new NamedPipes(folder) : undefined;
  }

  start(command: Command, { input, privateChannel }: Wiring): Started {
    const line = typeof command === 'string' ? command : `exec ${shellCommand(command)}`;
    // A launcher would have the old ones.
    if (this.pipes?.make()) this.launcher?.close();
    if (input && this.options.launches && this.pipes) return this.launch(line, input, this.pipes);
    return this.spawn(privateChannel ? `exec 5<&0 </dev/null; ${line}` : line, input);
  }

  sweep(): void {
    this.launcher?.close();
    // A process may fork between being listed and being killed.
    for (let round = 0; round < 20; round++) {
      const found = markedProcesses(this.mark);
      if (found.length === 0) break;
      found.forEach(kill);
    }
    // What a dying process still writes must not reach the next one's pipes.
    this.pipes?.remove();
  }

  private spawn(command: string, input?: string): Started {
    const pipe = (name: PipeName): [Socket | undefined, number | 'pipe'] =>
      this.pipes?.open(name) ?? [undefined, 'pipe'];
    const ends = [
      input ? ([undefined, openSync(input, 'r')] as const) : pipe('stdin'),
      pipe('stdout'),
      pipe('stderr'),
    ];
    const theirs = ends.map(([, end]) => end);
    const child = spawn('/bin/sh', ['-c', GUARDED, 'sh', command], {
      detached: true,
      env: { ...process.env, [this.mark]: '1', TMPDIR: this.folder },
      stdio: [...theirs, 'pipe', 'pipe'],
    });
    for (const end of theirs) if (end !== 'pipe') closeSync(end);
    const streams = child.stdio.map((stream, i) => ends[i]?.[0] ?? stream ?? undefined) as Socket[];
    const [stdin, stdout, stderr, , channel] = streams;
    let killed = false;
    return {
      ...{ pid: child.pid, exit: exitOf(child), stdin, stdout, stderr, channel },
      release: holding(streams),
      kill() {
        if (!killed && child.pid) kill(-child.pid);
        killed = true;
      },
    };
  }

  private launch(command: string, input: string, pipes: NamedPipes): Started {
    if (!this.launcher?.alive) {
      const outputs = [pipes.reader('stdout'), pipes.reader('stderr')];
      this.launcher = new Launcher(this.mark, { ...process.env, TMPDIR: this.folder }, outputs);
      outputs.forEach(closeSync);
    }
    const { launcher } = this;
    const [stdout, heldOut] = pipes.open('stdout');
    const [stderr, heldErr] = pipes.open('stderr');
    let isRunning = true;
    const exit = launcher.run(command, input).finally(() => {
      isRunning = false;
      // Held until now, or the pipes would seem to end before the command had opened them.
      [heldOut, heldErr].forEach(closeSync);
    });
    return {
      ...{ exit, stdout, stderr, release: holding([stdout, stderr]) },
      kill() {
        if (isRunning) launcher.close();
      },
    };
  }
}
