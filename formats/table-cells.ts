// From the lines of a CSV, a TSV or plain columns to cells.
import { createRequire } from 'node:module';
import { at, InputError, quote } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import type { ReadOptions } from './format.js';
import type { Cells } from './point-rows.js';

/** A space stands for any run of white space. */
export type Delimiter = ',' | ';' | '\t' | '|' | ' ';

/** What a spreadsheet writes in place of a number that it could not compute. */
const CELL_ERROR = /^#(?:N\/A|[A-Z/0]{3,8}[!?])/;
const COMMENT = /^(?:#|%|\/\/)/;
/** Markdown's line under the headings, and its fence around code. */
const RULE = /^ *\|[ :]*---[ |:-]*$|^```\w*$/;
const SPACED_THOUSANDS = /^[+-]?[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d*)?$/;

/** Also what is meant as a number but is none, so that it is not taken for a title or a label. */
export function isNumeric(cell: string): boolean {
  return (
    /^[\p{Sc}(['"=<>~+-]{0,3}(?:[.,]?\p{Nd}|(?:nan|n\/a|inf|infinity)$)/iu.test(cell) ||
    CELL_ERROR.test(cell)
  );
}

export function isComment(line: string): boolean {
  return COMMENT.test(line.trim()) && !CELL_ERROR.test(line.trim());
}

/** Without a comment at its end, and without the brackets of a tuple. */
function bareRow(line: string): string {
  return line
    .replace(/(?<=[\d.)\]]|[)\]f],)\s+(?:#|\/\/)\s.*/, '')
    .replace(/^\s*[([]([^()[\]]*)[)\]],? *$/, '$1');
}

/** Whether tabs alone set the cells apart, so that a space within a cell separates thousands. */
function isTabbed(sample: string[], data: string[], placeOf: (text: string) => string): boolean {
  const spaced = sample
    .flatMap((line) => line.split('\t'))
    .filter((cell) => /\d +[+.\d-]/.test(cell));
  if (spaced.length === 0) return true;
  if (!spaced.every((cell) => SPACED_THOUSANDS.test(cell.trim()))) return false;
  const isEven = (separator: RegExp): boolean =>
    new Set(data.map((line) => line.trim().split(separator).length)).size === 1;
  if (!isEven(/\s+/)) return true;
  if (!isEven(/\t/)) return false;
  throw new InputError(
    `${placeOf(spaced[0])}: ${quote(spaced[0])} can be one number or several. Remove the spaces, or make them tabs`,
  );
}

/** The rows at the end decide, since titles and headings at the top may hold any character. */
function delimiterOf(lines: string[], { decimal, name }: ReadOptions): Delimiter {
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
  const placeOf = (text: string): string =>
    `${name}:${lines.findIndex((line) => line.includes(text)) + 1}`;
  return seen('\t') && isTabbed(sample, data, placeOf) ? '\t' : ' ';
}

/** A spreadsheet may pad a row with empty cells, up to this many. */
const MOST_CELLS = 2 ** 14;

function splitPlain(line: string, delimiter: Delimiter): string[] {
  const cells =
    delimiter === ' '
      ? line.trim().split(/\s+/, MOST_CELLS + 1)
      : line.split(delimiter, MOST_CELLS + 1);
  if (cells.length <= MOST_CELLS) return cells;
  throw new InputError(`this line has more cells than the limit of dimension ${LIMITS.dimension}`);
}

function splitQuoted(line: string, delimiter: Delimiter): string[] {
  const plain = splitPlain(line, delimiter);
  // The parser is slow to start, and most quotes hold no delimiter.
  if (plain.every((cell) => /^(?:"[^"]*"|[^"]*)$/.test(cell)))
    return plain.map((cell) => cell.replaceAll('"', ''));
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
  all: readonly string[],
  options: ReadOptions,
): { records: Cells[]; comments: Cells[]; delimiter: Delimiter } {
  const rows = all.map((line) => (isComment(line) || RULE.test(line) ? '' : bareRow(line)));
  // Semicolons that never stand between two cells end the rows, as in MATLAB.
  const unended = rows.map((line) => line.replace(/(?<!;);+ *$/, ''));
  const lines = unended.some((line) => line.includes(';')) ? rows : unended;
  const declared = /^"?sep=([,;|\t])"?$/i.exec(all[0])?.[1] as Delimiter | undefined;
  if (declared) lines[0] = '';
  const delimiter = declared ?? delimiterOf(lines, options);
  const records = lines.flatMap((line, i) => {
    const split = line.includes('"') ? splitQuoted : splitPlain;
    const cells = at(`${options.name}:${i + 1}`, () => split(line, delimiter));
    const trimmed = cells.map((cell) => cell.trim());
    trimmed.length = trimmed.findLastIndex((cell) => cell !== '') + 1;
    return trimmed.length > 0 ? [{ line: i + 1, cells: trimmed }] : [];
  });
  const comments = all.flatMap((line, i) => {
    if (!isComment(line)) return [];
    const words = line.trim().replace(COMMENT, '');
    const cells = delimiter === ' ' ? words.trim().split(/\s+/) : words.split(delimiter);
    return [{ line: i + 1, cells: cells.map((cell) => cell.trim()) }];
  });
  return { records, comments, delimiter };
}
