// Which lines of a table are its title, its headings and its rows.
import { at, InputError } from '../core/errors.js';
import { range } from '../core/lists.js';
import type { NamedOptions } from './format.js';
import { type Cells, checkSize } from './point-rows.js';
import { printedFrame } from './printed-frame.js';
import { headingHint, namesAxes } from './row-meaning.js';
import { ELLIPSIS, OMISSION, shortened } from './shortened.js';
import { type Delimiter, isNumeric, tableCells } from './table-cells.js';
import { plainSigns } from './text.js';

export interface Layout {
  body: Cells[];
  headings?: string[];
  /** The lines above the rows that are not comments. */
  above: Cells[];
  /** The words of all lines above the rows. */
  preface: string;
  delimiter: Delimiter;
}

export function layoutOf(text: string, options: NamedOptions): Layout {
  const { name } = options;
  // Not trimmed: in a TSV, white space at either end is an empty cell.
  const lines = plainSigns(text).split(/\r\n|\r|\n/);
  const omission = OMISSION.test(text) ? lines.findIndex((line) => OMISSION.test(line)) : -1;
  if (omission >= 0) throw new InputError(`${name}:${omission + 1}: ${shortened().message}`);
  const frame = printedFrame(lines, name);
  const layout = frame
    ? { ...frame, above: [], delimiter: ' ' as const }
    : plainLayout(lines, options);
  const { above, body } = layout;
  const dotted =
    above.find(({ cells }) => cells.every((cell) => ELLIPSIS.test(cell))) ??
    body.find(({ cells }) => cells.some((cell) => ELLIPSIS.test(cell)));
  if (dotted) throw new InputError(`${name}:${dotted.line}: ${shortened().message}`);
  return { ...layout, preface: lines.slice(0, body[0].line - 1).join('\n') };
}

function plainLayout(lines: string[], options: NamedOptions): Omit<Layout, 'preface'> {
  const { name } = options;
  const { records, comments, delimiter } = tableCells(lines, options);
  const last = records.findLast(({ cells }) => cells.some(isNumeric));
  if (!last) {
    throw new InputError(
      `${name}:${records[0]?.line ?? 1}: there are no numbers here, and no "begin" line`,
    );
  }
  const width = last.cells.length;
  const labelled = !isNumeric(last.cells[0]);
  const start = records.findIndex(({ cells }) => isData(cells, width, labelled));
  const above = records.splice(0, Math.max(0, start));
  // NumPy and gnuplot put the headings into a comment.
  const commented = comments.filter(
    ({ line, cells }) => line < records[0].line && headingHint(cells),
  );
  const fitting = [...commented, ...above].filter(({ cells }) => cells.length === width);
  // A row of units may stand under the names.
  const named = above.findLast(
    ({ cells }) => cells.length === width && cells.every(isShort) && headingHint(cells),
  );
  const headings = (named ?? fitting.at(-1))?.cells;
  return { body: records, above, headings, delimiter };
}

function isShort(heading: string): boolean {
  return /^(?:.|.{1,2}\d+|id|n[xyz]|rhs|offset)$/i.test(heading);
}

/** A data frame's heading: nothing above the index, and numbered columns. */
function isFrameHeading(cells: string[]): boolean {
  return (
    cells.length > 1 &&
    cells[0] === '' &&
    String(cells) === String(['', ...range(cells.length - 1)])
  );
}

