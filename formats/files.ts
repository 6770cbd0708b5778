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
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { at, InputError, messageOf } from '../core/errors.js';
import { expectObject } from '../core/expect.js';
import { LIMITS } from '../core/limits.js';
import { parseExactJson } from './json.js';
import { decodeText } from './text.js';

export function withFile<T>(path: string, action: string, use: () => T): T {
  try {
    return use();
  } catch (error) {
    const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
    if (!cause) throw error;
    const plain = cause.replace('illegal operation on a directory', 'it is a folder');
    throw new InputError(`${path}: cannot ${action}: ${plain}`);
  }
}

export function makeTemporaryFolder(): string {
  return withFile(tmpdir(), 'write to this folder', () =>
    mkdtempSync(join(tmpdir(), 'hullcheck-')),
  );
}

export function nameOf(path: string): string {
  return path === '-' ? 'stdin' : path;
}

/** `-` is standard input. */
export function readText(path: string): string {
  const bytes = readBytes(path);
  return at(nameOf(path), () => decodeText(bytes));
}

export function readBytes(path: string): Uint8Array {
  const name = nameOf(path);
  const bytes = withFile(name, 'read it', () => readAtMost(path, LIMITS.fileBytes));
  if (!bytes)
    throw new InputError(
      `${name}: the file is beyond the limit of ${LIMITS.fileBytes / 2 ** 20} MB`,
    );
  return bytes;
}

function readAtMost(path: string, most: number): Buffer | undefined {
  const descriptor = path === '-' ? 0 : openSync(path, 'r');
  try {
    const stats = fstatSync(descriptor);
    if (stats.size > most) return undefined;
    if (stats.isFile() && stats.size > 0) return readFileSync(descriptor);
    // A pipe or a device has no size to go by.
    const chunks: Buffer[] = [];
    const buffer = Buffer.allocUnsafe(2 ** 20);
    for (let total = 0; total <= most; ) {
      const count = whenReady(() => readSync(descriptor, buffer));
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(buffer.subarray(0, count)));
      total += count;
    }
    return undefined;
  } finally {
    if (path !== '-') closeSync(descriptor);
  }
}

/** Waits out EAGAIN, which comes when another process has made a shared pipe non-blocking. */
export function whenReady<T>(transfer: () => T): T {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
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
  const value = parseJson(readText(path), nameOf(path));
  return at(nameOf(path), () => {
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
function makeFolder(folder: string): void {
  if (existsSync(folder)) return;
  makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  }
}
