// The plain way to do each task for which the papers give one algorithm: try everything, and keep
// a set of what has been seen.

import type { CovectorsAnswer, FacesAnswer } from '../../core/answers.js';
import { subsets } from '../../core/arithmetic/combinatorics.js';
import { integerRow, negate, type Vector } from '../../core/arithmetic/vectors.js';
import { nullspace } from '../../core/linear/linear-algebra.js';
import type { IndexPair } from '../../core/lists.js';
import { intersect, isSubset, range } from '../../core/lists.js';
import type { Cocircuits, Incidences } from '../../core/polyhedra/incidences.js';
import type { Representation } from '../../core/polyhedra/representation.js';
import { compose, isBelow } from '../../core/polyhedra/sign-vectors.js';
import type { Work } from '../../core/work.js';

export function* naiveArrangement(
  { dimension, rows }: Representation,
  work: Work,
): Generator<Vector> {
  const seen = new Set<string>();
  for (const planes of subsets(rows.map(integerRow), dimension)) {
    work.count('subsets');
    const [meet, ...others] = nullspace(dimension + 1, planes);
    if (others.length > 0 || meet[0] === 0n) continue;
    const vertex = meet[0] > 0n ? meet : negate(meet);
    if (!seen.has(String(vertex))) yield vertex;
    seen.add(String(vertex));
  }
}

/** All that comes from `start` by combining with generators, again and again. */
function generated<T>(start: T, generators: readonly T[], combine: (a: T, b: T) => T): T[] {
  const found = new Map([[String(start), start]]);
  for (const item of found.values()) {
    for (const next of generators.map((generator) => combine(item, generator)))
      found.set(String(next), next);
  }
  return [...found.values()];
}

/** The covering pairs of items that are sorted from small to large, by comparing all pairs. */
function* covers<T>(
  items: readonly T[],
  below: (a: T, b: T) => boolean,
  work: Work,
): Generator<IndexPair> {
  for (const [i, item] of items.entries()) {
    const found: T[] = [];
    work.count('comparisons', items.length - i - 1);
    for (let j = i + 1; j < items.length; j++) {
      if (!below(item, items[j]) || found.some((cover) => below(cover, items[j]))) continue;
      found.push(items[j]);
      yield [i, j];
    }
  }
}

export function naiveFaces({ vertexCount, facets }: Incidences, work: Work): FacesAnswer {
  const faces = generated<readonly number[]>(range(vertexCount), facets, intersect).sort(
    (a, b) => a.length - b.length,
  );
  return { faces, arcs: covers(faces, isSubset, work) };
}

export function naiveCovectors({ size, cocircuits }: Cocircuits, work: Work): CovectorsAnswer {
  const support = (covector: string): number => covector.replaceAll('0', '').length;
  const covectors = generated('0'.repeat(size), cocircuits, compose).sort(
    (a, b) => support(a) - support(b),
  );
  return { covectors, arcs: covers(covectors, isBelow, work) };
}
