// Whether the numbers of a table have a decimal point or a decimal comma.
import { InputError, quote } from '../core/errors.js';
import type { ReadOptions } from './format.js';
import type { Cells } from './point-rows.js';

type Mark = '.' | ',';

const GROUPED: Record<Mark, RegExp> = {
  '.': /^[+-]?[1-9]\d{0,2}(?:[, '\u2019]\d{3})+(?:\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}(?:[. '\u2019]\d{3})+(?:,\d*)?$/,
};

/** The cell as `parseNumber` reads it, or undefined if it cannot be written with this mark. */
function plainNumber(cell: string, mark: Mark): string | undefined {
  const ungrouped = GROUPED[mark].test(cell)
    ? cell.replace(mark === '.' ? /[^\d.+-]/g : /[^\d,+-]/g, '')
    : cell;
  return ungrouped.includes(mark === '.' ? ',' : '.') ? undefined : ungrouped.replace(',', '.');
}

/**
 * Rewrites all numbers with a decimal point and no thousands separators. `1,234` can be read both
 * ways. It takes the mark that other cells prove, or else the one that is `usual` with the delimiter.
 */
export function withDecimalPoints(
  records: Cells[],
  usual: Mark,
  { name, decimal }: ReadOptions,
): Cells[] {
  const marked = records.flatMap(({ line, cells }) =>
    cells.filter((cell) => /[.,]/.test(cell) && /\d/.test(cell)).map((cell) => ({ line, cell })),
  );
  const against = (mark: Mark): { line: number; cell: string } | undefined =>
    marked.find(({ cell }) => plainNumber(cell, mark) === undefined);
  const other: Mark = usual === '.' ? ',' : '.';
  const mark = decimal
    ? decimal === 'comma'
      ? ','
      : '.'
    : against(usual) && !against(other)
      ? other
      : usual;
  const conflict = against(mark);
  if (conflict) {
    const expected = mark === '.' ? 'point' : 'comma';
    throw new InputError(
      `${name}:${conflict.line}: ${quote(conflict.cell)} is no number with a decimal ${expected}, which the table otherwise has`,
    );
  }
  const open =
    !decimal && !against('.') && !against(',') && marked.find(({ cell }) => cell.includes(other));
  if (open) {
    throw new InputError(
      `${name}:${open.line}: ${quote(open.cell)} can have a decimal mark or a thousands separator. Say which with --decimal point or --decimal comma`,
    );
  }
  return records.map(({ line, cells }) => ({
    line,
    cells: cells.map((cell) => plainNumber(cell, mark) ?? cell),
  }));
}
