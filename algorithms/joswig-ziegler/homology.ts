// Algorithm A: a minor is complete exactly when its crosscut complex has reduced homology over Z2
// in dimension d - 1 (Theorem 5.1).
import { subsets } from '../../core/arithmetic/combinatorics.js';
import { distinct, transpose } from '../../core/lists.js';
import type { Incidences } from '../../core/polyhedra/incidences.js';
import type { Work } from '../../core/work.js';

type Sets = readonly (readonly number[])[];

export function completenessViaHomology(
  { dimension, vertexCount, facets }: Incidences,
  work: Work,
): boolean {
  const widest = (sets: Sets): number =>
    sets.reduce((most, { length }) => Math.max(most, length), 0);
  const columns = transpose(facets, vertexCount);
  const rows = widest(columns) < widest(facets) ? columns : facets;
  const simplices = (size: number): number[][] =>
    distinct(rows.flatMap((row) => [...subsets(row, size)]));
  const [chains, fillings] = [simplices(dimension), simplices(dimension + 1)];
  work.count('simplices', chains.length + fillings.length);
  return chains.length - boundaryRank(chains, work) > boundaryRank(fillings, work);
}

/** Gaussian elimination over Z2, on columns held as ascending lists of their rows. */
function boundaryRank(simplices: Sets, work: Work): number {
  const numbers = new Map<string, number>();
  const numberOf = (face: readonly number[]): number => {
    const key = String(face);
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) as number;
  };
  const byLastRow = new Map<number | undefined, number[]>();
  for (const simplex of simplices) {
    let column = simplex.map((_, i) => numberOf(simplex.toSpliced(i, 1))).sort((a, b) => a - b);
    for (let other = byLastRow.get(column.at(-1)); other; other = byLastRow.get(column.at(-1))) {
      work.count('column additions');
      column = symmetricDifference(column, other);
    }
    if (column.length > 0) byLastRow.set(column.at(-1), column);
  }
  return byLastRow.size;
}

function symmetricDifference(a: number[], b: number[]): number[] {
  const merged = [...a, ...b].sort((x, y) => x - y);
  return merged.filter((x, i) => x !== merged[i - 1] && x !== merged[i + 1]);
}
