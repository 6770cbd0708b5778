import type { Cone } from '../../core/cone.js';
import { dotSign, rounded } from '../../core/dot-sign.js';
import type { Vector } from '../../core/vectors.js';

/** A row or a linear row of a cone, by its position in that list. */
export interface Position {
  linear: boolean;
  index: number;
}

export type Incidences =
  /** For each row of the claim, the rows of the given cone that it is tight on. */
  { valid: true; tight: number[][] } | { valid: false; given: Position; claimed: Position };

/** Whether `claim` lies in the dual of `given`: every pair of rows is multiplied. */
export function incidences(given: Cone, claim: Cone): Incidences {
  const [rows, linear] = [given.rows.map(rounded), given.linear.map(rounded)];
  const tight: number[][] = [];
  const scan = (vector: Vector, claimed: Position): Incidences | undefined => {
    const y = rounded(vector);
    const line = linear.findIndex((row) => dotSign(row, y) !== 0);
    if (line >= 0) return { valid: false, given: { linear: true, index: line }, claimed };
    const zeros: number[] = [];
    for (let index = 0; index < rows.length; index++) {
      const side = dotSign(rows[index], y);
      if (side === 0) zeros.push(index);
      else if (side < 0 || claimed.linear) {
        return { valid: false, given: { linear: false, index }, claimed };
      }
    }
    if (!claimed.linear) tight.push(zeros);
    return undefined;
  };
  for (const isLinear of [true, false]) {
    for (const [index, vector] of (isLinear ? claim.linear : claim.rows).entries()) {
      const conflict = scan(vector, { linear: isLinear, index });
      if (conflict) return conflict;
    }
  }
  return { valid: true, tight };
}