/** Julia's line above a matrix, and the factor that MATLAB takes out of one. */
const JULIA_TITLE = /^\d+[\u00d7x]\d+ (?:Matrix|Array)\{.*:$/;
export const COMMON_FACTOR = /^(1(?:\.0+)?e[+-]\d+) \*$/;

function isData(cells: string[], width: number, labelled: boolean): boolean {
  const line = cells.slice(0, 9).join(' ');
  if (isFrameHeading(cells) || JULIA_TITLE.test(line) || COMMON_FACTOR.test(line)) return false;
  const numbers = cells.filter(isNumeric).length;
  if (cells.length !== width)
    return cells.every((cell) => cell === '' || /^[\d\s.,/+e-]+$/i.test(cell)) && numbers > 0;
  // Words that open a line of the right length make it a title, unless the rows have labels.
  return (
    numbers > 0 &&
    (labelled || !/^\p{L}{3}/u.test(cells[0]) || /^(?:nan|inf|null|none)/i.test(cells[0]))
  );
}

/** Whether the first column is 0, 1, 2, ... or 1, 2, 3, ... */
export function numbersItsRows(body: Cells[]): boolean {
  const first = Number(body[0].cells[0]);
  return (first === 0 || first === 1) && body.every(({ cells }, i) => cells[0] === `${first + i}`);
}

export function expectEvenRows({ body, headings }: Layout, name: string): void {
  const { line, cells: first } = body[0];
  const uneven = body.find(({ cells }) => cells.length !== first.length);
  if (uneven) {
    throw new InputError(
      `${name}:${uneven.line}: this row has ${uneven.cells.length} cells, but line ${line} has ${first.length}`,
    );
  }
  if (headings && headings.length !== first.length)
    throw new InputError(`${name}:${line}: this row does not have one cell for each heading`);
  at(`${name}:${line}`, () => checkSize(body.length, Math.max(1, first.length - 1)));
}

/** Settles what the line above the rows is, where it has not one cell for each column. */
export function headingsOf(layout: Layout, options: NamedOptions): string[] | undefined {
  const { body, above, headings, delimiter } = layout;
  const { name, warn } = options;
  const unfit = above.at(-1);
  if (headings || options.columns || !unfit || unfit.cells.length === 1) return headings;
  const { line, cells } = unfit;
  const width = body[0].cells.length;
  const isIndexed = cells.length === width - 1 && !cells.some(isNumeric) && numbersItsRows(body);
  // R's write.table, and a printed frame that has lost its spacing. With commas, they could be decimal.
  const areNames = headingHint(cells) || cells.every((cell) => /^[VX]\d+$/.test(cell));
  if (isIndexed && delimiter !== ',' && (areNames || !isNumeric(body[0].cells[1])))
    return ['', ...cells];
  const mismatch = `${name}:${line}: there are ${cells.length} headings, but the rows have ${width} cells`;
  // Words set apart by spaces may be a title, such as "x and y".
  const isHeading = delimiter !== ' ' || cells.every(({ length }) => length <= 2);
  const isSystem = (headingHint(cells) ?? { meaning: 'points' }).meaning !== 'points';
  if (isHeading && (namesAxes(cells) || isSystem))
    throw new InputError(`${mismatch}. Mend them, or give --columns by number`);
  const advice = isIndexed ? '. If column 1 only numbers the rows, give --columns' : '';
  if (delimiter !== ' ' || namesAxes(cells) || isIndexed)
    warn?.(`${mismatch}, so this line is taken for a title${advice}`);
  return undefined;
}

/** Lines that may be meant in another way than they are read. */
export function warnOfDoubts(
  { body, above, headings }: Layout,
  { name, warn }: NamedOptions,
): void {
  const doubtful = above.find(({ cells }) => {
    const line = cells.slice(0, 9).join(' ');
    const isKnown = isFrameHeading(cells) || JULIA_TITLE.test(line) || COMMON_FACTOR.test(line);
    return !isKnown && cells.some(isNumeric);
  });
  if (doubtful) warn?.(`${name}:${doubtful.line}: this line is taken for a title, not a point`);
  if (above.length > 0 || headings?.[0] === '') return;
  const { line, cells } = body[0];
  const warnIf = (what: string): void =>
    warn?.(`${name}:${line}: this row is read as a point; if it ${what}, remove it`);
  if (cells.length > 2 && String(cells) === String(range(cells.length)))
    warnIf('numbers the columns');
  const counts = [body.length - 1, cells.length];
  if (counts[0] > counts[1] && String(cells) === String(counts))
    warnIf('counts the rows and columns');
}
