import { exactDecimal, formatNumber, ONE, ZERO } from '../../core/arithmetic/numbers.js';
import { range } from '../../core/lists.js';
import type { Representation, Row } from '../../core/polyhedra/representation.js';
import { negated } from '../row-list.js';
import { pointsOnly, type RowWriter, type Warn } from './writer.js';

/** The headings say what the rows are: points, or `b + a.x >= 0`. */
export const csv: RowWriter = {
  prefersPoints: true,
  lines(polyhedron, warn) {
    const { kind, dimension } = polyhedron;
    const numbered = (letter: string): string[] => range(dimension, 1).map((i) => letter + i);
    const axes =
      dimension === 2 || dimension === 3 ? [...'xyz'].slice(0, dimension) : numbered('x');
    const rows =
      kind === 'H' ? inequalities(polyhedron, warn) : pointsOnly(polyhedron, 'a CSV file');
    const lines = rows.map((row) => row.map((x) => exactDecimal(x) ?? formatNumber(x)).join(','));
    if (lines.some((line) => line.includes('/')))
      warn('numbers that no decimal gives exactly are written as fractions, such as 1/3');
    return [(kind === 'H' ? ['b', ...numbered('a')] : axes).join(',')].concat(lines);
  },
};

function inequalities({ dimension, rows, linearity }: Representation, warn: Warn): Row[] {
  if (rows.length === 0) return [[ONE, ...new Array(dimension).fill(ZERO)]];
  if (linearity.length > 0)
    warn('a CSV file has no equations, so each is written as two opposite inequalities');
  const linear = new Set(linearity);
  return rows.flatMap((row, i) => (linear.has(i) ? [row, negated(row)] : [row]));
}
