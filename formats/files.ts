// Reading and writing users' files, with errors that name the file and the cause.

import {
  closeSync,
  existsSync,
  fstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  unlinkSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { at, InputError, messageOf, NoRoomError } from '../core/errors.js';
import { expectObject } from '../core/expect.js';
import { LIMITS } from '../core/limits.js';
import { range } from '../core/lists.js';
import { parseExactJson } from './json-tree.js';
import { removeLeftovers, temporaryPrefix } from './leftovers.js';
import { decodeText } from './text.js';

export function withFile<T>(path: string, action: string, use: () => T): T {
  try {
    return use();
  } catch (error) {
    const { errno = 0, code = '' } = error as NodeJS.ErrnoException;
    // Node has no name for a quota that is used up.
    const isQuota = errno === -constants.errno.EDQUOT;
    const cause = isQuota ? 'disk quota exceeded' : getSystemErrorMap().get(errno)?.[1];
    if (!cause) throw error;
    const plain = cause.replace('illegal operation on a directory', 'it is a folder');
    const Kind = isQuota || ['ENOSPC', 'EFBIG'].includes(code) ? NoRoomError : InputError;
    throw new Kind(`${path}: cannot ${action}: ${plain}`);
  }
}

/** If this process is killed before it removes the folder, a later one does. */
export function makeTemporaryFolder(): string {
  removeLeftovers();
  return withFile(tmpdir(), 'write to this folder', () => mkdtempSync(temporaryPrefix()));
}

/** Open for reading and appending. With no name, it goes when this process does, however that ends. */
export function openNamelessFile(): number {
  removeLeftovers();
  const path = `${temporaryPrefix()}${Math.random().toString(36).slice(2)}`;
  return withFile(tmpdir(), 'write to this folder', () => {
    const descriptor = openSync(path, 'ax+', 0o600);
    unlinkSync(path);
    return descriptor;
  });
}

export function nameOf(path: string): string {
  return path === '-' ? 'stdin' : path;
}

/** `-` is standard input. */
export function readText(path: string): string {
  const bytes = readBytes(path);
  return at(nameOf(path), () => decodeText(bytes));
}

/** Looks at a file before it is read whole. `chunks` goes through it from its start. */
export type Screen = (chunks: () => Iterable<Uint8Array>, size: number) => void;

export function readBytes(path: string, screen?: Screen): Uint8Array {
  const name = nameOf(path);
  const bytes = withFile(name, 'read it', () => {
    const descriptor = path === '-' ? 0 : openSync(path, 'r');
    try {
      const stats = fstatSync(descriptor);
      // A pipe or a device has no size to go by.
      if (!stats.isFile() || stats.size === 0) return readStream(descriptor, screen);
      return readFile(descriptor, stats.size, screen);
    } finally {
      if (path !== '-') closeSync(descriptor);
    }
  });
  if (bytes) return bytes;
  throw new InputError(`${name}: the file is beyond the limit of ${LIMITS.fileBytes / 2 ** 20} MB`);
}

const CHUNK = 2 ** 16;
/** More than this from a pipe waits on disk, since it may yet be refused. */
const MOST_HELD = 2 ** 26;

function readChunk(descriptor: number, buffer: Buffer, position: number | null): number {
  try {
    return readSync(descriptor, buffer, 0, CHUNK, position);
  } catch (error) {
    // So ends a pipe on Windows.
    if ((error as NodeJS.ErrnoException).code === 'EOF') return 0;
    throw error;
  }
}

/** Each chunk overwrites the one before. With no `start`, from where the descriptor stands. */
function* chunksOf(descriptor: number, start?: number): Generator<Uint8Array> {
  const buffer = Buffer.allocUnsafe(CHUNK);
  for (let done = 0; ; ) {
    const position = start === undefined ? null : start + done;
    const count = whenReady(() => readChunk(descriptor, buffer, position));
    if (count === 0) return;
    yield buffer.subarray(0, count);
    done += count;
  }
}

function readFile(descriptor: number, size: number, screen?: Screen): Uint8Array | undefined {
  if (size > LIMITS.fileBytes) return undefined;
  screen?.(() => chunksOf(descriptor, 0), size);
  return readFileSync(descriptor);
}

function readStream(descriptor: number, screen?: Screen): Uint8Array | undefined {
  const held: Buffer[] = [];
  let size = 0;
  for (const chunk of chunksOf(descriptor)) {
    held.push(Buffer.from(chunk));
    size += chunk.length;
    if (size > MOST_HELD) return readSpooled([held, chunksOf(descriptor)], screen);
  }
  const bytes = Buffer.concat(held);
  const starts = range(Math.ceil(size / CHUNK)).map((i) => i * CHUNK);
  screen?.(() => starts.map((start) => bytes.subarray(start, start + CHUNK)), size);
  return bytes;
}

function readSpooled(parts: Iterable<Uint8Array>[], screen?: Screen): Uint8Array | undefined {
  const spool = openNamelessFile();
  try {
    let size = 0;
    for (const part of parts) {
      for (const chunk of part) {
        for (let done = 0; done < chunk.length; ) done += writeSync(spool, chunk, done);
        size += chunk.length;
        if (size > LIMITS.fileBytes) return undefined;
      }
    }
    return readFile(spool, size, screen);
  } finally {
    closeSync(spool);
  }
}

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Waits out EAGAIN, which comes when another process has made a shared pipe non-blocking. */
export function whenReady<T>(transfer: () => T): T {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      pause(2);
    }
  }
}

function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // The slower parser always says where the fault is.
    parseExactJson(text, name);
    throw new InputError(`${name}: not valid JSON: ${messageOf(error).split('\n')[0]}`);
  }
}

/** A JSON file of ours, in a version that this release knows. */
export function readVersioned<T>(
  path: string,
  newest: number,
  read: (fields: Record<string, unknown>) => T,
): T {
  return parseVersioned(readText(path), nameOf(path), newest, read);
}

export function parseVersioned<T>(
  text: string,
  name: string,
  newest: number,
  read: (fields: Record<string, unknown>) => T,
): T {
  const value = parseJson(text, name);
  return at(name, () => {
    const fields = expectObject(value, 'the file');
    const { version = 1 } = fields;
    if (!Number.isInteger(version) || Number(version) < 1)
      throw new InputError('"version" must be a positive whole number');
    if (Number(version) > newest)
      throw new InputError(`this file has version ${version}, which needs a newer hullcheck`);
    return read(fields);
  });
}

/** A reader sees the old file or the new one, never a part. */
export function writeAtomically(path: string, text: string): void {
  withFile(path, 'write it', () => {
    const draft = `${path}.${process.pid}.tmp`;
    makeFolder(dirname(path));
    try {
      writeFileSync(draft, text);
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

/** Fails now, not after a long run. */
export function ensureWritable(folder: string): void {
  withFile(folder, 'write to this folder', () => {
    const probe = join(folder, `.${process.pid}.tmp`);
    makeFolder(folder);
    writeFileSync(probe, '');
    rmSync(probe);
  });
}

/** Node's recursive mkdir never returns for a path under /proc. */
export function makeFolder(folder: string): void {
  if (existsSync(folder) || dirname(folder) === folder) return;
  makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  }
}
