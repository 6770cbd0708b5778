// A list of points, one a line, perhaps under a title and a row of headings.
import { at, InputError, quote } from '../errors.js';
import { pick, range } from '../lists.js';
import type { Representation } from '../representation.js';
import { withDecimalPoints } from './decimal-mark.js';
import type { ReadOptions } from './options.js';
import { type Cells, checkSize, pointsFrom } from './point-rows.js';
import { tableCells } from './table-cells.js';

const LABEL = /^(?:|#|id|idx|index|name|label|no\.?|nr\.?|point|vertex|unnamed: 0)$/i;

/** Also what is meant as a number but is none, so that a faulty first row is not taken for a title. */
function isNumeric(cell: string): boolean {
  return /^[+-]?(?:[.,]?\d|(?:nan|inf|infinity)$)/i.test(cell);
}

export function readTable(text: string, options: ReadOptions & { name: string }): Representation {
  const { name, warn } = options;
  const { records, delimiter } = tableCells(text, options);
  const last = records.findLast(({ cells }) => cells.some(isNumeric));
  if (!last)
    throw new InputError(
      `${name}:${records[0]?.line ?? 1}: there are no numbers here, and no "begin" line`,
    );
  const width = last.cells.length;
  const labelled = !isNumeric(last.cells[0]);
  const start = records.findIndex(({ cells }) => isData(cells, width, labelled));
  const body = records.slice(Math.max(0, start));
  const above = records.slice(0, Math.max(0, start));
  const doubtful = above.find(({ cells }) => !isFrameHeading(cells) && cells.some(isNumeric));
  if (doubtful) warn?.(`${name}:${doubtful.line}: this line is taken for a title, not a point`);
  const headings = above.findLast(({ cells }) => cells.length === width)?.cells;
  const uneven = body.find(({ cells }) => cells.length !== body[0].cells.length);
  if (uneven) {
    throw new InputError(
      `${name}:${uneven.line}: this row has ${uneven.cells.length} cells, but line ${body[0].line} has ${body[0].cells.length}`,
    );
  }
  at(`${name}:${body[0].line}`, () => checkSize(body.length, width));
  const columns = options.columns
    ? namedColumns(options.columns, headings, width, name)
    : coordinateColumns(body, headings, options);
  const chosen = body.map(({ line, cells }) => ({ line, cells: pick(cells, columns) }));
  if (above.length === 0 && width > 2 && String(body[0].cells) === String(range(width))) {
    warn?.(
      `${name}:${body[0].line}: this row is read as a point; if it numbers the columns, remove it`,
    );
  }
  return pointsFrom(
    withDecimalPoints(chosen, delimiter === ';' ? ',' : '.', options),
    columns.length,
    name,
  );
}

/** A data frame's heading: nothing above the index, and numbered columns. */
function isFrameHeading(cells: string[]): boolean {
  return cells.length > 1 && String(cells) === String(['', ...range(cells.length - 1)]);
}

function isData(cells: string[], width: number, labelled: boolean): boolean {
  if (isFrameHeading(cells)) return false;
  const numbers = cells.filter(isNumeric).length;
  if (cells.length !== width)
    return cells.every((cell) => cell === '' || /^[\d\s.,/+e-]+$/i.test(cell)) && numbers > 0;
  // Words that open a line of the right length make it a title, unless the rows have labels.
  return (
    numbers > 0 &&
    (labelled || !/^\p{L}{3}/u.test(cells[0]) || /^(?:nan|inf|null|none)/i.test(cells[0]))
  );
}

function namedColumns(
  wanted: readonly string[],
  headings: string[] | undefined,
  width: number,
  name: string,
): number[] {
  return wanted.map((column) => {
    const found =
      headings?.findIndex((heading) => heading.toLowerCase() === column.toLowerCase()) ?? -1;
    const index = found >= 0 ? found : /^\d+$/.test(column) ? Number(column) - 1 : -1;
    if (index >= 0 && index < width) return index;
    throw new InputError(
      `${name}: there is no column ${quote(column)}. It has ${headings?.join(', ') ?? `columns 1 to ${width}`}`,
    );
  });
}

function coordinateColumns(
  body: Cells[],
  headings: string[] | undefined,
  { name, warn }: ReadOptions,
): number[] {
  const all = range(body[0].cells.length);
  const isLabel = (j: number): boolean =>
    (headings !== undefined && LABEL.test(headings[j])) ||
    !body.some(({ cells }) => isNumeric(cells[j]));
  const columns = all.filter((j) => !isLabel(j));
  // In a single row, a word is more likely a slip than a label.
  if (columns.length === 0 || (body.length === 1 && !headings)) return all;
  for (const j of all.filter(
    (column) => !columns.includes(column) && body.some(({ cells }) => cells[column] !== ''),
  )) {
    warn?.(`${name}:${body[0].line}: column ${j + 1} is taken for labels, not a coordinate`);
  }
  const names = headings ? pick(headings, columns).map((heading) => heading.toLowerCase()) : [];
  const stray = names.find((heading) => !/^[t-z]$/.test(heading));
  if (names.includes('x') && names.includes('y') && stray !== undefined) {
    throw new InputError(
      `${name}:${body[0].line}: is the column ${quote(stray)} a coordinate? Name the coordinates, as in --columns x,y`,
    );
  }
  return columns;
}
