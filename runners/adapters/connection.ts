import { setImmediate as restOfTurn } from 'node:timers/promises';
import { InputError } from '../../core/errors.js';
import type { Sandbox } from '../isolation/sandbox.js';
import type { Command } from '../isolation/starter.js';
import { type Fault, type Limits, outOfMemory, Supervised } from '../isolation/supervised.js';
import { parseMessage } from './protocol.js';

/**
 * Starts a process that reads our `stdin` from descriptor 5 and answers on descriptor 4. Its stdout
 * is kept like stderr. The two ways are apart, since a write to a process that has died closes that
 * stream, with whatever was still to be read from it.
 */
export function withPrivateChannel(sandbox: Sandbox, command: Command): Supervised {
  const process = new Supervised(sandbox, command, { privateChannel: true });
  process.keepTailOf(process.streams.stdout);
  return process;
}

/** One life of a long-lived process, as a source of JSON messages. */
export class Connection {
  readonly process: Supervised;
  /** When the last message had fully arrived. */
  receivedAt = 0;
  private readonly lines: string[] = [];
  private partial: string[] = [];
  private wake: () => void = () => {};
  private ended = false;

  constructor(sandbox: Sandbox, command: Command, privateChannel: boolean) {
    this.process = privateChannel
      ? withPrivateChannel(sandbox, command)
      : new Supervised(sandbox, command);
    const { stdout, channel } = this.process.streams;
    (privateChannel ? channel : stdout)
      ?.setEncoding('utf8')
      .on('data', (text: string) => this.take(text));
    this.process.ended.then(() => {
      this.ended = true;
      this.take('\n');
    });
  }

  send(message: object): void {
    this.process.clearTail();
    this.process.streams.stdin?.write(`${JSON.stringify(message)}\n`);
  }

  /** Reads the next message. After one that cannot be read, the process is out of step and ends. */
  async receive<T>(
    limits: Limits,
    read: (message: Record<string, unknown>, stderr: string) => T,
  ): Promise<{ value: T } | Fault> {
    const next = await this.process.within(limits, this.nextLine());
    if (!('value' in next)) return next;
    this.receivedAt = performance.now();
    // What it printed before the message is in another pipe, which may be next in line to be read.
    await restOfTurn();
    if (next.value === undefined) {
      const crash = this.process.crash(await this.process.ended);
      return /heap out of memory|Allocation failed/.test(crash.stderr)
        ? { ...crash, reason: outOfMemory(limits) }
        : crash;
    }
    try {
      return { value: read(parseMessage(next.value), this.process.stderr) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      await this.process.stop();
      return this.process.fault('malformed', error.message);
    }
  }

  private take(text: string): void {
    const [first, ...rest] = text.split('\n');
    this.partial.push(first);
    for (const piece of rest) {
      const line = this.partial.join('');
      // A flood of lines that are not due need not be kept.
      if (line.trim() !== '' && this.lines.length < 16) this.lines.push(line);
      this.partial = [piece];
    }
    this.wake();
  }

  private async nextLine(): Promise<string | undefined> {
    while (this.lines.length === 0 && !this.ended) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    return this.lines.shift();
  }
}
