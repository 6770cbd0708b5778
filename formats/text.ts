import { InputError } from '../core/errors.js';

/** Text from the bytes of a file: UTF-8, UTF-16 in either byte order, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const little = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  const big = (first === 0xfe && second === 0xff) || (first === 0 && second > 0);
  let text: string;
  try {
    const encoding = little ? 'utf-16le' : big ? 'utf-16be' : 'utf-8';
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder('windows-1252').decode(bytes);
  }
  if (text.includes('\0')) throw new InputError('this is not a text file');
  return text;
}

/** With plain signs for the typographic minus, dashes and spaces, and without invisible marks. */
export function plainSigns(text: string): string {
  // DOS ends a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text)
    .replace(/[\u2010-\u2015\u2212\ufe63\uff0d]/g, '-')
    .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' ')
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, '');
}

/** The lines of a text, trimmed. */
export function plainLines(text: string): string[] {
  return plainSigns(text)
    .split(/\r\n|\r|\n/)
    .map((line) => line.trim());
}
