import { closeSync, readSync } from 'node:fs';
import type { Streamed } from '../core/polyhedra/reduction.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { CddBytes } from '../formats/cdd-bytes.js';
import { readCdd } from '../formats/cdd-reader.js';
import { cddHeader } from '../formats/cdd-writer.js';
import { openNamelessFile } from '../formats/files.js';
import { CHUNK_LENGTH, printLines, write } from './output.js';

const HELD_CHARACTERS = 2 ** 21;

/** Takes the lines of a cdd matrix, and then what stands before them. */
export interface RowOutput {
  add(lines: string | Buffer): void;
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

/** For rows that wait elsewhere for their count: `first`, and then those of `rest`. */
export class StoredOutput implements RowOutput {
  constructor(
    private readonly first: Buffer,
    private readonly rest: () => Iterable<string | Buffer>,
  ) {}

  add(): void {}

  finish(header: Omit<Streamed, 'rows'>, count: number): void {
    printLines(cddHeader(header, count));
    write(1, this.first);
    for (const lines of this.rest()) if (!write(1, lines)) return;
    write(1, 'end\n');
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
    if (this.length <= HELD_CHARACTERS) {
      this.held.push(Buffer.from(lines));
    } else {
      this.spool ??= openNamelessFile();
      write(this.spool, lines);
    }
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

/** Prints rows as they come, with `*****` for their count. */
export function printStreamed(streamed: Streamed): void {
  printLines(cddHeader(streamed));
  emitRows(streamed, (lines) => write(1, lines));
  write(1, 'end\n');
}
