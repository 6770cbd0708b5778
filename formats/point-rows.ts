import { ONE, parseNumber } from '../core/arithmetic/numbers.js';
import { at, InputError } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { eachLine } from './text.js';

/** The cells of one line of a file. */
export interface Cells {
  line: number;
  cells: string[];
}

/** The words of each line that has any, without `#` comments, one line at a time. */
export function* eachRecord(text: string): Generator<Cells> {
  for (const { line, text: whole } of eachLine(text)) {
    const comment = whole.indexOf('#');
    const words = comment < 0 ? whole : whole.slice(0, comment).trimEnd();
    if (words !== '') yield { line, cells: words.split(/\s+/) };
  }
}

export function wordsByLine(text: string): Cells[] {
  return [...eachRecord(text)];
}

export function checkRows(rows: number): void {
  if (rows > LIMITS.rows)
    throw new InputError(`${rows} rows are beyond the limit of ${LIMITS.rows}`);
}

export function checkSize(rows: number, dimension: number): void {
  checkRows(rows);
  if (dimension < 1) throw new InputError('the dimension must be at least 1');
  if (dimension > LIMITS.dimension)
    throw new InputError(`dimension ${dimension} is beyond the limit of ${LIMITS.dimension}`);
}

export function pointsFrom(
  records: readonly Cells[],
  dimension: number,
  name: string,
): Representation {
  at(`${name}:${records[0]?.line ?? 1}`, () => checkSize(records.length, dimension));
  const rows = records.map(({ line, cells }) =>
    at(`${name}:${line}`, () => {
      if (cells.length !== dimension) {
        throw new InputError(
          `this point has ${cells.length} coordinates, but the dimension is ${dimension}`,
        );
      }
      return [ONE, ...cells.map(parseNumber)];
    }),
  );
  return { kind: 'V', dimension, rows, linearity: [] };
}
