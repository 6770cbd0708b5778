import { closeSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cddHeader, streamedLines } from '../core/formats/cdd-writer.js';
import type { Streamed } from '../core/reduction.js';
import { makeTemporaryFolder, withFile } from '../suites/files.js';
import { chunksOf, printLines, write } from './output.js';

const HELD_CHARACTERS = 2 ** 21;

/**
 * Prints a cdd file with its true row count, which cddlib needs and which is known only at the
 * end. Long output waits in a nameless temporary file, so memory stays flat.
 */
export class CountedOutput {
  private readonly held: (string | Buffer)[] = [];
  private length = 0;
  private spool: number | undefined;

  add(lines: string | Buffer): void {
    this.length += lines.length;
    if (this.length <= HELD_CHARACTERS) {
      this.held.push(lines);
      return;
    }
    this.spool ??= openSpool();
    write(this.spool, lines);
  }

  finish(header: Omit<Streamed, 'rows'>, count: number): void {
    this.add('end\n');
    printLines(cddHeader(header, count));
    let open = this.held.every((chunk) => write(1, chunk));
    if (this.spool === undefined) return;
    const buffer = Buffer.allocUnsafe(2 ** 20);
    for (let position = 0, length = 1; open && length > 0; position += length) {
      length = readSync(this.spool, buffer, 0, buffer.length, position);
      open = write(1, buffer.subarray(0, length));
    }
    closeSync(this.spool);
  }
}

export function printCounted(streamed: Streamed): void {
  const output = new CountedOutput();
  let count = 0;
  function* lines(): Generator<string> {
    for (const line of streamedLines(streamed)) {
      count++;
      yield line;
    }
  }
  for (const chunk of chunksOf(lines())) output.add(chunk);
  output.finish(streamed, count);
}

function openSpool(): number {
  const folder = makeTemporaryFolder();
  return withFile(tmpdir(), 'write to this folder', () => {
    const descriptor = openSync(join(folder, 'rows'), 'w+');
    rmSync(folder, { recursive: true });
    return descriptor;
  });
}

/** Prints rows as they come, with `*****` for their count. */
export function printStreamed(streamed: Streamed): void {
  function* lines(): Generator<string> {
    yield* cddHeader(streamed);
    yield* streamedLines(streamed);
    yield 'end';
  }
  printLines(lines());
}
