// What the classes start from. One matrix serves both forms: vectors p that surround the origin
// are the points p of one polytope, and the inequalities 1 + p.x >= 0 of another.

import { ratio } from '../../core/arithmetic/numbers.js';
import { isZero, negate, sum, type Vector } from '../../core/arithmetic/vectors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { range } from '../../core/lists.js';
import {
  type Kind,
  type Representation,
  type Row,
  represent,
} from '../../core/polyhedra/representation.js';
import type { Dice } from '../dice.js';
import type { Aim } from '../input-class.js';
import { moveAbout, reflect, shuffleRows, skew } from '../transformations.js';

export function asRow(v: Vector): Row {
  return v.map((x) => ratio(x));
}

export function nonzero(dice: Dice, length: number, bound: number): Vector {
  for (;;) {
    const v = dice.vector(length, bound);
    if (!isZero(v)) return v;
  }
}

/** `dimension + 1` vectors with the origin in their interior, and `extra` more. */
export function surrounding(dice: Dice, dimension: number, bound: number, extra: number): Vector[] {
  for (;;) {
    const basis = range(dimension).map(() => dice.vector(dimension, bound));
    if (rank(basis) < dimension) continue;
    const others = range(extra).map(() => dice.vector(dimension, bound));
    return [...basis, negate(sum(dimension, basis)), ...others];
  }
}

export function fromVectors(kind: Kind, vectors: readonly Vector[]): Representation {
  return represent(
    kind,
    vectors[0].length,
    vectors.map((v) => [1n, ...v]),
  );
}

/** A full-dimensional polytope around the origin. */
export function centred(dice: Dice, kind: Kind, dimension: number, bound = 5): Representation {
  const extra = dice.int(0, dimension > 4 ? 3 : 5);
  return fromVectors(kind, surrounding(dice, dimension, bound, extra));
}

/** Hides how an input was made: off the origin and off the axes more often than not. */
export function disguise(source: Representation, dice: Dice): Representation {
  const reflected = reflect(source, dice);
  const skewed = dice.oneIn(3) ? reflected : skew(reflected, dice);
  return shuffleRows(dice.oneIn(4) ? skewed : moveAbout(skewed, dice), dice);
}

/** Adds coordinates that are zero in every row: V rows then lie flat, and H rows gain lines. */
export function padded(source: Representation, dimension: number): Representation {
  const zeros = asRow(new Array<bigint>(dimension - source.dimension).fill(0n));
  return { ...source, dimension, rows: source.rows.map((row) => [...row, ...zeros]) };
}

export type InTurn = <T>(choices: readonly T[]) => T;

/** Goes through choices round by round, so that a short check leaves none of them to chance. */
export function turns(dice: Dice, { round = dice.int(0, 59) }: Aim = {}): InTurn {
  return (choices) => choices[round % choices.length];
}
