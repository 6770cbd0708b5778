import { integerRow, unit } from '../../core/arithmetic/vectors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { pick, range } from '../../core/lists.js';
import { adjacency } from '../../core/polyhedra/adjacency.js';
import { type Representation, toRow } from '../../core/polyhedra/representation.js';
import type { Work } from '../../core/work.js';
import { tightSets } from './described-polytope.js';

/** For each row of a minimal answer, the input rows that it is tight on. */
export function incidenceOf(input: Representation, answer: Representation): number[][] {
  return tightSets(answer.rows, input.rows);
}

/**
 * For each row of a minimal answer, the rows that share an edge or a ridge with it. A vertex and a
 * ray are adjacent along an unbounded edge, and two rays when they span a face at infinity.
 * Equations and lines have no neighbours.
 */
export function adjacencyOf(input: Representation, answer: Representation, work: Work): number[][] {
  const linear = new Set(answer.linearity);
  const plain = range(answer.rows.length).filter((i) => !linear.has(i));
  const hasPoint = input.kind === 'V' && input.rows.some((row) => row[0].n !== 0n);
  const given = hasPoint
    ? input.rows
    : [...input.rows, toRow(input.kind, unit(input.dimension + 1, 0))];
  const tight = tightSets(pick(answer.rows, plain), given);
  // Two facets that meet only at infinity, as parallel ones do, share no ridge.
  const meet = (a: number, b: number): boolean =>
    input.kind === 'H' || tight[a].some((row) => given[row][0].n !== 0n && tight[b].includes(row));
  const least = rank(answer.rows.map(integerRow)) - linear.size - 2;
  const result = answer.rows.map((): number[] => []);
  adjacency(tight, least, work).forEach((others, a) => {
    result[plain[a]] = pick(
      plain,
      others.filter((b) => meet(a, b)),
    ).sort((x, y) => x - y);
  });
  return result;
}
