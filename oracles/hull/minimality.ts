import type { Rounded } from '../../core/arithmetic/integer-row.js';
import { compareVectors, isZero, unit } from '../../core/arithmetic/vectors.js';
import { Span } from '../../core/linear/linear-algebra.js';
import type { PackedLists } from '../../core/packed-lists.js';
import type { Cone, LazyCone } from '../../core/polyhedra/cone.js';
import type { Representation } from '../../core/polyhedra/representation.js';
import type { Witness } from '../../core/verdict.js';
import { about, mention } from './witnesses.js';

/** An answer that is proven to describe the right set, and what the proof found. */
interface Proven {
  answer: Representation;
  claim: LazyCone<Rounded>;
  /** The span of the true equations or lines. */
  equations: Span;
  /** The input's cone, and the rows of it that each claimed row is tight on. */
  cone: Cone;
  tight: PackedLists;
  /** For each claimed row, the first that is the same facet of that cone, or -1. */
  firsts: Int32Array;
}

export function needlessRow(proven: Proven): Witness | undefined {
  const { answer, claim, equations, cone, tight, firsts } = proven;
  const isH = answer.kind === 'H';
  const span = new Span(claim.size);
  const dependent = claim.linear.findIndex((row) => !span.add(row.exact));
  if (dependent >= 0) {
    const why = `is a combination of the ${isH ? 'equations' : 'lines'} before it`;
    return about('dependent', mention(answer, 'answer', claim.linearAt[dependent]), why);
  }
  const trivial = equations.remainder(unit(claim.size, 0));
  for (let index = 0; index < firsts.length; index++) {
    const first = firsts[index];
    if (first === index) continue;
    const row = claim.row(index).exact;
    // 1 >= 0 makes no difference to an answer, in any disguise.
    if (isH && compareVectors(equations.remainder(row), trivial) === 0) continue;
    const mentioned = mention(answer, 'answer', claim.rowAt[index]);
    if (first >= 0) {
      const earlier = mention(answer, 'answer', claim.rowAt[first]);
      return about('duplicate', mentioned, `repeats ${earlier.text}`);
    }
    if (isZero(row)) return about('implied', mentioned, 'is all zeros');
    if (tight.sizeOf(index) === cone.rows.length) {
      const why = isH
        ? 'holds with equality everywhere, so it belongs among the equations'
        : 'runs along a line, so it belongs among the lines';
      return about('unmarked', mentioned, why);
    }
    const what = isH ? 'no facet' : 'not extreme';
    return about('implied', mentioned, `is ${what}: it follows from the other rows`);
  }
  return undefined;
}
