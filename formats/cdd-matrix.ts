// What stands between `begin` and `end` in a cdd/lrs file.

import type Fraction from 'fraction.js';
import type { IntegerRow } from '../core/arithmetic/integer-row.js';
import { parseNumber } from '../core/arithmetic/numbers.js';
import { InputError, quote } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import type { StoredRow } from '../core/polyhedra/stored-rows.js';

const HEADER = /^(\d+|\*+)\s+(\d+)(?:\s+(?:integer|rational|real))?$/i;
/** Comments, and the lines that lrs prints for `incidence` and `printcobasis`. */
const REMARK = /^(?:[*#%]|[FV]#)/;

export function withoutComment(line: string): string {
  return line.replace(/(?:^|\s)[*#%].*/, '').trimEnd();
}

/** Takes the lines of one matrix as they come. Rows may wrap, but each starts on a new line. */
export class MatrixReader {
  columns = 0;
  readonly rows: StoredRow[] = [];
  /** The line on which each row starts. */
  readonly lines: number[] = [];
  private declared: number | undefined;
  private header = '';
  private open: Fraction[] = [];

  read(line: string, number: number): void {
    if (this.columns === 0) this.readHeader(line);
    else if (line !== '' && !REMARK.test(line)) this.readNumbers(withoutComment(line), number);
  }

  /** Takes a line that is one whole row of integers, as nearly all are. Returns whether it was. */
  readIntegers(line: string, number: number): boolean {
    const row =
      this.open.length === 0 && this.rows.length < LIMITS.rows
        ? integersOf(line, this.columns)
        : undefined;
    if (!row) return false;
    this.rows.push(row);
    this.lines.push(number);
    return true;
  }

  finish(): void {
    if (this.columns === 0) throw new InputError('no line "ROWS COLUMNS rational" after "begin"');
    if (this.open.length > 0) throw this.wrongLength(this.open.length);
    if (this.declared !== undefined && this.declared !== this.rows.length) {
      throw new InputError(
        `the header declares ${this.declared} rows, but there are ${this.rows.length}`,
      );
    }
  }

  private readHeader(line: string): void {
    // Stars stand for the row count when a column count follows, and start a comment otherwise.
    const stars = /^(\*{3,})\s+(\d+(?:\s+(?:integer|rational|real)\b.*)?)$/i.exec(line);
    const text = stars ? `${stars[1]} ${withoutComment(stars[2])}` : withoutComment(line);
    this.header = `${this.header} ${text}`.trim();
    if (/^\d*$/.test(this.header)) return;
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
  }

  private readNumbers(line: string, number: number): void {
    const numbers = line.split(/\s+/).map(parseNumber);
    const before = this.open.length;
    if (before === 0) this.lines.push(number);
    if (before + numbers.length > this.columns) throw this.wrongLength(before || numbers.length);
    this.open = before === 0 ? numbers : this.open.concat(numbers);
    if (this.open.length < this.columns) return;
    if (this.rows.push(this.open) > LIMITS.rows) {
      throw new InputError(`more rows than the limit of ${LIMITS.rows}`);
    }
    this.open = [];
  }

  private wrongLength(length: number): InputError {
    return new InputError(
      `the row that starts on line ${this.lines.at(-1)} has ${length} numbers, ` +
        `but the header declares ${this.columns} columns`,
    );
  }
}

const SPACE = 0x20;
const MINUS = 0x2d;
const ZERO = 0x30;

/** The numbers of a line of nothing but spaces and just so many plain integers. */
function integersOf(line: string, count: number): IntegerRow | undefined {
  const numbers = new Array<number>(count);
  let found = 0;
  let longest = 0;
  for (let i = 0; i < line.length; i++) {
    let code = line.charCodeAt(i);
    if (code === SPACE) continue;
    const isNegative = code === MINUS;
    const first = isNegative ? ++i : i;
    let value = 0;
    for (; i < line.length; i++) {
      code = line.charCodeAt(i);
      if (code < ZERO || code > ZERO + 9) break;
      value = 10 * value + (code - ZERO);
    }
    if (i === first || (i < line.length && code !== SPACE) || found === count) return undefined;
    longest = Math.max(longest, i - first);
    numbers[found++] = isNegative ? 0 - value : value;
  }
  if (found === 0 || found < count || longest >= LIMITS.digits) return undefined;
  // Up to 15 digits, the value above is exact.
  return longest <= 15 ? numbers : line.trim().split(/ +/).map(BigInt);
}
