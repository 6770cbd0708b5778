import type { Socket } from 'node:net';
import { constants } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import type { Verdict } from '../../core/verdict.js';
import type { Exit } from './launcher.js';
import type { Sandbox, Started } from './sandbox.js';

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
const MEMORY_WATCH_MS = 100;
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
    command: string,
    input?: string,
  ) {
    this.streams = sandbox.start(command, input);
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
    return this.tail.toString().replaceAll(`${this.sandbox.folder}/`, '').trimEnd();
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
      const watchMemory = (): void => {
        if (Number.isFinite(memoryMegabytes) && this.sandbox.megabytes() > memoryMegabytes)
          settle(['crash', outOfMemory(limits)]);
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

/** The signal that ended a process, if any. A shell reports it as 128 plus its number. */
export function signalOf({ code, signal }: Exit): string | undefined {
  return signal ?? Object.entries(constants.signals).find(([, n]) => n + 128 === code)?.[0];
}
