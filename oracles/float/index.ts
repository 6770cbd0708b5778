// The oracles for rounded answers. Each takes the verdict of the exact oracle first, and then
// proves a bound on how far the answer is from the right one. docs/proof.md has the theorems.

import { integerRow } from '../../core/arithmetic/vectors.js';
import type { Representation, Row } from '../../core/polyhedra/representation.js';
import { rowCount } from '../../core/polyhedra/stored-rows.js';
import type { Verdict } from '../../core/verdict.js';
import { judgeScatter } from './arrangement.js';
import { Frame, type Precision } from './frame.js';
import { judgeGenerators } from './generators.js';
import { judgeInequalities } from './inequalities.js';
import { judgeSurface, type Surface } from './mesh/index.js';
import { Solid } from './solid.js';

export type { Precision };

/** A question and its proven answer, which is asked for only where it is needed. */
export interface Reference {
  readonly input: Representation;
  readonly truth: Representation;
}

/** Undefined for the empty set. */
export function solidOf({ input, truth }: Reference, precision: Precision): Solid | undefined {
  return rowCount(input.kind === 'V' ? input : truth) > 0
    ? new Solid(input, truth, precision)
    : undefined;
}

/** `exact` is what the exact oracle says of the answer, here and below. */
export function judgeRoundedRows(
  reference: Reference,
  precision: Precision,
  answer: Representation,
  exact: Verdict,
): Verdict {
  if (exact.status === 'inconclusive') return exact;
  const solid = solidOf(
    exact.status === 'pass' ? { input: reference.input, truth: answer } : reference,
    precision,
  );
  // Emptiness is not a matter of degree.
  if (!solid || (answer.kind === 'V' && rowCount(answer) === 0))
    return unmeasured(exact, solid?.frame);
  return measured(exact, solid.frame, () =>
    answer.kind === 'V' ? judgeGenerators(solid, answer) : judgeInequalities(solid, answer),
  );
}

/** The reference is a full-dimensional polytope. */
export function judgeRoundedMesh(
  reference: Reference,
  precision: Precision,
  surface: Surface,
  exact: Verdict,
): Verdict {
  const solid = solidOf(reference, precision);
  if (!solid || surface.cells.length === 0) return unmeasured(exact, solid?.frame);
  return measured(exact, solid.frame, () => judgeSurface(solid, surface, exact));
}

export function judgeRoundedArrangement(
  vertices: readonly Row[],
  precision: Precision,
  answer: Representation,
  exact: Verdict,
): Verdict {
  const truth = vertices.map(integerRow);
  const frame = truth.length > 0 ? new Frame(truth, precision) : undefined;
  if (!frame || answer.rows.length === 0) return unmeasured(exact, frame);
  return measured(exact, frame, () => judgeScatter(truth, frame, answer));
}

/** The exact verdict stands. The right set has the error 0. */
function unmeasured(exact: Verdict, frame: Frame | undefined): Verdict {
  const allowed = frame?.isMeasurable ? frame.allowed.distance : 0;
  if (exact.status === 'wrong') return { ...exact, allowed };
  return exact.status === 'pass' || exact.status === 'redundant'
    ? { ...exact, error: 0, allowed, measure: 'distance' }
    : exact;
}

function measured(exact: Verdict, frame: Frame, judge: () => Verdict): Verdict {
  if (exact.status !== 'wrong' && exact.status !== 'redundant') return unmeasured(exact, frame);
  if (!frame.isMeasurable) {
    const reason =
      'the answer is not exact, and the vertices are too large or too small to measure its error';
    return exact.status === 'wrong' ? { status: 'inconclusive', reason } : unmeasured(exact, frame);
  }
  const verdict = judge();
  if (exact.status === 'redundant' && verdict.status !== 'pass') return unmeasured(exact, frame);
  return verdict.status === 'wrong' ? { allowed: frame.allowed.distance, ...verdict } : verdict;
}
