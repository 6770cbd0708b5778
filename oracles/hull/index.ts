// The certificate oracle, after M. Joswig and G. M. Ziegler, "Convex Hulls, Oracles, and Homology",
// sections 3, 4 and 6. It solves no hull problem, and works on the input as it was given.
//
// Input and answer each generate a cone, and the answer is right when its cone is the dual of the
// input's. That is proven in three steps: it lies within the dual (valid), it holds the dual's
// lineality space (equations or lines), and it holds each extreme ray of the dual (complete).
import { decideCompleteness } from '../../algorithms/joswig-ziegler/cheaper-side.js';
import { type Cone, type Homogenised, homogenise } from '../../core/cone.js';
import { linealitySpace } from '../../core/lineality.js';
import { nullspace, rank, Span } from '../../core/linear-algebra.js';
import { pick, range } from '../../core/lists.js';
import { reachesRankModPrime, residues } from '../../core/modular-rank.js';
import { expectAnswerTo, type Representation } from '../../core/representation.js';
import { dot, type Vector } from '../../core/vectors.js';
import { PASS, redundant, type Verdict, wrong } from '../../core/verdict.js';
import { judgeClaimOfEmptiness, judgeHullOfNothing } from './empty-set.js';
import { incidences, type Position } from './incidences.js';
import { needlessRow } from './minimality.js';
import { facetsAround } from './missing-facet.js';
import { mention, missing, violation } from './witnesses.js';

export interface JudgeOptions {
  /** Steps of the completeness proof after which the verdict is `inconclusive`. */
  budget?: number;
}

export const DEFAULT_BUDGET = 2e10;

/** Proves that `answer` is the minimal other representation of `input`, or says why it is not. */
export function judgeHull(
  input: Representation,
  answer: Representation,
  { budget = DEFAULT_BUDGET }: JudgeOptions = {},
): Verdict {
  expectAnswerTo(input, answer);
  if (input.kind === 'V' && input.rows.length === 0) return judgeHullOfNothing(answer);
  if (answer.kind === 'V' && answer.rows.length === 0) return judgeClaimOfEmptiness(input);
  const [given, claim] = [homogenise(input), homogenise(answer)];
  const { size } = given;

  const found = incidences(given, claim);
  if (!found.valid) {
    const inputRow = mention(input, 'input', placeOf(given, found.given));
    return wrong(violation(inputRow, mention(answer, 'answer', placeOf(claim, found.claimed))));
  }

  const span = new Span(size, [...given.linear, ...given.rows]);
  const flat = claim.rows.filter((_, i) => found.tight[i].length === given.rows.length);
  const claimedSpace = linealitySpace({ size, rows: flat, linear: claim.linear });
  const absent = span.complement().find((v) => !claimedSpace.contains(v));
  if (absent) return wrong(missing(input, absent, true));

  const { cone, tight } = withoutLineality(given, found.tight);
  const dimension = span.rank - cone.linear.length - 1;
  const facets = distinctFacets(cone, tight, dimension);
  const sets = pick(tight, [...facets.values()]);
  const result = decideCompleteness(dimension, cone.rows.length, sets, budget);
  if (!result) {
    const reason = `every row is valid, but completeness was not decided in ${budget} steps`;
    return { status: 'inconclusive', reason };
  }
  if (!result.complete) {
    const chain = result.chain.map((face) => pick(cone.rows, face));
    return wrong(missing(input, unlistedFacet(cone, chain, facets, dimension), false));
  }

  const witness = needlessRow({ answer, claim, equations: claimedSpace, tight, facets, cone });
  return witness ? redundant(witness) : PASS;
}

function placeOf(cone: Homogenised, { linear, index }: Position): number | undefined {
  return (linear ? cone.linearAt : cone.rowAt)[index];
}

/** The same cone with a basis of its lineality space as `linear`, and no row from that space. */
function withoutLineality(given: Cone, tight: number[][]): { cone: Cone; tight: number[][] } {
  const { size, rows } = given;
  const degrees = new Int32Array(rows.length);
  for (const set of tight) for (const row of set) degrees[row]++;
  // A row on which some valid functional is positive is not in the lineality space.
  const suspects = rows.filter((_, i) => degrees[i] === tight.length);
  const space = linealitySpace({ size, rows: suspects, linear: given.linear });
  const kept = range(rows.length).filter(
    (i) => degrees[i] < tight.length || !space.contains(rows[i]),
  );
  const cone = { size, rows: pick(rows, kept), linear: nullspace(size, space.complement()) };
  if (kept.length === rows.length) return { cone, tight };
  const renumbered = new Map(kept.map((old, i) => [old, i]));
  return { cone, tight: tight.map((set) => set.flatMap((row) => renumbered.get(row) ?? [])) };
}

/** The first claimed row on each facet of the cone, by the rows that it is tight on. */
function distinctFacets(cone: Cone, tight: number[][], dimension: number): Map<string, number> {
  const [rows, linear] = [cone.rows.map(residues), cone.linear.map(residues)];
  const needed = dimension + linear.length;
  const facets = new Map<string, number>();
  tight.forEach((set, index) => {
    const key = String(set);
    if (set.length < dimension || set.length === rows.length || facets.has(key)) return;
    // A row that is not tight everywhere cannot have a higher rank than a facet.
    if (
      reachesRankModPrime([...linear, ...pick(rows, set)], needed) ||
      rank([...cone.linear, ...pick(cone.rows, set)]) === needed
    ) {
      facets.set(key, index);
    }
  });
  return facets;
}

/** The witness is proven by itself, so a slip in the search cannot become a false alarm. */
function unlistedFacet(
  cone: Cone,
  chain: Vector[][],
  listed: Map<string, number>,
  dimension: number,
): Vector {
  for (const normal of facetsAround(cone, chain)) {
    const values = cone.rows.map((row) => dot(row, normal));
    const set = range(values.length).filter((i) => values[i] === 0n);
    if (
      !listed.has(String(set)) &&
      values.every((value) => value >= 0n) &&
      cone.linear.every((row) => dot(row, normal) === 0n) &&
      rank([...cone.linear, ...pick(cone.rows, set)]) === dimension + cone.linear.length
    ) {
      return normal;
    }
  }
  throw new Error('the pulling complex is open, but no missing facet was found beside it');
}
