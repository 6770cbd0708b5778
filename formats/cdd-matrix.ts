// What stands between `begin` and `end` in a cdd/lrs file.

import { widened } from '../core/arithmetic/integer-row.js';
import { parseNumber } from '../core/arithmetic/numbers.js';
import { InputError, quote } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import { toRow } from '../core/polyhedra/representation.js';
import type { StoredRow } from '../core/polyhedra/stored-rows.js';
import { plainRow, plainRowTest } from './plain-rows.js';
import { rowOf } from './row-list.js';

/** Rows may follow on the same line, after the type. */
const HEADER = /^(\d+|\*+)\s+(\d+)(?:$|\s+(?:integer|rational|real)(?:\s+|$))/i;
const TYPE = /^(?:integer|rational|real)(?:\s+|$)/i;
/** Comments, and the lines that lrs prints for `incidence`, `printcobasis` and `printslack`. */
const REMARK = /^(?:[*#%]|[FV]#|slack ineq:)/;

export function withoutComment(line: string): string {
  return line.replace(/(?:^|\s)[*#%].*/s, '').trimEnd();
}

export function isRemark(line: string): boolean {
  return REMARK.test(line);
}

/** A string is a plain row that waits to be read. */
export type MatrixRow = StoredRow | string;

export function asWritten(row: MatrixRow, columns: number): StoredRow {
  if (typeof row !== 'string') return row;
  const integers = plainRow(row, columns);
  return row.includes('/') ? toRow('V', widened(integers)) : integers;
}

/** Takes the lines of one matrix as they come. As in lrs and cddlib, line ends are white space. */
export class MatrixReader {
  columns = 0;
  /** Undefined where stars stand for the number of rows. */
  declared: number | undefined;
  readonly rows: MatrixRow[] = [];
  /** The line on which each row starts. */
  readonly lines: number[] = [];
  /** The first row that a line end cuts, where that line or the next also holds another row. */
  askew: { line: number; length: number } | undefined;
  private count = 0;
  private header = '';
  private open: string[] = [];
  private openedOn = 0;
  private isPlain: ((line: string) => boolean) | undefined;

  read(line: string, number: number): void {
    if (this.columns === 0) this.readNumbers(this.readHeader(line), number);
    else if (!isRemark(line)) {
      const isFirst = this.count + this.open.length === 0;
      this.readNumbers(withoutComment(isFirst ? line.replace(TYPE, '') : line), number);
    }
  }

  /** Takes a line that is one whole row of plain numbers. Returns whether it was. */
  readPlain(line: string, number: number): boolean {
    if (this.open.length > 0 || this.count >= LIMITS.rows || !this.isPlain?.(line)) return false;
    this.add(line, number);
    return true;
  }

  finish(): void {
    if (this.columns === 0) throw new InputError('no line "ROWS COLUMNS rational" after "begin"');
    const { askew, open, declared, count } = this;
    // Only a count of rows that comes out right shows that rows were meant to be cut.
    if (open.length > 0 || (askew && declared !== count)) {
      const { line, length } = askew ?? { line: this.openedOn, length: open.length };
      throw new InputError(
        `the row that starts on line ${line} has ${length} numbers, ` +
          `but the header declares ${this.columns} columns`,
      );
    }
    if (declared !== undefined && declared !== count)
      throw new InputError(`the header declares ${declared} rows, but there are ${count}`);
  }

  /** Returns the rest of the line. */
  private readHeader(line: string): string {
    // Stars stand for the row count when a column count follows, and start a comment otherwise.
    const stars = /^(\*{3,})\s+(\d+(?:\s+(?:integer|rational|real)\b.*)?)$/is.exec(line);
    const text = stars ? `${stars[1]} ${withoutComment(stars[2])}` : withoutComment(line);
    this.header = `${this.header} ${text}`.trim();
    if (/^\d*$/.test(this.header)) return '';
    const header = HEADER.exec(this.header);
    if (!header) {
      throw new InputError(`expected "ROWS COLUMNS rational", found ${quote(this.header)}`);
    }
    this.declared = stars ? undefined : Number(header[1]);
    this.columns = Number(header[2]);
    if ((this.declared ?? 0) > LIMITS.rows) {
      throw new InputError(`${header[1]} rows are beyond the limit of ${LIMITS.rows}`);
    }
    if (this.columns < 2) {
      throw new InputError('a matrix needs at least 2 columns: one more than the dimension');
    }
    if (this.columns > LIMITS.dimension + 1) {
      throw new InputError(
        `${header[2]} columns are beyond the limit of dimension ${LIMITS.dimension}`,
      );
    }
    this.isPlain = plainRowTest(this.columns);
    return this.header.slice(header[0].length);
  }

  private readNumbers(line: string, number: number): void {
    const [before, start] = [this.open.length, this.openedOn];
    let length = 0;
    for (const [word] of line.matchAll(/\S+/g)) {
      length++;
      if (this.open.push(word) === 1) this.openedOn = number;
      if (this.open.length < this.columns) continue;
      this.add(rowOf(this.open), this.openedOn);
      this.open = [];
    }
    // What is no number is refused on its own line, not on the one that ends its row.
    for (const word of length > 0 ? this.open.slice(-length) : []) parseNumber(word);
    if (before + length > this.columns && (before > 0 || this.open.length > 0))
      this.askew ??= before > 0 ? { line: start, length: before } : { line: number, length };
  }

  /** Rows beyond the declared number are only counted. */
  private add(row: MatrixRow, line: number): void {
    if (++this.count > LIMITS.rows)
      throw new InputError(`more rows than the limit of ${LIMITS.rows}`);
    if (this.count > (this.declared ?? LIMITS.rows)) return;
    this.rows.push(row);
    this.lines.push(line);
  }
}
