// What a sandbox needs of the system: to start a process, and to end it with all that it started.
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';

/** A line for the system's shell, or a program and its arguments. */
export type Command = string | readonly string[];

export interface Wiring {
  /** The file that is its standard input. Without one, that is a pipe. */
  input?: string;
  /** It reads our `stdin` from descriptor 5 and answers on descriptor 4. Its own input is empty. */
  privateChannel?: boolean;
}

export interface Exit {
  code: number | null;
  signal: string | null;
}

export interface Started {
  /** Unknown if another process started it for us. */
  pid?: number;
  exit: Promise<Exit>;
  stdin?: Socket;
  stdout: Socket;
  stderr: Socket;
  /** What the child writes to its descriptor 4. */
  channel?: Socket;
  /** Kills the process and those that it started. */
  kill(): void;
  /** Closes our ends of its pipes. */
  release(): void;
}

export interface SandboxOptions {
  /** Whether commands with a file for their input are started by a `Launcher`. */
  launches?: boolean;
}

export interface Starter {
  start(command: Command, wiring: Wiring): Started;
  /** Kills whatever the `kill` of a process may have missed. */
  sweep(): void;
  /** Ends what still runs, without waiting for the event loop, which may never turn again. */
  close?(): void;
}

export async function exitOf(child: ChildProcess): Promise<Exit> {
  const [code, signal] = await once(child, 'exit');
  return { code, signal };
}

/** The result closes the streams. */
export function holding(streams: readonly (Socket | null | undefined)[]): () => void {
  // A broken pipe means that the process is gone, which its exit reports better.
  for (const stream of streams) stream?.on('error', () => {});
  return () => {
    for (const stream of streams) stream?.destroy();
  };
}
