// Which columns of a table are the coordinates, and in what order.
import { InputError, quote } from '../core/errors.js';
import { range } from '../core/lists.js';
import type { ReadOptions } from './format.js';
import type { Cells } from './point-rows.js';
import { isNumeric } from './table-cells.js';

const LABEL = /^(?:|#|(?:.*[_ ])?id|idx|index|name|label|no\.?|nr\.?|point|vertex|unnamed: 0)$/i;
const SUMMARY = /^(?:(?:grand |sub)?totals?|sum|mean|average|median|count|std):?$/i;

/** A heading in lower case and without its unit: `x` for `X (mm)`. */
function bare(heading: string): string {
  return heading.split(/[([]/, 1)[0].trim().toLowerCase();
}

export function namesAxes(cells: readonly string[]): boolean {
  const names = cells.map(bare);
  return ['x', 'y'].every((axis) => names.includes(axis));
}

export function namedColumns(
  wanted: readonly string[],
  headings: string[] | undefined,
  width: number,
  name: string,
): number[] {
  return wanted.map((column) => {
    const found =
      headings?.findIndex((heading) =>
        [heading.toLowerCase(), bare(heading)].includes(column.toLowerCase()),
      ) ?? -1;
    const index = found >= 0 ? found : /^\d+$/.test(column) ? Number(column) - 1 : -1;
    if (index >= 0 && index < width) return index;
    throw new InputError(
      `${name}: there is no column ${quote(column)}. It has ${headings?.join(', ') ?? `columns 1 to ${width}`}`,
    );
  });
}

export function coordinateColumns(
  body: Cells[],
  headings: string[] | undefined,
  { name, warn }: ReadOptions,
): number[] {
  const all = range(body[0].cells.length);
  const names = all.map((j) => bare(headings?.[j] ?? ''));
  const isLabel = (j: number): boolean =>
    (headings !== undefined && LABEL.test(headings[j])) ||
    (!/^[xyz]$/.test(names[j]) && !body.some(({ cells }) => isNumeric(cells[j])));
  const columns = all.filter((j) => !isLabel(j));
  // In a single row, a word is more likely a slip than a label.
  if (columns.length === 0 || (body.length === 1 && !headings)) return all;
  for (const j of all.filter(
    (column) => !columns.includes(column) && body.some(({ cells }) => cells[column] !== ''),
  )) {
    warn?.(`${name}:${body[0].line}: column ${j + 1} is taken for labels, not a coordinate`);
  }
  if (!namesAxes(names)) return columns;
  const stray = columns.find((j) => !/^[t-z]$/.test(names[j]));
  if (stray !== undefined) {
    throw new InputError(
      `${name}:${body[0].line}: is the column ${quote(headings?.[stray] ?? '')} a coordinate? Name the coordinates, as in --columns x,y`,
    );
  }
  // As with the keys of a JSON point, the names give the order.
  const ordered = [...'xyzw']
    .slice(0, columns.length)
    .flatMap((axis) => columns.find((j) => names[j] === axis) ?? []);
  return ordered.length === columns.length ? ordered : columns;
}

/** A row of totals has numbers in every coordinate, so only its label gives it away. */
export function expectNoSummary(body: Cells[], name: string): void {
  for (const { line, cells } of body) {
    const label = cells.find((cell) => SUMMARY.test(cell));
    if (label) {
      throw new InputError(
        `${name}:${line}: the row ${quote(label)} looks like a summary, not a point. Remove it, or rename it`,
      );
    }
  }
}
