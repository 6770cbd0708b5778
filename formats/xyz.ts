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
import { headOf, plainSigns } from './text.js';

export const xyz: Format = {
  extensions: ['xyz', 'xyzn', 'xyzrgb'],
  countRows: countTableRows,
  read: readXyz,
};

const MOLECULE = /^\s*(\d+)[ \t]*(?:\r\n?|\n)(.*)(?=\s+[a-z]{1,3}\d*(?:[ \t]+[-+.\d]\S*){3})/i;
const QHULL_START = /^\d+(?:[ \t]+[a-z].*)?\s+\d+[ \t]*[\r\n]/i;
const COUNT = /^\s*(\d+)[ \t]*(?=[\r\n])/;

function readXyz(source: string, options: NamedOptions): Representation {
  const { name, rows = 'points' } = options;
  const text = plainSigns(source);
  const molecule = MOLECULE.exec(text);
  const top = molecule && !isAtom(molecule[2]) ? molecule : COUNT.exec(text);
  // Qhull's files start with the dimension and the count, under any name.
  if (!molecule && QHULL_START.test(headOf(text)) && qhull.fits?.(wordsByLine(text), options))
    return qhull.read(text, options);
  const declared = top && Number(top[1]);
  at(`${name}:1`, () => checkRows(declared ?? 0));
  const rest = top ? top[0].replace(/[^\r\n]/g, '') + text.slice(top[0].length) : text;
  const layout = layoutOf(rest, options);
  if (declared !== null && declared !== layout.body.length) {
    throw new InputError(
      `${name}:1: this declares ${declared} points, but ${layout.body.length} lines follow`,
    );
  }
  const columns =
    options.columns ?? (rows === 'points' ? spaceColumns(layout, options) : undefined);
  return readTable(layout, { ...options, rows, columns });
}

function isAtom(line: string): boolean {
  return /^\s*[a-z]{1,3}\d*(?:\s+[-+.\d]\S*){3}\s*$/i.test(line);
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
