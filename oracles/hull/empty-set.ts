// Answers in which one side is the empty set, where the duality of cones does not apply.

import { integerRow, isZero, unit, type Vector } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import { type Cone, homogenise } from '../../core/polyhedra/cone.js';
import { type Representation, selectRows } from '../../core/polyhedra/representation.js';
import { someFacet } from '../../core/polyhedra/rotation.js';
import { PASS, redundant, type Verdict, wrong } from '../../core/verdict.js';
import { about, extraPoint, mention, notEmpty } from './witnesses.js';

/** A vertex of the system (modulo its lines), or undefined once it is shown to imply `-1 >= 0`. */
function solution(system: Cone): Vector | undefined {
  return someFacet(system, unit(system.size, 0));
}

export function isEmptySet(source: Representation): boolean {
  return source.kind === 'V' ? source.rows.length === 0 : !solution(homogenise(source));
}

/** The answer is a V-representation with no rows. */
export function judgeClaimOfEmptiness(input: Representation): Verdict {
  const point = solution(homogenise(input));
  return point ? wrong(notEmpty(input, point)) : PASS;
}

/** The input has no points, so the answer must have no solution, and need each row for that. */
export function judgeHullOfNothing(answer: Representation): Verdict {
  const point = solution(homogenise(answer));
  if (point) return wrong(extraPoint(point));
  const all = range(answer.rows.length);
  const spare = all.find((i) => {
    const [first, ...rest] = integerRow(answer.rows[i]);
    if (first > 0n && isZero(rest) && !answer.linearity.includes(i)) return false;
    return !solution(homogenise(selectRows(answer, all.toSpliced(i, 1))));
  });
  if (spare === undefined) return PASS;
  const why = 'is not needed: the other rows already have no solution';
  return redundant(about('implied', mention(answer, 'answer', spare), why));
}
