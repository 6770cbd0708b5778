// A matrix that does not say what its rows are: a table, a pasted array or a NumPy file.
import type Fraction from 'fraction.js';
import { ONE } from '../core/arithmetic/numbers.js';
import { integerRow } from '../core/arithmetic/vectors.js';
import { at, InputError } from '../core/errors.js';
import { pick, range } from '../core/lists.js';
import { MANY_POINTS } from '../core/polyhedra/cloud.js';
import type { Representation, Row } from '../core/polyhedra/representation.js';
import { withPoints } from '../core/polyhedra/stored-rows.js';
import type { NamedOptions, RowMeaning } from './format.js';
import { checkSize } from './point-rows.js';
import { type Hint, headingHint, meaningOf } from './row-meaning.js';
import { namedColumns, orderedColumns } from './table-columns.js';

export interface Matrix {
  count: number;
  width: number;
  /** Its complaints have a place of their own. */
  entry(row: number, column: number): Fraction;
  /** The nearest double, where that is quicker to get. */
  double?(row: number, column: number): number;
  /** Where it starts, for messages. */
  place: string;
  headings?: string[];
  /** What the text around it says of its rows. */
  hint?: Hint;
}

/** From a row of the matrix to a row as cdd has it. */
const AS_CDD_ROW: Record<RowMeaning, (row: Row) => Row> = {
  points: (row) => [ONE].concat(row),
  cdd: (row) => row,
  ab: (row) => row.slice(-1).concat(row.slice(0, -1).map((x) => x.neg())),
  qhull: (row) => [...row.slice(-1), ...row.slice(0, -1)].map((x) => x.neg()),
};

/** The rows and columns of an array, without axes of length 1 such as OpenCV's N x 1 x 2 has. */
export function squeezed(shape: readonly number[]): [number, number] {
  const axes = [...shape];
  while (axes.length > 2 && axes.includes(1)) axes.splice(axes.indexOf(1), 1);
  if (axes.length === 2) return [axes[0], axes[1]];
  throw new InputError(
    axes.length < 2
      ? 'a flat list of numbers does not show where a row ends. Give one row for each point'
      : `this array has the shape ${shape.slice(0, 9).join(' x ')}. Give one row for each point`,
  );
}

export function readMatrix(matrix: Matrix, options: NamedOptions): Representation {
  const { width, headings, place } = matrix;
  at(place, () => checkSize(matrix.count, Math.min(width, Math.max(1, width - 1))));
  // One `--columns` serves all the files of a command, and names are for those that have headings.
  const applies = headings ?? options.columns?.every((column) => /^\d+$/.test(column));
  const columns =
    options.columns && applies && !options.answering
      ? namedColumns(options.columns, headings, width, place)
      : orderedColumns(range(width), headings, place, options);
  return readColumns(matrix, columns, options);
}

/** The polyhedron that these columns of the matrix stand for. */
export function readColumns(
  { count, entry, double, place, headings, hint }: Matrix,
  columns: number[],
  options: NamedOptions,
): Representation {
  const shown = (headings && headingHint(pick(headings, columns))) ?? hint;
  const { meaning, notice } = meaningOf(columns.length, shown, place, options);
  const kind = meaning === 'points' ? 'V' : 'H';
  const dimension = kind === 'V' ? columns.length : columns.length - 1;
  at(place, () => checkSize(count, dimension));
  const rowAt = (i: number): Row => AS_CDD_ROW[meaning](columns.map((j) => entry(i, j)));
  const doubles =
    kind === 'V' && double && count >= MANY_POINTS ? doublesIn(double, count, columns) : undefined;
  const result: Representation = doubles?.every(Number.isFinite)
    ? withPoints({ dimension, count, doubles, row: (i) => integerRow(rowAt(i)) })
    : { kind, dimension, rows: range(count).map(rowAt), linearity: [] };
  if (notice) options.warn?.(notice);
  return result;
}

function doublesIn(
  double: NonNullable<Matrix['double']>,
  count: number,
  columns: number[],
): Float64Array {
  const doubles = new Float64Array(count * columns.length);
  for (let i = 0, at = 0; i < count; i++) for (const j of columns) doubles[at++] = double(i, j);
  return doubles;
}

/** `A x <= b`, or with `isEquation` `A x = b`, from the rows of `A` with `b` as a last column. */
export function readSystem(
  system: Matrix,
  isEquation: boolean,
  options: NamedOptions,
): Representation {
  if (options.rows === 'points')
    throw new InputError(`${system.place}: A and b are inequalities, and cannot be points`);
  const all = range(system.width);
  // `--rows` says how A and b are related. Where b stands is known.
  const columns = options.rows === 'cdd' ? [...all.slice(-1), ...all.slice(0, -1)] : all;
  const hint: Hint = { meaning: 'ab', by: 'A and b', isSure: isEquation };
  const result = readColumns({ ...system, hint }, columns, options);
  return isEquation ? { ...result, linearity: range(system.count) } : result;
}
