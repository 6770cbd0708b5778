// The words of a Normaliz input file, and the ways in which it spells vectors and matrices.

import { InputError, quote } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import { range } from '../core/lists.js';
import { checkSparseSize } from './row-list.js';
import { plainSigns } from './text.js';

/** Line ends mean nothing to Normaliz. They are counted only for messages. */
export class Words {
  /** Of the last word taken. */
  line = 1;
  private readonly text: string;
  private readonly pattern = /\/\*|[[\],;]|(?:[^\s[\],;/]|\/(?!\*)){1,30000}/g;
  private position = 0;
  private ahead: RegExpExecArray | null | undefined;
  private sparseEntries = 0;

  constructor(text: string) {
    this.text = plainSigns(text);
  }

  /** The next word in lower case, or nothing at the end. */
  peek(): string {
    for (let from = this.position; this.ahead === undefined; ) {
      this.pattern.lastIndex = from;
      const found = this.pattern.exec(this.text);
      if (found?.[0] !== '/*') this.ahead = found;
      else {
        from = this.text.indexOf('*/', found.index + 2) + 2;
        if (from > 1) continue;
        this.moveTo(found.index);
        throw new InputError('this comment has no end');
      }
    }
    return this.ahead?.[0].toLowerCase() ?? '';
  }

  /** The next word as it is written. */
  take(expected: string): string {
    this.peek();
    const found = this.ahead;
    if (!found) throw new InputError(`the text stops here, where ${expected} should follow`);
    this.moveTo(found.index + found[0].length);
    return found[0];
  }

  skip(word: string): boolean {
    return this.peek() === word && Boolean(this.take(word));
  }

  whole(expected: string): number {
    const word = this.take(expected);
    if (!/^\d+$/.test(word)) throw new InputError(`expected ${expected}, found ${quote(word)}`);
    return Number(word);
  }

  count(expected: string): number {
    const count = this.whole(expected);
    if (count <= LIMITS.rows) return count;
    throw new InputError(`${count} rows are beyond the limit of ${LIMITS.rows}`);
  }

  untilSemicolon(): string {
    const end = this.text.indexOf(';', this.position);
    const text = this.text.slice(this.position, end);
    if (end < 0) throw new InputError('a semicolon is missing after this line');
    this.moveTo(end + 1);
    return text;
  }

  /** `width` is undefined while `amb_space auto` waits for a vector in brackets. */
  *vectors(width: number | undefined, isOne = false): Generator<string[]> {
    yield* isOne ? [this.vector(width)] : this.matrix(width);
  }

  private vector(width: number | undefined): string[] {
    if (this.peek() === '[') return this.bracketed();
    this.expectRoom(1, known(width));
    if (this.skip('sparse')) return this.sparse(known(width));
    if (!this.skip('unit_vector')) return this.plain(known(width));
    const axis = this.whole('a coordinate');
    if (axis < 1 || axis > known(width)) throw new InputError(`there is no coordinate ${axis}`);
    return unitWords(known(width), axis - 1);
  }

  private *matrix(width: number | undefined): Generator<string[]> {
    if (this.skip('unit_matrix')) {
      this.expectRoom(known(width), known(width));
      for (const axis of range(known(width))) yield unitWords(known(width), axis);
    } else if (this.skip('transpose')) yield* this.transposed(width);
    else if (this.skip('[')) yield* this.bracketedRows();
    else yield* this.rows(this.count('the number of rows'), width);
  }

  *rows(count: number, width: number | undefined): Generator<string[]> {
    const isSparse = this.skip('sparse');
    if (isSparse) this.expectRoom(count, known(width));
    for (let i = 0; i < count; i++)
      yield isSparse ? this.sparse(known(width)) : this.plain(known(width));
  }

  plain(width: number): string[] {
    const words: string[] = [];
    while (words.length < width) {
      const word = this.take('a number');
      if (word[0] > '9')
        throw new InputError(`${quote(word)} stands where a row of ${width} numbers should go on`);
      words.push(word);
    }
    return words;
  }

  /** For rows that leave out their zeros. */
  expectRoom(rows: number, width: number): void {
    this.sparseEntries += rows * width;
    checkSparseSize(this.sparseEntries);
  }

  private *transposed(width: number | undefined): Generator<string[]> {
    const columns = this.skip('[')
      ? [...this.bracketedRows()]
      : [...this.rows(known(width), this.count('the number of columns'))];
    if (columns.some(({ length }) => length !== columns[0].length))
      throw new InputError('the rows of this matrix differ in length');
    for (const i of range(columns[0]?.length ?? 0)) yield columns.map((column) => column[i]);
  }

  private *bracketedRows(): Generator<string[]> {
    while (!this.skip(']')) if (!this.skip(',') && !this.skip(';')) yield this.bracketed();
  }

  private bracketed(): string[] {
    const first = this.take('"]"');
    if (first !== '[') throw new InputError(`expected "[" or "]", found ${quote(first)}`);
    const words: string[] = [];
    for (let word = this.take('"]"'); word !== ']'; word = this.take('"]"'))
      if (word !== ',' && word !== ';') words.push(word);
    return words;
  }

  private sparse(width: number): string[] {
    const words = new Array<string>(width).fill('0');
    let filled = 0;
    for (let word = this.take('";"'); word !== ';'; word = this.take('";"')) {
      const [, from, to = from, value] = /^(\d+)(?:\.\.(\d+))?:(.+)$/.exec(word) ?? [];
      filled += Number(to) - Number(from) + 1;
      if (!(Number(from) >= 1 && Number(to) >= Number(from) && Number(to) <= width)) {
        throw new InputError(
          `expected COLUMN:VALUE with a column from 1 to ${width}, or ";", found ${quote(word)}`,
        );
      }
      if (filled > 2 * width) throw new InputError('this row gives its columns again and again');
      words.fill(value, Number(from) - 1, Number(to));
    }
    return words;
  }

  private moveTo(end: number): void {
    const { text } = this;
    for (let i = this.position; i < end; i++)
      if (text[i] === '\n' || (text[i] === '\r' && text[i + 1] !== '\n')) this.line++;
    [this.position, this.ahead] = [end, undefined];
  }
}

export function known(size: number | undefined): number {
  if (size !== undefined) return size;
  throw new InputError('after "amb_space auto", the first matrix must be in brackets');
}

export function unitWords(width: number, axis: number): string[] {
  return range(width).map((i) => (i === axis ? '1' : '0'));
}
