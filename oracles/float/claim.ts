import { compareVectors, isZero, type Vector } from '../../core/arithmetic/vectors.js';
import { homogenise } from '../../core/polyhedra/cone.js';
import type { Representation } from '../../core/polyhedra/representation.js';
import type { Mention } from '../hull/witnesses.js';
import { answerRow } from '../places.js';
import { cosine, directionOf, orthogonalPart, unitVector } from './metric.js';

export interface Listed {
  row: Vector;
  /** Its place in the answer. An implied row has none. */
  index: number | undefined;
  /** How a witness should say that the row is not as it was given, if it is not. */
  change?: string;
}

/**
 * The same set as the answer, written as a `Solid` is. Otherwise a row that is nearly parallel to
 * an equation could cut the set in half, and still be near to all of it.
 */
export interface Claim {
  /** Equations or lines, orthogonal to each other. */
  linear: Listed[];
  /** Points as they are, and inequalities and rays orthogonal to the linear rows. */
  plain: Listed[];
  /** Rows, as they were given, that have no direction but that of the linear rows before them. */
  idle: (Listed & { isLinear: boolean })[];
}

export function mentionOf(answer: Representation, { index, change }: Listed): Mention {
  const plain = answerRow(answer, index);
  return change ? { ...plain, text: `${plain.text}, ${change},` } : plain;
}

export function claimOf(answer: Representation, roundoff: number): Claim {
  const cone = homogenise(answer);
  const claim: Claim = { linear: [], plain: [], idle: [] };
  const change = `taken with the ${answer.kind === 'H' ? 'equations' : 'lines'} of the answer`;
  const add = (given: Vector, index: number | undefined, isLinear: boolean): void => {
    const isPoint = answer.kind === 'V' && given[0] > 0n;
    const row = isPoint
      ? given
      : orthogonalPart(
          given,
          claim.linear.map(({ row }) => row),
        );
    if (!isPoint && isNoise(row, given, roundoff)) claim.idle.push({ row: given, index, isLinear });
    else
      (isLinear ? claim.linear : claim.plain).push({
        row,
        index,
        ...(compareVectors(row, given) !== 0 && { change }),
      });
  };
  for (const [i, row] of cone.linear.entries()) add(row, cone.linearAt[i], true);
  for (const [i, row] of cone.rows.entries()) add(row, cone.rowAt[i], false);
  return claim;
}

/** Whether what is left of a row's direction is, entry by entry, no more than its own rounding. */
function isNoise(rest: Vector, given: Vector, roundoff: number): boolean {
  if (isZero(directionOf(rest))) return true;
  if (rest === given) return false;
  const [share, whole] = [cosine(rest, given), unitVector(given)];
  const noise = Math.min(4 * roundoff, 2 ** -10);
  return unitVector(rest).every((x, i) => Math.abs(share * x) <= noise * Math.abs(whole[i]));
}
