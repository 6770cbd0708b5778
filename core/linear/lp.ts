// Exact linear programming. Results are checked against their certificates before they are
// returned, so no verdict rests on the simplex code being right.
import type Fraction from 'fraction.js';
import { ratio } from '../arithmetic/numbers.js';
import { compareVectors, dot, negate, primitive, sum, type Vector } from '../arithmetic/vectors.js';
import { simplex } from './simplex.js';

export type Membership =
  /** The positive `multiple` of the target is this combination of the rows, modulo `linear`. */
  | { inside: true; weights: Vector; multiple: bigint }
  /** Nonnegative on the rows, zero on `linear`, negative on the target. */
  | { inside: false; separator: Vector };

/** Farkas' lemma: whether `target` lies in cone(rows) + span(linear), with a proof either way. */
export function locate(
  target: Vector,
  rows: readonly Vector[],
  linear: readonly Vector[] = [],
): Membership {
  const columns = [...rows, ...linear, ...linear.map(negate)];
  const result = simplex(columns, target);
  if (result.status === 'infeasible') {
    const separator = primitive(result.separator);
    certify(dot(separator, target) < 0n && columns.every((v) => dot(separator, v) >= 0n));
    return { inside: false, separator };
  }
  certify(result.status === 'optimal' && combines(columns, result, target));
  return {
    inside: true,
    weights: result.weights.slice(0, rows.length),
    multiple: result.denominator,
  };
}

/**
 * Maximises `objective . x` subject to `b + a . x >= 0` for each row `[b, ...a]`. Returns the
 * optimal point in homogeneous form, or undefined if the program is infeasible or unbounded.
 * `weights` are the rows' dual values, up to a positive factor.
 */
export function maximize(
  objective: Vector,
  rows: readonly Vector[],
): { value: Fraction; point: Vector; weights: Vector } | undefined {
  const [columns, costs] = [rows.map((row) => row.slice(1)), rows.map((row) => row[0])];
  const dual = simplex(columns, negate(objective), costs);
  if (dual.status !== 'optimal') return undefined;
  const point = [dual.denominator, ...negate(dual.prices)];
  const value = dot(objective, point.slice(1));
  certify(rows.every((row) => dot(row, point) >= 0n));
  certify(combines(columns, dual, negate(objective)) && dot(costs, dual.weights) === value);
  return { value: ratio(value, dual.denominator), point: primitive(point), weights: dual.weights };
}

function combines(
  columns: readonly Vector[],
  { weights, denominator }: { weights: Vector; denominator: bigint },
  target: Vector,
): boolean {
  const scaled = target.map((x) => x * denominator);
  const total = sum(target.length, columns, weights);
  return denominator > 0n && weights.every((w) => w >= 0n) && compareVectors(total, scaled) === 0;
}

function certify(holds: boolean): asserts holds {
  if (!holds) throw new Error('the simplex method returned a certificate that does not hold');
}
