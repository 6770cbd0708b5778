// The layout that Qhull reads and prints: two counts, and then a matrix in free format. From a word
// that is no number, the rest of a line is a comment.

import { at, InputError } from '../core/errors.js';
import { type Cells, checkSize, eachRecord } from './point-rows.js';

const WHOLE = /^\d+$/;
const WORD = /^(?!nan$|inf(?:inity)?$)[a-z]/i;

/** The lines that start with a number, each up to its comment. */
export function* numberRecords(records: Iterable<Cells>): Generator<Cells> {
  for (const { line, cells } of records) {
    const end = cells.findIndex((cell) => cell[0] > '9' && WORD.test(cell));
    if (end !== 0) yield { line, cells: end < 0 ? cells : cells.slice(0, end) };
  }
}

export interface Size {
  columns: number;
  count: number;
}

export class QhullNumbers {
  /** Of the last number taken. */
  private line = 1;
  /** The place of the last size taken. */
  header = '';
  private readonly records: Iterator<Cells>;
  private cells: string[] = [];
  private taken = 0;

  constructor(
    text: string | readonly Cells[],
    private readonly name: string,
  ) {
    this.records = numberRecords(typeof text === 'string' ? eachRecord(text) : text);
  }

  get place(): string {
    return `${this.name}:${this.line}`;
  }

  get isAtLineEnd(): boolean {
    return this.taken === this.cells.length;
  }

  /** Fewer only at the end of the text. */
  take(count: number): string[] {
    const words: string[] = [];
    while (words.length < count) {
      if (this.isAtLineEnd) {
        const { done, value } = this.records.next();
        if (done) break;
        [this.line, this.cells, this.taken] = [value.line, value.cells, 0];
      }
      words.push(this.cells[this.taken++]);
    }
    return words;
  }

  /** The next two numbers in the order of the file, if they are whole. */
  size(): Size | undefined {
    const words = this.take(1);
    this.header = this.place;
    words.push(...this.take(1));
    if (words.length < 2 || !words.every((word) => WHOLE.test(word))) return undefined;
    return { columns: Number(words[0]), count: Number(words[1]) };
  }

  /** How many numbers the next line has, or the rest of this one. */
  nextWidth(): number {
    if (this.take(1).length === 0) return 0;
    return this.cells.length - --this.taken;
  }

  /** Takes all that is left, and returns how many numbers that was. */
  rest(): number {
    let count = 0;
    for (let width = this.nextWidth(); width > 0; width = this.nextWidth()) {
      count += width;
      this.taken += width;
    }
    return count;
  }

  /** Passes on each row of the matrix, which must be the rest of the text. */
  eachRow({ columns, count }: Size, what: string, use: (words: string[]) => void): void {
    let total = 0;
    for (let i = 0; i < count; i++) {
      const words = this.take(columns);
      total += words.length;
      if (words.length < columns) break;
      at(this.place, () => use(words));
    }
    total += this.rest();
    if (total !== columns * count) {
      throw new InputError(
        `${this.header}: read as a Qhull file, this declares ${count} ${what}, but ${total} numbers follow`,
      );
    }
  }

  /**
   * Qhull takes the smaller number for the columns. Here, lines of the length that the first number
   * gives count for more, so that a few points in many dimensions can be read at all.
   */
  oriented(size: Size, extraColumns = 0): Size {
    const { columns, count } = size;
    const isSwapped = columns > count && count > 1 && this.nextWidth() !== columns;
    const result = isSwapped ? { columns: count, count: columns } : size;
    at(this.header, () => checkSize(result.count, result.columns - extraColumns));
    return result;
  }
}
