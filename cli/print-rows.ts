import { closeSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cddHeader, streamedLines } from '../core/formats/cdd-writer.js';
import type { Streamed } from '../core/reduction.js';
import { withFile } from '../suites/files.js';
import { chunksOf, printLines, write } from './output.js';

const HELD_CHUNKS = 64;

/**
 * Prints a cdd file with its true row count, which cddlib needs and which is known only at the
 * end. Long output waits in a nameless temporary file, so memory stays flat.
 */
export function printCounted(streamed: Streamed): void {
  let count = 0;
  function* lines(): Generator<string> {
    for (const line of streamedLines(streamed)) {
      count++;
      yield line;
    }
    yield 'end';
  }
  const held: string[] = [];
  let spool: number | undefined;
  for (const chunk of chunksOf(lines())) {
    if (held.length < HELD_CHUNKS) {
      held.push(chunk);
    } else {
      spool ??= openSpool();
      write(spool, chunk);
    }
  }
  printLines(cddHeader(streamed, count));
  let open = held.every((chunk) => write(1, chunk));
  if (spool === undefined) return;
  const buffer = Buffer.allocUnsafe(2 ** 20);
  for (let position = 0, length = 1; open && length > 0; position += length) {
    length = readSync(spool, buffer, 0, buffer.length, position);
    open = write(1, buffer.subarray(0, length));
  }
  closeSync(spool);
}

function openSpool(): number {
  return withFile(tmpdir(), 'write to this folder', () => {
    const folder = mkdtempSync(join(tmpdir(), 'hullcheck-'));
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
