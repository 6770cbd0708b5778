// Rows as a reader finds them. Short integers are held as they are, at a tenth of the memory.

import { widened } from '../core/arithmetic/integer-row.js';
import { numerator, parseNumber } from '../core/arithmetic/numbers.js';
import { InputError } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import {
  generatorRow,
  type Kind,
  type Representation,
  type Row,
  toRow,
} from '../core/polyhedra/representation.js';
import { isFractional, type StoredRow, withStoredRows } from '../core/polyhedra/stored-rows.js';
import { checkSize } from './point-rows.js';
import { eachLine, type Line } from './text.js';

const SHORT_INTEGER = /^[+-]?\d{1,15}$/;

/** Rows times columns where zeros are left out, so that a short file can stand for a huge one. */
const SPARSE_ENTRIES = 20_000_000;

export function rowOf(words: readonly string[]): StoredRow {
  // Adding 0 turns -0 into 0.
  return words.every((word) => SHORT_INTEGER.test(word))
    ? words.map((word) => Number(word) + 0)
    : words.map(parseNumber);
}

function compact(row: StoredRow): StoredRow {
  const isShort = isFractional(row) && row.every(({ n, d }) => d === 1n && n < 10n ** 15n);
  return isShort ? row.map((x) => Number(numerator(x))) : row;
}

export function fractionsOf(row: StoredRow): Row {
  return isFractional(row) ? row : toRow('H', widened(row));
}

export function negated(row: StoredRow): Row {
  return fractionsOf(row).map((x) => x.neg());
}

export function checkSparseSize(entries: number): void {
  if (entries <= SPARSE_ENTRIES) return;
  throw new InputError(
    `with their zeros, these rows are beyond the limit of ${SPARSE_ENTRIES} numbers`,
  );
}

/** The lines of a text that comes in pieces. Their numbers mean nothing. */
export function* linesOfPieces(pieces: Iterable<string>): Generator<Line> {
  for (const piece of pieces) yield* eachLine(piece);
}

export class RowList {
  private readonly rows: StoredRow[] = [];
  private readonly linearity: number[] = [];

  constructor(
    readonly kind: Kind,
    readonly dimension: number,
  ) {
    checkSize(0, dimension);
  }

  get length(): number {
    return this.rows.length;
  }

  get hasPoint(): boolean {
    return this.rows.some((row) => (isFractional(row) ? row[0].n !== 0n : row[0] !== 0));
  }

  /** Takes a row as cdd has it. */
  add(row: StoredRow, isLinear = false): void {
    if (this.rows.length === LIMITS.rows) checkSize(LIMITS.rows + 1, this.dimension);
    if (isLinear) this.linearity.push(this.rows.length);
    const isPlain = this.kind === 'H' || row[0] === 0 || (row[0] === 1 && !isLinear);
    this.rows.push(compact(isPlain ? row : generatorRow(fractionsOf(row), isLinear)));
  }

  finish(): Representation {
    const { kind, dimension, linearity, rows } = this;
    return withStoredRows({ kind, dimension, linearity }, rows);
  }
}
