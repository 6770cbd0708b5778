// From the lines of a CSV, a TSV or plain columns to cells.
import { createRequire } from 'node:module';
import { at, InputError } from '../errors.js';
import type { ReadOptions } from './options.js';
import type { Cells } from './point-rows.js';
import { plainSigns } from './text.js';

/** A space stands for any run of white space. */
export type Delimiter = ',' | ';' | '\t' | '|' | ' ';

const COMMENT = /^(?:#|%|\/\/)/;

/** The rows at the end decide, since titles and headings at the top may hold any character. */
function delimiterOf(lines: string[], { decimal }: ReadOptions): Delimiter {
  const data = lines.filter((line) => /\d/.test(line)).slice(-50);
  const sample = data.slice(data.length >> 1).map((line) => line.replace(/"[^"]*"/g, '0').trim());
  const seen = (mark: string): boolean => sample.some((line) => line.includes(mark));
  const hard = ([';', '|'] as const).find(seen);
  if (hard) return hard;
  // Between numbers that are also set apart by white space, a comma is a decimal mark.
  const spaced = data.some(
    (line, i) => i >= data.length >> 1 && /\d\s+[+.\d-]/.test(line.replace(/"[^"]*"/g, '0')),
  );
  const commaSeparates =
    seen(',') && decimal !== 'comma' && (!spaced || sample.some((line) => /,\s/.test(line)));
  if (commaSeparates) return ',';
  return seen('\t') && !sample.some((line) => /\d +[+.\d-]/.test(line)) ? '\t' : ' ';
}

function splitQuoted(line: string, delimiter: Delimiter): string[] {
  const { parse } = createRequire(import.meta.url)('csv-parse/sync');
  try {
    const text = delimiter === ' ' ? line.trim().replace(/\s+/g, ' ') : line;
    return (
      parse(text, {
        delimiter,
        ltrim: delimiter !== ' ' && delimiter !== '\t',
        relax_quotes: true,
      })[0] ?? []
    );
  } catch {
    throw new InputError('a quotation mark is not closed on this line');
  }
}

export function tableCells(
  text: string,
  options: ReadOptions,
): { records: Cells[]; delimiter: Delimiter } {
  // Not trimmed: in a TSV, white space at either end is an empty cell.
  const all = plainSigns(text).split(/\r\n|\r|\n/);
  const lines = all.map((line) =>
    COMMENT.test(line.trim()) ? '' : line.replace(/^\s*\((.*)\),?$/, '$1'),
  );
  const declared = /^"?sep=([,;|\t])"?$/i.exec(lines[0])?.[1] as Delimiter | undefined;
  if (declared) lines[0] = '';
  const delimiter = declared ?? delimiterOf(lines, options);
  const records = lines.flatMap((line, i) => {
    const cells = line.includes('"')
      ? at(`${options.name}:${i + 1}`, () => splitQuoted(line, delimiter))
      : delimiter === ' '
        ? line.trim().split(/\s+/)
        : line.split(delimiter);
    const trimmed = cells.map((cell) => cell.trim());
    trimmed.length = trimmed.findLastIndex((cell) => cell !== '') + 1;
    return trimmed.length > 0 ? [{ line: i + 1, cells: trimmed }] : [];
  });
  return { records, delimiter };
}
