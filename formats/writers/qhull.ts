import { exactDecimal } from '../../core/arithmetic/numbers.js';
import { integerRow } from '../../core/arithmetic/vectors.js';
import { InputError } from '../../core/errors.js';
import type { Representation, Row } from '../../core/polyhedra/representation.js';
import { negated } from '../row-list.js';
import { decimalLines } from './decimals.js';
import { innerPoint } from './inner-point.js';
import { pointsOnly, type RowWriter, type Warn } from './writer.js';

const NAME = 'a Qhull file';

/** Points for `qconvex`, or halfspaces with a point inside for `qhalf`. */
export const qhull: RowWriter = {
  prefersPoints: true,
  lines(polyhedron, warn) {
    const { kind, dimension } = polyhedron;
    if (kind === 'H') return halfspaces(polyhedron, warn);
    const points = decimalLines(pointsOnly(polyhedron, NAME), NAME, warn);
    return matrix(`${dimension} hullcheck`, points, dimension, warn);
  },
};

/** The word after the first number is a comment, and tells the file from a table. */
function matrix(first: string, rows: string[], dimension: number, warn: Warn): string[] {
  if (dimension < 2 || rows.length <= dimension)
    warn('Qhull will not take this file: it needs dimension 2 at least, and more rows than that');
  return [first, String(rows.length)].concat(rows);
}

function halfspaces(polyhedron: Representation, warn: Warn): string[] {
  const { dimension } = polyhedron;
  const inner = innerPoint(polyhedron);
  if (!inner?.isInterior) {
    throw new InputError(
      `the polyhedron is ${inner ? 'flat' : 'empty'}, and Qhull takes halfspaces only with a point strictly inside them`,
    );
  }
  const rows = polyhedron.rows.map(([constant, ...factors]) =>
    inDecimals(negated([...factors, constant])),
  );
  return [`${dimension} 1`, ...decimalLines([inner.point], NAME, warn)].concat(
    matrix(`${dimension + 1} hullcheck`, rows, dimension, warn),
  );
}

/** A positive multiple is the same halfspace, so nothing is rounded. */
function inDecimals(row: Row): string {
  const words = row.map(exactDecimal);
  return (words.includes(undefined) ? integerRow(row) : words).join(' ');
}
