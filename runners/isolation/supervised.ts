import type { Socket } from 'node:net';
import { constants } from 'node:os';
import { sep } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Verdict } from '../../core/verdict.js';
import { IS_LINUX } from '../system.js';
import type { Sandbox } from './sandbox.js';
import type { Command, Exit, Started, Wiring } from './starter.js';

export interface Limits {
  seconds: number;
  /** Of all the processes together. */
  memoryMegabytes: number;
  /** Of one answer, with what is printed beside it. */
  outputMegabytes: number;
}

export function limitsOf(settings: Record<'timeout' | 'memory' | 'maxOutput', number>): Limits {
  const { timeout, memory, maxOutput } = settings;
  return { seconds: timeout, memoryMegabytes: memory, outputMegabytes: maxOutput };
}

export type Fault = Extract<Verdict, { stderr: string }>;

const TAIL_BYTES = 2000;
/** Elsewhere a look at the memory costs far more. */
const MEMORY_WATCH_MS = IS_LINUX ? 100 : 500;
/** A timer that is set for longer goes off at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function outOfMemory({ memoryMegabytes }: Limits): string {
  return `ran out of memory: it used more than ${memoryMegabytes} MB`;
}

/** A running process, held to limits on time, memory and output for as long as it is awaited. */
export class Supervised {
  readonly streams: Started;
  /** Settles once the process has ended and all its output has been read. */
  readonly ended: Promise<Exit>;
  alive = true;
  private tail: Buffer = Buffer.alloc(0);
  private onOutput: (bytes: number) => void = () => {};

  constructor(
    private readonly sandbox: Sandbox,
    command: Command,
    wiring: Wiring = {},
  ) {
    this.streams = sandbox.start(command, wiring);
    const { stdout, stderr, channel } = this.streams;
    for (const stream of [stdout, stderr, channel]) {
      stream?.on('data', (chunk: Buffer) => this.onOutput(chunk.length));
    }
    this.keepTailOf(stderr);
    this.ended = this.end();
  }

  keepTailOf(stream: Socket): void {
    stream.on('data', (chunk: Buffer) => {
      this.tail = Buffer.concat([this.tail, chunk.subarray(-TAIL_BYTES)]).subarray(-TAIL_BYTES);
    });
  }

  clearTail(): void {
    this.tail = Buffer.alloc(0);
  }

  get stderr(): string {
    // The folder's name is random, and would make equal failures look different.
    return this.tail
      .toString()
      .replaceAll(this.sandbox.folder + sep, '')
      .replaceAll('\r\n', '\n')
      .trimEnd();
  }

  fault(status: Fault['status'], reason: string): Fault {
    return { status, reason, stderr: this.stderr };
  }

  crash(exit: Exit): Fault {
    const signal = signalOf(exit);
    return this.fault('crash', signal ? `killed by ${signal}` : `exited with status ${exit.code}`);
  }

  /** The result of `awaited`, unless a limit is passed first. The process is then killed. */
  async within<T>(limits: Limits, awaited: Promise<T>): Promise<{ value: T } | Fault> {
    const { seconds, memoryMegabytes, outputMegabytes } = limits;
    let timers: NodeJS.Timeout[] = [];
    const outcome = await new Promise<{ value: T } | [Fault['status'], string]>((settle, fail) => {
      let bytes = 0;
      this.onOutput = (more) => {
        bytes += more;
        if (bytes <= outputMegabytes * 2 ** 20) return;
        this.streams.kill();
        settle(['malformed', `printed more than ${outputMegabytes} MB`]);
      };
      let isLooking = false;
      const watchMemory = (): void => {
        if (isLooking || !Number.isFinite(memoryMegabytes)) return;
        isLooking = true;
        this.sandbox.megabytes().then((used) => {
          isLooking = false;
          if (used > memoryMegabytes) settle(['crash', outOfMemory(limits)]);
        }, fail);
      };
      // An answer that came while this process was held up is read first.
      const giveUp = (): unknown =>
        setImmediate(settle, ['timeout', `no answer within ${seconds} s`]);
      timers = [
        setInterval(watchMemory, MEMORY_WATCH_MS),
        setTimeout(giveUp, Math.min(seconds * 1000, LONGEST_TIMER_MS)),
      ];
      awaited.then((value) => settle({ value }), fail);
    }).finally(() => {
      timers.forEach(clearTimeout);
      this.onOutput = () => {};
    });
    if (!Array.isArray(outcome)) return outcome;
    await this.stop();
    return this.fault(...outcome);
  }

  async stop(): Promise<void> {
    this.alive = false;
    this.sandbox.sweep();
    await this.ended;
  }

  private async end(): Promise<Exit> {
    const { stdout, stderr, channel } = this.streams;
    const drained = Promise.all(
      [stdout, stderr, channel].map(
        (stream) => stream && new Promise((done) => stream.once('close', done)),
      ),
    );
    const exit = await this.streams.exit;
    this.alive = false;
    this.streams.kill();
    const drainsWithin = (ms: number): Promise<unknown> =>
      Promise.race([drained, delay(ms, false, { ref: false })]);
    // A pipe that stays open is held by a process outside the group.
    if (!(await drainsWithin(50))) {
      this.sandbox.sweep();
      await drainsWithin(5000);
    }
    this.streams.release();
    return exit;
  }
}

/** Windows has no signals, and reports a fault as a status from here on. */
const FIRST_EXCEPTION = 0x80000000;
const EXCEPTIONS: Record<number, string> = {
  3221225477: 'an access violation',
  3221225620: 'a division by zero',
  3221225725: 'a stack overflow',
  3221226505: 'an abort',
};

/** The signal that ended a process, if any. A shell reports it as 128 plus its number. */
export function signalOf({ code, signal }: Exit): string | undefined {
  if (code !== null && code >= FIRST_EXCEPTION)
    return EXCEPTIONS[code] ?? `the exception 0x${code.toString(16)}`;
  return signal ?? Object.entries(constants.signals).find(([, n]) => n + 128 === code)?.[0];
}
