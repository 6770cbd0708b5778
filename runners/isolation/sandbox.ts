// A place to run code that may hang, fork or die, from which nothing is left behind. It is no
// security boundary: the code runs with the user's rights.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { closeSync, constants, existsSync, openSync, rmSync } from 'node:fs';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { makeTemporaryFolder } from '../../formats/files.js';
import { type Exit, exitOf, Launcher } from './launcher.js';
import { kill, markedProcesses, megabytes } from './process-table.js';

/** Descriptor 3 closes when hullcheck dies, however it dies, and the group is then killed. */
const GUARDED =
  '( (read _ <&3; kill -9 0) >/dev/null 2>&1 </dev/null 4>&- & ); exec 3<&-; eval "shift; $1"';

export const SHARED_DESCRIPTOR = 6;

const { O_RDONLY, O_WRONLY, O_NONBLOCK } = constants;
const PIPES = ['stdin', 'stdout', 'stderr'] as const;

const open = new Set<Sandbox>();
process.on('exit', () => {
  for (const sandbox of open) sandbox.dispose();
});

export interface Started {
  exit: Promise<Exit>;
  stdin?: Socket;
  stdout: Socket;
  stderr: Socket;
  /** What the child writes to its descriptor 4. */
  channel?: Socket;
  /** Kills the process and its group. */
  kill(): void;
  /** Closes our ends of its pipes. */
  release(): void;
}

export interface SandboxOptions {
  /** An open file that a process with a pipe for its input has as `SHARED_DESCRIPTOR`. */
  shared?: number;
  /** Whether commands with a file for their input are started by a `Launcher`. */
  launches?: boolean;
}

export class Sandbox {
  readonly folder: string = makeTemporaryFolder();
  private readonly mark = `HULLCHECK_SANDBOX_${randomUUID().replaceAll('-', '')}`;
  private running: Started | undefined;
  private launcher: Launcher | undefined;

  constructor(private readonly options: SandboxOptions = {}) {
    open.add(this);
  }

  /**
   * Runs a shell command. Its standard input is the file `input`, or else a pipe. Its temporary
   * files go into the sandbox's folder, and away with it.
   */
  start(command: string, input?: string): Started {
    if (!open.has(this)) throw new Error('the sandbox is closed');
    this.makePipes();
    this.running =
      input && this.options.launches ? this.launch(command, input) : this.spawn(command, input);
    return this.running;
  }

  /** The memory of all that runs here now. */
  megabytes(): number {
    return markedProcesses(this.mark).reduce((total, pid) => total + megabytes(pid, 'VmRSS'), 0);
  }

  peakMegabytes(): number {
    return Math.max(0, ...markedProcesses(this.mark).map((pid) => megabytes(pid, 'VmHWM')));
  }

  /** Kills everything started here, including what has left the process group. */
  sweep(): void {
    this.running?.kill();
    this.launcher?.close();
    // A process may fork between being listed and being killed.
    for (let round = 0; round < 20; round++) {
      const found = markedProcesses(this.mark);
      if (found.length === 0) break;
      found.forEach(kill);
    }
    // What a dying process still writes must not reach the next one's pipes.
    for (const name of PIPES) rmSync(join(this.folder, name), { force: true });
  }

  dispose(): void {
    this.sweep();
    rmSync(this.folder, { recursive: true, force: true });
    open.delete(this);
  }

  private spawn(command: string, input?: string): Started {
    const [stdin, childIn] = input ? [undefined, openSync(input, 'r')] : this.pipe('stdin');
    const [stdout, childOut] = this.pipe('stdout');
    const [stderr, childErr] = this.pipe('stderr');
    const { shared = 'ignore' } = this.options;
    const child = spawn('/bin/sh', ['-c', GUARDED, 'sh', command], {
      detached: true,
      env: { ...process.env, [this.mark]: '1', TMPDIR: this.folder },
      stdio: [childIn, childOut, childErr, 'pipe', 'pipe', 'ignore', shared],
    });
    for (const descriptor of [childIn, childOut, childErr]) closeSync(descriptor);
    const channel = child.stdio[4] as Socket;
    const release = holding([stdin, stdout, stderr, channel, child.stdio[3] as Socket]);
    let killed = false;
    return {
      ...{ exit: exitOf(child), stdin, stdout, stderr, channel, release },
      kill() {
        if (!killed && child.pid) kill(-child.pid);
        killed = true;
      },
    };
  }

  private launch(command: string, input: string): Started {
    if (!this.launcher?.alive) {
      const outputs = [this.reader('stdout'), this.reader('stderr')];
      this.launcher = new Launcher(this.mark, { ...process.env, TMPDIR: this.folder }, outputs);
      outputs.forEach(closeSync);
    }
    const { launcher } = this;
    const [stdout, heldOut] = this.pipe('stdout');
    const [stderr, heldErr] = this.pipe('stderr');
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

  private makePipes(): void {
    const missing = PIPES.map((name) => join(this.folder, name)).filter((at) => !existsSync(at));
    // The user may have narrowed the PATH for the code under test.
    const env = { PATH: `/usr/bin:/bin:${process.env.PATH}` };
    if (missing.length === 0) return;
    execFileSync('mkfifo', missing, { env });
    // It has the old ones.
    this.launcher?.close();
  }

  /**
   * Our end and the child's end of a real pipe. Node's own pipes are sockets, on which a program
   * cannot open /dev/stdin or /dev/stdout.
   */
  private pipe(name: (typeof PIPES)[number]): [Socket, number] {
    const path = join(this.folder, name);
    const reader = this.reader(name);
    if (name !== 'stdin') {
      const writer = openSync(path, O_WRONLY);
      return [new Socket({ fd: reader, readable: true, writable: false }), writer];
    }
    const writer = openSync(path, O_WRONLY | O_NONBLOCK);
    const blockingReader = openSync(path, O_RDONLY);
    closeSync(reader);
    return [new Socket({ fd: writer, readable: false, writable: true }), blockingReader];
  }

  private reader(name: (typeof PIPES)[number]): number {
    return openSync(join(this.folder, name), O_RDONLY | O_NONBLOCK);
  }
}

/** The result closes the streams. */
function holding(streams: (Socket | undefined)[]): () => void {
  // A broken pipe means that the process is gone, which its exit reports better.
  for (const stream of streams) stream?.on('error', () => {});
  return () => {
    for (const stream of streams) stream?.destroy();
  };
}
