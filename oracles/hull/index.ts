// The certificate oracle, after M. Joswig and G. M. Ziegler, "Convex Hulls, Oracles, and Homology",
// sections 3, 4 and 6. It solves no hull problem, and works on the input as it was given.
//
// Input and answer each generate a cone, and the answer is right when its cone is the dual of the
// input's. That is proven in three steps: it lies within the dual (valid), it holds the dual's
// lineality space (equations or lines), and it holds each extreme ray of the dual (complete).

import { type Rounded, rounded } from '../../core/arithmetic/integer-row.js';
import type { Vector } from '../../core/arithmetic/vectors.js';
import { nullspace, Span } from '../../core/linear/linear-algebra.js';
import { pick, range } from '../../core/lists.js';
import { PackedLists } from '../../core/packed-lists.js';
import {
  type Cone,
  homogeniseAs,
  homogeniseLazily,
  type LazyCone,
} from '../../core/polyhedra/cone.js';
import { linealitySpace } from '../../core/polyhedra/lineality.js';
import { expectAnswerTo, type Representation } from '../../core/polyhedra/representation.js';
import { rowCount } from '../../core/polyhedra/stored-rows.js';
import { PASS, redundant, type Verdict, wrong } from '../../core/verdict.js';
import { AS_GIVEN, type Numbering } from '../listing.js';
import { findMissingFacet } from './completeness.js';
import { distinctFacets } from './distinct-facets.js';
import { judgeClaimOfEmptiness, judgeHullOfNothing } from './empty-set.js';
import { incidences, type Position } from './incidences.js';
import { needlessRow } from './minimality.js';
import { mention, missing, violation } from './witnesses.js';

export interface JudgeOptions {
  /** Steps of the completeness proof after which the verdict is `inconclusive`. */
  budget?: number;
  /** What a witness calls the rows of the input, if others were left out. */
  numbering?: Numbering;
}

export const DEFAULT_BUDGET = 2e10;

/** Proves that `answer` is the minimal other representation of `input`, or says why it is not. */
export function judgeHull(
  input: Representation,
  answer: Representation,
  { budget = DEFAULT_BUDGET, numbering = AS_GIVEN }: JudgeOptions = {},
): Verdict {
  expectAnswerTo(input, answer);
  if (input.kind === 'V' && rowCount(input) === 0) return judgeHullOfNothing(answer);
  if (answer.kind === 'V' && rowCount(answer) === 0) return judgeClaimOfEmptiness(input);
  const [given, claim] = [homogeniseAs(input, rounded), homogeniseLazily(answer, rounded)];
  const { size } = given;

  const found = incidences(given, claim);
  if (!found.valid) {
    const inputRow = mention(input, 'input', placeOf(given, found.given), undefined, numbering);
    return wrong(violation(inputRow, mention(answer, 'answer', placeOf(claim, found.claimed))));
  }

  const exact = (rows: readonly Rounded[]): Vector[] => rows.map((row) => row.exact);
  const whole = { size, rows: exact(given.rows), linear: exact(given.linear) };
  const span = new Span(size, [...whole.linear, ...whole.rows]);
  const flat = found.tight.withSize((count) => count === given.rows.length).map(claim.row);
  const claimedSpace = linealitySpace({ size, rows: exact(flat), linear: exact(claim.linear) });
  const absent = span.complement().find((v) => !claimedSpace.contains(v));
  if (absent) return wrong(missing(input, absent, true));

  const { cone, tight } = withoutLineality(whole, found.tight);
  const dimension = span.rank - cone.linear.length - 1;
  const { sets, firsts, closed } = distinctFacets(cone, tight, dimension);
  const result = closed ? {} : findMissingFacet(cone, dimension, sets, budget);
  if (!result) {
    const reason = `every row is valid, but completeness was not decided in ${budget} steps`;
    return { status: 'inconclusive', reason };
  }
  if (result.missing) return wrong(missing(input, result.missing, false, numbering));

  const witness = needlessRow({ answer, claim, equations: claimedSpace, tight, firsts, cone });
  return witness ? redundant(witness) : PASS;
}

function placeOf(
  cone: Omit<LazyCone<Rounded>, 'row'>,
  { linear, index }: Position,
): number | undefined {
  return (linear ? cone.linearAt : cone.rowAt)[index];
}

/** The same cone with a basis of its lineality space as `linear`, and no row from that space. */
function withoutLineality(given: Cone, tight: PackedLists): { cone: Cone; tight: PackedLists } {
  const { size, rows } = given;
  const degrees = new Int32Array(rows.length);
  const members = tight.flat();
  for (let k = 0; k < members.length; k++) degrees[members[k]]++;
  // A row on which some valid functional is positive is not in the lineality space.
  const suspects = rows.filter((_, i) => degrees[i] === tight.count);
  const space = linealitySpace({ size, rows: suspects, linear: given.linear });
  const kept = range(rows.length).filter(
    (i) => degrees[i] < tight.count || !space.contains(rows[i]),
  );
  const cone = { size, rows: pick(rows, kept), linear: nullspace(size, space.complement()) };
  if (kept.length === rows.length) return { cone, tight };
  const renumbered = new Map(kept.map((old, i) => [old, i]));
  const sets = tight.toArrays().map((set) => set.flatMap((row) => renumbered.get(row) ?? []));
  return { cone, tight: PackedLists.of(sets) };
}
