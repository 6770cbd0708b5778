import { InputError } from '../errors.js';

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

/** With plain signs for the typographic minus, hyphens and spaces. */
export function plainSigns(text: string): string {
  return text.replace(/[\u2010-\u2013\u2212]/g, '-').replace(/[\u00a0\u2009\u202f]/g, ' ');
}

/** The lines of a text, trimmed. */
export function plainLines(text: string): string[] {
  return plainSigns(text)
    .split(/\r\n|\r|\n/)
    .map((line) => line.trim());
}
