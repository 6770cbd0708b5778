// Points that satisfy a system of inequalities, for witnesses that can be checked by hand.
import { formatNumber } from '../core/arithmetic/numbers.js';
import { combine, dot, negate, unit, type Vector } from '../core/arithmetic/vectors.js';
import { locate } from '../core/linear/lp.js';
import type { Cone } from '../core/polyhedra/cone.js';
import { type Role, toRow } from '../core/polyhedra/representation.js';
import { rowText } from '../core/polyhedra/row-text.js';
import type { Mention } from './hull/witnesses.js';

/** Undefined if the system implies -1 >= 0. */
export function solutionOf({ size, rows, linear }: Cone): Vector | undefined {
  const found = locate(negate(unit(size, 0)), rows, linear);
  return found.inside ? undefined : found.separator;
}

/** `way` is a point that violates the row, or a ray that leads from the solution to one. */
export function pointBeyond(row: Vector, way: Vector, solution: Vector): Vector {
  if (way[0] > 0n) return way;
  const height = dot(row, solution);
  return height < 0n ? solution : combine(1n, solution, height / -dot(row, way) + 1n, way);
}

/** A row that stands in neither the input nor the answer, with its exact numbers. */
export function mentionVector(role: Role, v: Vector): Mention {
  const row = toRow(role === 'point' ? 'V' : 'H', v);
  const cited = { role, values: row.map(formatNumber) };
  return { role, row, text: `the ${role} ${rowText(role, row)}`, cited };
}
