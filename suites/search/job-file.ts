// The file in which the finished jobs of a search wait, so that it can be resumed.
//
// It starts with a line of JSON: the version, and what the search is about. Each job then has a line
// with the length and the SHA-256 of what follows: a line of JSON with its result, and its rows.
import { createHash } from 'node:crypto';
import { closeSync, fstatSync, ftruncateSync, readSync, writeSync } from 'node:fs';
import { InputError } from '../../core/errors.js';
import { withFile } from '../../formats/files.js';
import type { Found, Problem } from './search-job.js';

const VERSION = 1;
const [LENGTH_DIGITS, LABEL_BYTES, MOST_HEADER_BYTES] = [12, 78, 4096];
const COPIED_BYTES = 2 ** 20;

export interface Place {
  position: number;
  length: number;
}

export function digestOf(data: string | Buffer): string {
  return createHash('sha256').update(data).digest('hex');
}

function labelOf(body: Buffer): string {
  return `${String(body.length).padStart(LENGTH_DIGITS, '0')} ${digestOf(body)}\n`;
}

function headerOf({ entry, task, algorithm, input }: Problem): Record<string, unknown> {
  return { version: VERSION, release: entry.release, task, algorithm, input: digestOf(input) };
}

function parseBody(body: Buffer): { id: string; found: Found } {
  const lineEnd = body.indexOf('\n');
  const { id, result } = JSON.parse(body.toString('utf8', 0, lineEnd));
  return { id, found: { ...result, text: body.subarray(lineEnd + 1) } };
}

export class JobFile {
  private size = 0;

  /** `action` and `name` are for errors. */
  constructor(
    private readonly descriptor: number,
    private readonly name: string,
    private readonly action = 'write it',
  ) {}

  /** The jobs that are there already, by id. A job that is cut off or damaged goes, with all after it. */
  open(problem: Problem): Map<string, Place> {
    const places = new Map<string, Place>();
    const { size } = fstatSync(this.descriptor);
    if (size === 0) {
      this.append(Buffer.from(`${JSON.stringify(headerOf(problem))}\n`));
      return places;
    }
    for (this.size = this.expectHeader(problem); ; ) {
      const label = this.bytesAt({ position: this.size, length: LABEL_BYTES }).toString('latin1');
      const place = { position: this.size + LABEL_BYTES, length: Number.parseInt(label, 10) };
      if (!(place.length > 0 && place.position + place.length <= size)) break;
      const body = this.bytesAt(place);
      if (labelOf(body) !== label) break;
      places.set(parseBody(body).id, place);
      this.size = place.position + place.length;
    }
    withFile(this.name, this.action, () => ftruncateSync(this.descriptor, this.size));
    return places;
  }

  add(id: string, { text, ...result }: Found): Place {
    const line = Buffer.from(`${JSON.stringify({ id, result })}\n`);
    const body = Buffer.concat([line, typeof text === 'string' ? Buffer.from(text) : text]);
    this.append(Buffer.from(labelOf(body)));
    return this.append(body);
  }

  read(place: Place): Found {
    return parseBody(this.bytesAt(place)).found;
  }

  /** Into an empty file, in which all places are then the same. */
  copyTo(other: JobFile): void {
    for (let position = 0; position < this.size; position += COPIED_BYTES)
      other.append(this.bytesAt({ position, length: COPIED_BYTES }));
  }

  close(): void {
    closeSync(this.descriptor);
  }

  /** Returns its length. */
  private expectHeader(problem: Problem): number {
    const [line] = this.bytesAt({ position: 0, length: MOST_HEADER_BYTES }).toString().split('\n');
    const refuse = (why: string): InputError => new InputError(`${this.name}: ${why}`);
    let stored: Record<string, unknown> | null = null;
    try {
      stored = JSON.parse(line);
    } catch {
      // Refused below.
    }
    if (!stored || !Number.isInteger(stored.version))
      throw refuse('this holds no jobs of a search. Delete it, or give --resume another name');
    if (Number(stored.version) > VERSION)
      throw refuse(`this file has version ${stored.version}, which needs a newer hullcheck`);
    for (const [key, value] of Object.entries(headerOf(problem))) {
      if (stored[key] === value) continue;
      const was = key === 'input' ? '' : `, which was ${stored[key]}`;
      throw refuse(
        `cannot resume: the saved run differs in its ${key}${was}. Repeat the same command, or give --resume another name`,
      );
    }
    return Buffer.byteLength(line) + 1;
  }

  /** Fewer at the end of the file. */
  private bytesAt({ position, length }: Place): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    const read = (): number => readSync(this.descriptor, bytes, 0, length, position);
    return bytes.subarray(0, withFile(this.name, 'read it', read));
  }

  private append(bytes: Buffer): Place {
    const position = this.size;
    withFile(this.name, this.action, () => {
      for (let done = 0; done < bytes.length; )
        done += writeSync(this.descriptor, bytes, done, bytes.length - done, position + done);
    });
    this.size += bytes.length;
    return { position, length: bytes.length };
  }
}
