import { binomial, factorial, subsets } from '../../core/arithmetic/combinatorics.js';
import { numerator, ZERO } from '../../core/arithmetic/numbers.js';
import { integerRow } from '../../core/arithmetic/vectors.js';
import type { Restrictions } from '../../core/domain.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { reachesRankModPrime, residues } from '../../core/linear/modular-rank.js';
import { distinct, pick, range, transpose } from '../../core/lists.js';
import {
  type Arithmetic,
  holdsExactly,
  isInexact,
  keepsInRange,
} from '../../core/polyhedra/number-types.js';
import { rowKey } from '../../core/polyhedra/representation.js';
import { arePoints } from '../../core/polyhedra/stored-rows.js';
import { basesOfHull } from './basis-bound.js';
import { describedPolytope } from './described-polytope.js';
import { isPolytope, shapeOf } from './shape.js';
import type { Subject } from './subject.js';

/** General position is tested subset by subset, and not claimed for inputs with more than this. */
const MOST_SUBSETS = 100_000;

type Test = (subject: Subject, setting: number, basisBound: typeof basesOfHull) => boolean;

/** In the order of their cost. Each says whether the subject meets the restriction. */
const TESTS: Record<
  Exclude<keyof Restrictions, keyof Arithmetic | 'orientation' | 'unboundedEdges'>,
  Test
> = {
  minDimension: ({ input }, least) => input.dimension >= least,
  maxDimension: ({ input }, most) => input.dimension <= most,
  minRows: ({ input }, least) => input.rows.length >= least,
  maxRows: ({ input }, most) => input.rows.length <= most,
  integerBits: ({ input }, bits) =>
    input.rows
      .flat()
      .every((x) => x.d === 1n && BigInt.asIntN(bits, numerator(x)) === numerator(x)),
  bounded: (subject) =>
    subject.input.kind === 'V' ? arePoints(subject.input) : subject.fact(shapeOf).bounded,
  pointed: (subject) =>
    (subject.input.kind === 'H' || subject.input.linearity.length === 0) &&
    subject.fact(shapeOf).pointed,
  distinctPoints: ({ input }) => distinct(input.rows, rowKey).length === input.rows.length,
  nonEmpty: (subject) => subject.fact(shapeOf).dimension >= 0,
  fullDimensional: (subject) =>
    (subject.input.kind === 'V' || subject.input.linearity.length === 0) &&
    subject.fact(shapeOf).dimension === subject.input.dimension,
  originInside(subject) {
    const { rows, linearity } = subject.input.kind === 'H' ? subject.input : subject.truth;
    return (
      linearity.length === 0 &&
      rows.every((row) => row[0].gt(ZERO) || row.every(({ n }) => n === 0n))
    );
  },
  generalPosition: (subject) => subject.fact(inGeneralPosition),
  maxOutputRows: ({ truth }, most) => truth.rows.length <= most,
  maxBases: (subject, most, basisBound) => subject.fact(basisBound).bases <= most,
  maxFlags(subject, most, basisBound) {
    const { bases, size } = subject.fact(basisBound);
    return bases * factorial(size) <= most;
  },
  simpleOrSimplicial(subject) {
    if (!isPolytope(subject)) return false;
    const { dimension, vertexCount, facets } = subject.fact(describedPolytope).incidences;
    return [facets, transpose(facets, vertexCount)].some((sets) =>
      sets.every(({ length }) => length === dimension),
    );
  },
};

/** The restriction that the subject does not meet, if there is one. */
export function unmetRestriction(
  subject: Subject,
  restrictions: Restrictions,
  { bases = basesOfHull, isLifted = false, isBoundedUnasked = false } = {},
): string | undefined {
  const { input } = subject;
  if (isInexact(restrictions)) {
    if (!holdsExactly(input, restrictions)) return 'arithmetic';
    if (!keepsInRange(input, restrictions, isLifted))
      return 'arithmetic: determinants overflow or underflow';
  }
  if (isBoundedUnasked && !restrictions.unboundedEdges && !TESTS.bounded(subject, 1, bases))
    return 'bounded, since it does not say unboundedEdges';
  return Object.entries(TESTS).find(([key, test]) => {
    const setting = restrictions[key as keyof Restrictions];
    return setting && !test(subject, Number(setting), bases);
  })?.[0];
}

function inGeneralPosition({ input }: Subject): boolean {
  const rows = input.rows.map(integerRow);
  const reduced = rows.map(residues);
  const size = Math.min(rows.length, input.dimension + 1);
  if (binomial(rows.length, size) > MOST_SUBSETS) return false;
  for (const chosen of subsets(range(rows.length), size)) {
    if (!reachesRankModPrime(pick(reduced, chosen), size) && rank(pick(rows, chosen)) < size)
      return false;
  }
  return true;
}
