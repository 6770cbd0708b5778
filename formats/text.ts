import { isAscii } from 'node:buffer';
import { InputError } from '../core/errors.js';

/** UTF-16 shows in its mark, or in the zero byte of a first ASCII letter. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? 'utf-16be' : 'utf-8';
}

/** Text from the bytes of a file: UTF-8, UTF-16 in either byte order, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const text = decoded(bytes);
  if (text.includes('\0'))
    throw new InputError(`this is not a text file: byte ${bytes.indexOf(0)} is zero`);
  return text;
}

function decoded(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  // This takes a tenth of the time of a decoder.
  if (encoding === 'utf-8' && isAscii(bytes))
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export function startsAsText(bytes: Uint8Array): boolean {
  return !new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, 1024)).includes('\0');
}

/** The start of a text, where its mark is, with plain signs. */
export function headOf(text: string): string {
  const start = Math.max(0, text.search(/\S/));
  return plainSigns(text.slice(start, start + 4096));
}

/** With plain signs for the typographic minus, dashes and spaces, and without invisible marks. */
export function plainSigns(text: string): string {
  // DOS ends a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text)
    .replace(/[\u2010-\u2015\u2212\ufe63\uff0d]/g, '-')
    .replaceAll('\u00a0', ' ')
    .replace(/[\u2000-\u200a\u202f\u3000]/g, ' ')
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, '');
}

/** The lines of a text, trimmed. */
export function plainLines(text: string): string[] {
  return plainSigns(text)
    .split(/\r\n|\r|\n/)
    .map((line) => line.trim());
}

/** A line of a text, and its number from 1. */
export interface Line {
  line: number;
  text: string;
}

/** The lines of a text one at a time, with plain signs. They are not trimmed. */
export function* rawLines(text: string): Generator<Line> {
  const plain = plainSigns(text);
  // A search for one character is many times as quick as one for a pattern.
  const unified = plain.includes('\r') ? plain.replace(/\r\n?/g, '\n') : plain;
  for (let [line, start] = [1, 0]; ; line++) {
    const end = unified.indexOf('\n', start);
    yield { line, text: unified.slice(start, end < 0 ? undefined : end) };
    if (end < 0) return;
    start = end + 1;
  }
}

/** The lines that are not blank, trimmed, one at a time: a reader can stop at a limit. */
export function* eachLine(text: string): Generator<Line> {
  for (const { line, text: raw } of rawLines(text)) {
    const trimmed = raw.trim();
    if (trimmed !== '') yield { line, text: trimmed };
  }
}
