// Whether the numbers of a table have a decimal point or a decimal comma.
import { InputError, quote } from '../core/errors.js';
import type { ReadOptions } from './format.js';
import type { Cells } from './point-rows.js';

type Mark = '.' | ',';

const GROUPED: Record<Mark, RegExp> = {
  '.': /^[+-]?[1-9]\d{0,2}(?:[, '\u2019]\d{3})+(?:\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}(?:[. '\u2019]\d{3})+(?:,\d*)?$/,
};

const C_FLOAT = /^([+-]?\d*\.\d*(?:e[+-]?\d+)?)f$/i;

/** The cell as `parseNumber` reads it, or undefined if it cannot be written with this mark. */
function plainNumber(cell: string, mark: Mark): string | undefined {
  const ungrouped = GROUPED[mark].test(cell)
    ? cell.replace(mark === '.' ? /[^\d.+-]/g : /[^\d,+-]/g, '')
    : cell;
  return ungrouped.includes(mark === '.' ? ',' : '.') ? undefined : ungrouped.replace(',', '.');
}

/**
 * Gives a function that rewrites a cell with a decimal point, no thousands separators and no `f`
 * of C. `1,234` can be read both ways. It takes the mark that other cells in these columns prove,
 * or else the one that is `usual` with the delimiter.
 */
export function decimalPointsIn(
  records: Cells[],
  columns: number[],
  usual: Mark,
  { name, decimal }: ReadOptions,
): (cell: string) => string {
  const find = (test: (cell: string) => boolean): { line: number; cell: string } | undefined => {
    for (const { line, cells } of records) {
      const column = columns.find((j) => test(cells[j]) && /\d/.test(cells[j]));
      if (column !== undefined) return { line, cell: cells[column] };
    }
    return undefined;
  };
  const conflicts = {
    '.': find((cell) => cell.includes(',') && plainNumber(cell, '.') === undefined),
    ',': find((cell) => cell.includes('.') && plainNumber(cell, ',') === undefined),
  };
  const other: Mark = usual === '.' ? ',' : '.';
  const mark = decimal
    ? decimal === 'comma'
      ? ','
      : '.'
    : conflicts[usual] && !conflicts[other]
      ? other
      : usual;
  const conflict = conflicts[mark];
  if (conflict) {
    const expected = mark === '.' ? 'point' : 'comma';
    throw new InputError(
      `${name}:${conflict.line}: ${quote(conflict.cell)} is no number with a decimal ${expected}, which the table otherwise has`,
    );
  }
  const open =
    !decimal && !conflicts['.'] && !conflicts[','] && find((cell) => cell.includes(other));
  if (open) {
    throw new InputError(
      `${name}:${open.line}: ${quote(open.cell)} can have a decimal mark or a thousands separator. Say which with --decimal point or --decimal comma`,
    );
  }
  return (cell) => (plainNumber(cell, mark) ?? cell).replace(C_FLOAT, '$1');
}
