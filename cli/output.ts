// Results go to stdout and progress to stderr. Writes block, so output never piles up in memory.
import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { printable } from '../reports/escape.js';
import { whenReady, withFile } from '../suites/files.js';

/** Returns false if the reader has gone, as `head` does. That is no error. */
export function write(descriptor: number, text: string | Buffer): boolean {
  const bytes = typeof text === 'string' ? Buffer.from(text) : text;
  return withFile('output', 'write it', () => {
    try {
      for (let done = 0; done < bytes.length; )
        done += whenReady(() => writeSync(descriptor, bytes, done));
      return true;
    } catch (error) {
      if (['EPIPE', 'ECONNRESET'].includes((error as NodeJS.ErrnoException).code ?? ''))
        return false;
      throw error;
    }
  });
}

export function print(text: string): void {
  write(1, text.endsWith('\n') ? text : `${text}\n`);
}

/** Stops taking lines when the reader has gone. */
export function printLines(lines: Iterable<string>): void {
  for (const chunk of chunksOf(lines)) if (!write(1, chunk)) return;
}

export function* chunksOf(lines: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < 2 ** 15) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** The credentials of a Redis URL are left out, wherever in a message it turns up. */
export function warn(message: string): void {
  write(2, `hullcheck: ${printable(message).replace(/(rediss?:\/\/)\S*@/g, '$1')}\n`);
}

export function usesColour(): boolean {
  return isatty(1) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}
