import type { Socket } from 'node:net';
import { InputError } from '../../core/errors.js';
import type { Sandbox } from '../isolation/sandbox.js';
import { type Fault, type Limits, outOfMemory, Supervised } from '../isolation/supervised.js';
import { parseMessage } from './protocol.js';

/** One life of a long-lived process, as a source of JSON messages. */
export class Connection {
  readonly process: Supervised;
  /** When the last message had fully arrived. */
  receivedAt = 0;
  private readonly outgoing: Socket | undefined;
  private readonly lines: string[] = [];
  private partial: string[] = [];
  private wake: () => void = () => {};
  private ended = false;

  /** With `privateChannel`, messages use descriptor 4, and stdout is kept like stderr. */
  constructor(sandbox: Sandbox, command: string, privateChannel: boolean) {
    this.process = new Supervised(sandbox, command, privateChannel ? '/dev/null' : undefined);
    const { stdin, stdout, channel } = this.process.streams;
    if (privateChannel) this.process.keepTailOf(stdout);
    this.outgoing = privateChannel ? channel : stdin;
    (privateChannel ? channel : stdout)
      .setEncoding('utf8')
      .on('data', (text: string) => this.take(text));
    this.process.ended.then(() => {
      this.ended = true;
      this.take('\n');
    });
  }

  send(message: object): void {
    this.process.clearTail();
    this.outgoing?.write(`${JSON.stringify(message)}\n`);
  }

  /** Reads the next message. After one that cannot be read, the process is out of step and ends. */
  async receive<T>(
    limits: Limits,
    read: (message: Record<string, unknown>, stderr: string) => T,
  ): Promise<{ value: T } | Fault> {
    const next = await this.process.within(limits, this.nextLine());
    if (!('value' in next)) return next;
    this.receivedAt = performance.now();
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
      // Only one message is ever due, so a flood of lines need not be kept.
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
