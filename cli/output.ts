// Results go to stdout and progress to stderr. Writes block, so output never piles up in memory.
import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { whenReady, withFile } from '../formats/files.js';
import { printable } from '../reports/escape.js';

export const CHUNK_LENGTH = 2 ** 15;

/** `before` gives what must go to stderr ahead of any output, to wipe a line of progress. */
export const terminal: { before?(descriptor: number): string } = {};

/** Returns false if the reader has gone, as `head` does. That is no error. */
export function write(descriptor: number, text: string | Buffer): boolean {
  const wipe = terminal.before?.(descriptor);
  if (wipe) write(2, wipe);
  // A Windows console would take raw bytes in its own code page, and show no colour.
  if (process.platform === 'win32' && isatty(descriptor)) {
    (descriptor === 1 ? process.stdout : process.stderr).write(text);
    return true;
  }
  const bytes = typeof text === 'string' ? Buffer.from(text) : text;
  return withFile('output', 'write it', () => {
    try {
      for (let done = 0; done < bytes.length; )
        done += whenReady(() => writeSync(descriptor, bytes, done));
      return true;
    } catch (error) {
      // There is nowhere to complain of it, and a run is worth more than its progress.
      if (descriptor === 2) return false;
      if (['EPIPE', 'ECONNRESET', 'EOF'].includes((error as NodeJS.ErrnoException).code ?? ''))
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
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!write(1, chunk)) return;
    chunk = '';
  }
  write(1, chunk);
}

/** The credentials of a Redis URL are left out, wherever in a message it turns up. */
export function warn(message: string): void {
  write(2, `hullcheck: ${printable(message).replace(/(rediss?:\/\/)\S*@/g, '$1')}\n`);
}

export function usesColour(): boolean {
  return isatty(1) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}
