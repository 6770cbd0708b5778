// Point clouds: x, y and z, and then colours, normals or an intensity. The XYZ files of chemistry
// have a count and a comment on top, and the element before the coordinates.
import { at, InputError } from '../core/errors.js';
import { range } from '../core/lists.js';
import type { Representation } from '../core/polyhedra/representation.js';
import type { Format, NamedOptions } from './format.js';
import { checkRows, wordsByLine } from './point-rows.js';
import { qhull } from './qhull-points.js';
import { bareHeading, namesAxes } from './row-meaning.js';
import { countTableRows, readTable } from './table.js';
import { isNumeric } from './table-cells.js';
import { type Layout, layoutOf, numbersItsRows } from './table-layout.js';
import { eachLine, headOf, plainSigns } from './text.js';

export const xyz: Format = {
  extensions: ['xyz', 'xyzn', 'xyzrgb'],
  countRows: countTableRows,
  read: readXyz,
};

const ATOM = /^[a-z]{1,3}\d*(?:\s+[-+.\d]\S*){3}/i;
const QHULL_START = /^\d+(?:[ \t]+[a-z].*)?\s+\d+[ \t]*[\r\n]/i;

function readXyz(source: string, options: NamedOptions): Representation {
  const { name, rows = 'points' } = options;
  const text = plainSigns(source);
  const [first, second, third] = eachLine(text);
  const declared = /^\d+$/.test(first?.text ?? '') ? Number(first.text) : undefined;
  const hasComment =
    declared !== undefined && ATOM.test(third?.text ?? '') && !ATOM.test(second.text);
  // Qhull's files start with the dimension and the count, under any name.
  if (!hasComment && QHULL_START.test(headOf(text)) && qhull.fits?.(wordsByLine(text), options))
    return qhull.read(text, options);
  at(`${name}:${first?.line}`, () => checkRows(declared ?? 0));
  const counted = declared === undefined ? text : text.replace(first.text, '');
  const rest = hasComment ? counted.replace(second.text, '') : counted;
  const layout = layoutOf(rest, options);
  if (declared !== undefined && declared !== layout.body.length) {
    throw new InputError(
      `${name}:${first.line}: this declares ${declared} points, but ${layout.body.length} lines follow`,
    );
  }
  const columns =
    options.columns ?? (rows === 'points' ? spaceColumns(layout, options) : undefined);
  return readTable(layout, { ...options, rows, columns });
}

/** The columns x, y and z by their numbers, where there are more than those. */
function spaceColumns(
  { body, headings }: Layout,
  { name, warn }: NamedOptions,
): string[] | undefined {
  const { line, cells } = body[0];
  const numeric = range(cells.length).filter((j) => isNumeric(cells[j]));
  if (numeric.length <= 3) return undefined;
  const named = headings && namesAxes(headings) ? headings.map(bareHeading) : undefined;
  if (!named && body.length > 2 && numbersItsRows(body)) {
    throw new InputError(
      `${name}:${line}: column 1 can be x, or the number of the row. Say which with --columns 1,2,3 or --columns 2,3,4`,
    );
  }
  const columns = named
    ? [...'xyz'].map((axis) => named.indexOf(axis)).filter((j) => j >= 0)
    : numeric.slice(0, 3);
  const numbers = columns.map((j) => `${j + 1}`);
  warn?.(
    `${name}:${line}: columns ${numbers.join(', ')} are read as the coordinates, and the other ${cells.length - columns.length} are left out. --columns can say otherwise`,
  );
  return numbers;
}
