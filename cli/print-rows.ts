import { closeSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Streamed } from '../core/polyhedra/reduction.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { CddBytes } from '../formats/cdd-bytes.js';
import { readCdd } from '../formats/cdd-reader.js';
import { cddHeader } from '../formats/cdd-writer.js';
import { makeTemporaryFolder, withFile } from '../formats/files.js';
import { CHUNK_LENGTH, printLines, write } from './output.js';

const HELD_CHARACTERS = 2 ** 21;

/** Takes the lines of a cdd matrix, and then what stands before them. */
export interface RowOutput {
  add(lines: string | Buffer): void;
  share?(): number;
  finish(header: Omit<Streamed, 'rows'>, count: number): void;
}

/** For a format that needs all rows at once. */
export class CollectedOutput implements RowOutput {
  answer: Representation | undefined;
  private readonly chunks: string[] = [];

  add(lines: string | Buffer): void {
    this.chunks.push(lines.toString());
  }

  finish(header: Omit<Streamed, 'rows'>, count: number): void {
    this.answer = readCdd(`${cddHeader(header, count).join('\n')}\n${this.chunks.join('')}end\n`);
  }
}

/**
 * Prints a cdd file with its true row count, which cddlib needs and which is known only at the
 * end. Long output waits in a nameless temporary file, so memory stays flat.
 */
export class CountedOutput implements RowOutput {
  private readonly held: Buffer[] = [];
  private length = 0;
  private spool: number | undefined;

  add(lines: string | Buffer): void {
    this.length += lines.length;
    if (this.spool === undefined && this.length <= HELD_CHARACTERS)
      this.held.push(Buffer.from(lines));
    else write(this.share(), lines);
  }

  /** The temporary file. Lines that another process appends to it count as added. */
  share(): number {
    this.spool ??= openSpool();
    return this.spool;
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

/** Passes on the rows in chunks, until `emit` returns false. Returns their count. */
function emitRows({ kind, rows }: Streamed, emit: (lines: Buffer) => boolean): number {
  const bytes = new CddBytes(kind);
  let count = 0;
  for (const row of rows) {
    count++;
    bytes.add(row);
    if (bytes.length >= CHUNK_LENGTH && !emit(bytes.take())) break;
  }
  emit(bytes.take());
  return count;
}

export function printCounted(streamed: Streamed): void {
  const output = new CountedOutput();
  const count = emitRows(streamed, (lines) => {
    output.add(lines);
    return true;
  });
  output.finish(streamed, count);
}

function openSpool(): number {
  const folder = makeTemporaryFolder();
  return withFile(tmpdir(), 'write to this folder', () => {
    const descriptor = openSync(join(folder, 'rows'), 'a+');
    rmSync(folder, { recursive: true });
    return descriptor;
  });
}

/** Prints rows as they come, with `*****` for their count. */
export function printStreamed(streamed: Streamed): void {
  printLines(cddHeader(streamed));
  emitRows(streamed, (lines) => write(1, lines));
  write(1, 'end\n');
}
