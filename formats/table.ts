// A list of points, one a line, perhaps under a title and a row of headings.

import { parseNumber } from '../core/arithmetic/numbers.js';
import { at, InputError } from '../core/errors.js';
import { pick, range } from '../core/lists.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { fromMatrix, meaningOf } from './bare-matrix.js';
import { withDecimalPoints } from './decimal-mark.js';
import type { Format, ReadOptions } from './format.js';
import { type Cells, checkSize } from './point-rows.js';
import { isNumeric, tableCells } from './table-cells.js';
import { coordinateColumns, expectNoSummary, namedColumns, namesAxes } from './table-columns.js';

export const table: Format = { extensions: ['csv', 'tsv'], read: readTable };

function readTable(text: string, options: ReadOptions & { name: string }): Representation {
  const { name, warn } = options;
  const { records, comments, delimiter } = tableCells(text, options);
  expectNoWavefront(records, name);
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
  // NumPy and gnuplot put the headings into a comment.
  const commented = comments.filter(({ line, cells }) => line < body[0].line && namesAxes(cells));
  const headings = [...commented, ...above].findLast(({ cells }) => cells.length === width)?.cells;
  const uneven = body.find(({ cells }) => cells.length !== body[0].cells.length);
  if (uneven) {
    throw new InputError(
      `${name}:${uneven.line}: this row has ${uneven.cells.length} cells, but line ${body[0].line} has ${body[0].cells.length}`,
    );
  }
  at(`${name}:${body[0].line}`, () => checkSize(body.length, width));
  const unfit = headings || options.columns ? undefined : above.at(-1);
  if (unfit && unfit.cells.length > 1) {
    const mismatch = `${name}:${unfit.line}: there are ${unfit.cells.length} headings, but the rows have ${width} cells`;
    // Words set apart by spaces may be a title, such as "x and y".
    const isHeading = delimiter !== ' ' || unfit.cells.every(({ length }) => length <= 2);
    if (isHeading && namesAxes(unfit.cells))
      throw new InputError(`${mismatch}. Mend them, or give --columns by number`);
    if (delimiter !== ' ' || namesAxes(unfit.cells))
      warn?.(`${mismatch}, so this line is taken for a title`);
  }
  expectNoSummary(body, name);
  const columns = options.columns
    ? namedColumns(options.columns, headings, width, name)
    : coordinateColumns(body, headings, options);
  const chosen = body.map(({ line, cells }) => ({ line, cells: pick(cells, columns) }));
  if (above.length === 0 && width > 2 && String(body[0].cells) === String(range(width))) {
    warn?.(
      `${name}:${body[0].line}: this row is read as a point; if it numbers the columns, remove it`,
    );
  }
  const counts = [body.length - 1, width];
  if (above.length === 0 && counts[0] > width && String(body[0].cells) === String(counts)) {
    warn?.(
      `${name}:${body[0].line}: this row is read as a point; if it counts the rows and columns, remove it`,
    );
  }
  const plain = withDecimalPoints(chosen, delimiter === ';' ? ',' : '.', options);
  const shown = headings && namesAxes(headings) ? 'points' : undefined;
  return fromMatrix(plain.length, columns.length, meaningOf(columns.length, options, shown), (i) =>
    at(`${name}:${plain[i].line}`, () => plain[i].cells.map(parseNumber)),
  );
}

/** The faces and normals of an OBJ mesh would pass for points with labels. */
function expectNoWavefront(records: Cells[], name: string): void {
  if (records.filter(({ cells }) => cells[0] === 'v').length < 2) return;
  const other = records.find(({ cells }) => /^(?:f|l|vn|vt)$/.test(cells[0]));
  if (other) {
    throw new InputError(
      `${name}:${other.line}: this looks like a Wavefront OBJ mesh. Keep only its "v" lines, or convert it to OFF`,
    );
  }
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
