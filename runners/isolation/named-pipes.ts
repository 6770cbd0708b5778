// Real pipes, for Linux. Node's own are sockets, on which a program there cannot open /dev/stdin or
// /dev/stdout. On macOS it can, and the end of a named pipe would go unnoticed.
import { spawnSync } from 'node:child_process';
import { closeSync, constants, existsSync, openSync, rmSync } from 'node:fs';
import { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NoRoomError } from '../../core/errors.js';

const { O_RDONLY, O_WRONLY, O_NONBLOCK } = constants;
const NAMES = ['stdin', 'stdout', 'stderr'] as const;
export type PipeName = (typeof NAMES)[number];

export class NamedPipes {
  constructor(private readonly folder: string) {}

  /** Returns whether any was missing. */
  make(): boolean {
    const missing = NAMES.map((name) => join(this.folder, name)).filter((at) => !existsSync(at));
    if (missing.length === 0) return false;
    // The user may have narrowed the PATH for the code under test.
    const env = { PATH: `/usr/bin:/bin:${process.env.PATH}` };
    const { error, status, stderr } = spawnSync('mkfifo', missing, { env, encoding: 'utf8' });
    if (error) throw error;
    if (status !== 0)
      throw new NoRoomError(
        `${tmpdir()}: cannot make a pipe in this folder: ${stderr.split('\n')[0]}`,
      );
    return true;
  }

  remove(): void {
    for (const name of NAMES) rmSync(join(this.folder, name), { force: true });
  }

  /** Our end and the child's end. */
  open(name: PipeName): [Socket, number] {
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

  reader(name: PipeName): number {
    return openSync(join(this.folder, name), O_RDONLY | O_NONBLOCK);
  }
}
