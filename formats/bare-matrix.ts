// A matrix that does not say what its rows are: a table, a pasted array or a NumPy file.
import { ONE } from '../core/arithmetic/numbers.js';
import { InputError } from '../core/errors.js';
import type { Representation, Row } from '../core/polyhedra/representation.js';
import type { NamedOptions, ReadOptions, RowMeaning } from './format.js';
import { checkSize } from './point-rows.js';

/** From a row of the matrix to a row as cdd has it. */
export const AS_CDD_ROW: Record<RowMeaning, (row: Row) => Row> = {
  points: (row) => [ONE].concat(row),
  cdd: (row) => row,
  ab: (row) => row.slice(-1).concat(row.slice(0, -1).map((x) => x.neg())),
  qhull: (row) => [...row.slice(-1), ...row.slice(0, -1)].map((x) => x.neg()),
};

/** How to say that rows are inequalities, for the end of a message. */
export function inequalityFlags({ answering }: ReadOptions): string {
  const flag = answering ? '--answer-rows' : '--rows';
  return `${flag} cdd (b + a.x >= 0), ab (a.x <= b) or qhull (a.x + b <= 0)`;
}

/** The option decides, then what the file has `shown`. Points are a guess, and are announced. */
export function meaningOf(width: number, options: NamedOptions, shown?: RowMeaning): RowMeaning {
  const { name, rows = shown, answering, warn } = options;
  if (rows) return rows;
  if (answering?.kind === 'V') {
    throw new InputError(
      `${name}: the answer to points is inequalities. Say how these rows are meant, with ${inequalityFlags(options)}`,
    );
  }
  if (!answering) {
    warn?.(
      `${name}: the rows are read as points in dimension ${width}. If they are inequalities, give --rows cdd, ab or qhull`,
    );
  }
  return 'points';
}

/** A polyhedron of `count` rows with `width` numbers each, which are made only if they may be. */
export function fromMatrix(
  count: number,
  width: number,
  meaning: RowMeaning,
  rowAt: (index: number) => Row,
): Representation {
  const [kind, dimension] =
    meaning === 'points' ? ['V' as const, width] : ['H' as const, width - 1];
  checkSize(count, dimension);
  const rows = Array.from({ length: count }, (_, i) => AS_CDD_ROW[meaning](rowAt(i)));
  return { kind, dimension, rows, linearity: [] };
}
