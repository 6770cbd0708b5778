// Which columns of a table are the coordinates, and in what order.
import { InputError, quote } from '../core/errors.js';
import { pick, range } from '../core/lists.js';
import type { ReadOptions } from './format.js';
import type { Cells } from './point-rows.js';
import { bareHeading, headingHint, namesAxes } from './row-meaning.js';
import { isNumeric } from './table-cells.js';

const LABEL = /^(?:|#|(?:.*[_ ])?id|idx|index|name|label|no\.?|nr\.?|point|vertex|unnamed: 0)$/i;
const SUMMARY = /^(?:(?:grand |sub)?totals?|sum|mean|average|median|count|std):?$/i;

export function namedColumns(
  wanted: readonly string[],
  headings: string[] | undefined,
  width: number,
  place: string,
): number[] {
  return wanted.map((column) => {
    const found =
      headings?.findIndex((heading) =>
        [heading.toLowerCase(), bareHeading(heading)].includes(column.toLowerCase()),
      ) ?? -1;
    const index = found >= 0 ? found : /^\d+$/.test(column) ? Number(column) - 1 : -1;
    if (index >= 0 && index < width) return index;
    throw new InputError(
      `${place}: there is no column ${quote(column)}. It has ${headings?.join(', ') ?? `columns 1 to ${width}`}`,
    );
  });
}

/** All but the labels, and the column of `signs`. */
export function coordinateColumns(
  body: Cells[],
  headings: string[] | undefined,
  signs: number | undefined,
  options: ReadOptions,
): number[] {
  const { name, warn } = options;
  const all = range(body[0].cells.length).filter((j) => j !== signs);
  const names = body[0].cells.map((_, j) => bareHeading(headings?.[j] ?? ''));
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
  return orderedColumns(columns, headings, `${name}:${body[0].line}`, options);
}

/** In the order that headings such as `y, x` give. */
export function orderedColumns(
  columns: number[],
  headings: string[] | undefined,
  place: string,
  { rows }: ReadOptions,
): number[] {
  if (!headings || !namesAxes(headings)) return columns;
  const arePoints = (rows ?? headingHint(pick(headings, columns))?.meaning) === 'points';
  if (!arePoints) return columns;
  const names = headings.map(bareHeading);
  const stray = columns.find((j) => !/^[t-z]$/.test(names[j]));
  if (stray !== undefined) {
    throw new InputError(
      `${place}: is the column ${quote(headings[stray])} a coordinate? Name the coordinates, as in --columns x,y, or give --rows for inequalities`,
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
