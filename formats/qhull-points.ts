// The point files of Qhull and rbox: the dimension, the count, the coordinates. `qconvex p` and
// `qhalf Fp` print the same, and the hyperplanes of `qconvex n` have one column more.

import { InputError } from '../core/errors.js';
import type { Representation } from '../core/polyhedra/representation.js';
import type { Format, NamedOptions } from './format.js';
import type { Cells } from './point-rows.js';
import { readHalfspaces } from './qhull-halfspaces.js';
import { numberRecords, QhullNumbers } from './qhull-layout.js';
import { RowList, rowOf } from './row-list.js';

/** What Qhull prints for each coordinate of a point at infinity. */
const INFINITE = '-10.101';

export const qhull: Format = {
  extensions: [],
  fits(records, options) {
    const looks = looksLikeQhull(records, options.name);
    if (looks !== 'either') return looks === 'yes';
    const flag = options.answering ? '--answer-format' : '--format';
    throw new InputError(
      `${options.name}:${records[0].line}: this can be a point, or the header of a Qhull file. Say which with ${flag} table or ${flag} qhull`,
    );
  },
  read: (text, options) =>
    (holdsPlanes(text, options) ? readHalfspaces : readPoints)(text, options),
};

/** `either` if the same lines are also a plain table. */
function looksLikeQhull(records: readonly Cells[], name: string): 'yes' | 'no' | 'either' {
  const numbers = new QhullNumbers(records, name);
  const size = numbers.size();
  if (!size) return 'no';
  const { columns, count } = size;
  const [{ line, cells: first }] = numberRecords(records);
  const width = first.length;
  const isTitled = line !== records[0].line;
  // A header in Qhull's usual shape gets Qhull's complaints, whatever follows it.
  const isUsual =
    !isTitled && numbers.isAtLineEnd && (width === 1 || numbers.nextWidth() === columns);
  const least = Math.min(columns, count);
  const isFull = (isUsual ? count > 0 : least > 1) && numbers.rest() === columns * count;
  if (!isUsual && !isFull) return 'no';
  for (const { cells } of numberRecords(records)) if (cells.length !== width) return 'yes';
  if (isUsual && records.some(({ cells }) => cells.some((cell) => /^[a-z]/i.test(cell))))
    return 'yes';
  if (!isFull || isTitled) return 'no';
  const isOneLine = records.length === 1 && columns !== count;
  const isOneRowALine = width === 1 ? columns === 1 : width === 2 && [columns, count].includes(2);
  return isOneLine || isOneRowALine ? 'either' : 'no';
}

function holdsPlanes(text: string, { name, answering, rows }: NamedOptions): boolean {
  if (rows === 'cdd' || rows === 'ab') {
    throw new InputError(
      `${name}:1: the rows of a Qhull file are points, or halfspaces a.x + b <= 0 ("qhull"), not "${rows}"`,
    );
  }
  if (rows || answering?.kind !== 'V') return rows === 'qhull';
  const numbers = new QhullNumbers(text, name);
  const size = numbers.size();
  return !size || size.count === 1 || numbers.oriented(size).columns !== answering.dimension;
}

function readPoints(text: string, { name, warn, answering, rows }: NamedOptions): Representation {
  const numbers = new QhullNumbers(text, name);
  const written = numbers.size();
  const place = numbers.header;
  if (!written) {
    throw new InputError(
      `${place}: a Qhull file starts with the dimension and the number of points`,
    );
  }
  const size = numbers.oriented(written);
  const list = new RowList('V', size.columns);
  const what = `points in dimension ${size.columns}`;
  let areNormals = size.columns > 2 && size.count >= size.columns;
  let infinite: string | undefined;
  numbers.eachRow(size, what, (words) => {
    list.add(rowOf(['1', ...words]));
    areNormals &&= Math.abs(Math.hypot(...words.slice(0, -1).map(Number)) - 1) < 1e-12;
    if (words.every((word) => word === INFINITE)) infinite ??= numbers.place;
  });
  if (infinite)
    warn?.(`${infinite}: Qhull prints ${INFINITE} for infinity; it is read as a number`);
  if (answering) return list.finish();
  if (size !== written)
    warn?.(`${place}: the smaller number is the dimension, as in Qhull: ${size.count} ${what}`);
  else if (size.columns > size.count && size.count > 1)
    warn?.(`${place}: read as ${size.count} ${what}, as the lines show. Qhull would swap the two`);
  if (areNormals && !rows) {
    warn?.(
      `${place}: read as ${what}. If these are the hyperplanes of "qconvex n", give --input-format qhalf`,
    );
  }
  return list.finish();
}
