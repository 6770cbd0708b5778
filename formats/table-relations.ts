// Tables with a sign before the last column: `1 2 <= 5` is x + 2y <= 5.
import { InputError } from '../core/errors.js';
import type { Representation } from '../core/polyhedra/representation.js';
import type { Cells } from './point-rows.js';
import { isNumeric } from './table-cells.js';

const AT_MOST = /^(?:<=|=<|\u2264)$/;
const AT_LEAST = /^(?:>=|=>|\u2265)$/;
const EQUAL = /^==?$/;
const ANY_INEQUALITY = /[<>]=|=<|[\u2264\u2265]|^[<>]$/;

/** The column of the signs, if there is one. Inequalities in any other form are refused. */
export function relationColumn(body: Cells[], name: string): number | undefined {
  const isRelation = (cell = ''): boolean =>
    [AT_MOST, AT_LEAST, EQUAL].some((sign) => sign.test(cell));
  const isRegular = ({ cells }: Cells): boolean =>
    isRelation(cells.at(-2)) &&
    isNumeric(cells.at(-3) ?? '') &&
    cells.slice(1, -2).every(isNumeric);
  const odd = body.find((row) => !isRegular(row));
  if (!odd) return body[0].cells.length - 2;
  if (!body.some(({ cells }) => cells.some((cell) => ANY_INEQUALITY.test(cell)))) return undefined;
  throw new InputError(
    `${name}:${odd.line}: an inequality is read as its coefficients, then <=, >= or =, then a number, as in "1 -2 <= 5"`,
  );
}

/** From the rows read as `a.x <= b`. */
export function withRelations(atMost: Representation, signs: string[]): Representation {
  return {
    ...atMost,
    rows: atMost.rows.map((row, i) => (AT_LEAST.test(signs[i]) ? row.map((x) => x.neg()) : row)),
    linearity: signs.flatMap((sign, i) => (EQUAL.test(sign) ? [i] : [])),
  };
}
