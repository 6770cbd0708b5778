// The covectors of a configuration of vectors, from the geometry and not from its cocircuits: a
// sign vector is one exactly when an LP finds a functional with those signs.

import { sign } from '../../core/arithmetic/numbers.js';
import { dot, negate, primitive, unit, type Vector } from '../../core/arithmetic/vectors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { locate } from '../../core/linear/lp.js';
import type { IndexPair } from '../../core/lists.js';
import { isBelow } from '../../core/polyhedra/sign-vectors.js';
import type { Verdict } from '../../core/verdict.js';
import { compareListing, worst } from '../listing.js';

export interface TrueCovectors {
  /** Each covector, with a functional that has its signs. */
  functionals: Map<string, Vector>;
  arcs: [string, string][];
}

export function signsOf(vectors: readonly Vector[], functional: Vector): string {
  return vectors.map((v) => '-0+'[sign(dot(v, functional)) + 1]).join('');
}

/** Gordan's alternative: a functional with these signs on the first vectors, if there is one. */
function realise(vectors: readonly Vector[], signs: string): Vector | undefined {
  const size = vectors[0].length;
  const oriented = [...signs].map((s, i) => [
    ...(s === '-' ? negate(vectors[i]) : vectors[i]),
    s === '0' ? 0n : 1n,
  ]);
  const [strict, zero] = [1n, 0n].map((last) => oriented.filter((row) => row[size] === last));
  const found = locate(unit(size + 1, size), strict, zero);
  return found.inside ? undefined : primitive(found.separator.slice(0, size));
}

export function trueCovectors(vectors: readonly Vector[]): TrueCovectors {
  let functionals = new Map<string, Vector>([['', vectors[0].map(() => 0n)]]);
  for (const vector of vectors) {
    const extended = new Map<string, Vector>();
    for (const [signs, functional] of functionals) {
      const own = signsOf([vector], functional);
      extended.set(signs + own, functional);
      // A cell is open in its span, so a hyperplane holds it, misses it, or cuts it in three.
      for (const other of [...'+-0'].filter((s) => s !== own)) {
        const found = realise(vectors, signs + other);
        if (!found) break;
        extended.set(signs + other, found);
      }
    }
    functionals = extended;
  }
  const byRank: string[][] = [];
  for (const signs of functionals.keys()) {
    const zeros = rank(vectors.filter((_, i) => signs[i] === '0'));
    byRank[zeros] ??= [];
    byRank[zeros].push(signs);
  }
  const arcs = byRank.flatMap((uppers, zeros) =>
    (byRank[zeros + 1] ?? []).flatMap((lower) =>
      uppers
        .filter((upper) => isBelow(lower, upper))
        .map((upper): [string, string] => [lower, upper]),
    ),
  );
  return { functionals, arcs };
}

export function judgeCovectors(
  truth: TrueCovectors,
  covectors: readonly string[],
  arcs: readonly IndexPair[],
): Verdict {
  return worst(
    compareListing(covectors, [...truth.functionals.keys()], {
      name: (signs) => `the sign vector ${signs}`,
      why: (signs) => `the rows have these signs on (${truth.functionals.get(signs)?.join(', ')})`,
      whyNot: () => 'the rows have these signs on no vector',
    }),
    compareListing<[string, string]>(
      arcs.map(([lower, upper]) => [covectors[lower], covectors[upper]]),
      truth.arcs,
      {
        name: ([lower, upper]) => `the arc from ${lower} to ${upper}`,
        why: () => 'the second covers the first',
        whyNot: () => 'the second does not cover the first',
      },
    ),
  );
}
