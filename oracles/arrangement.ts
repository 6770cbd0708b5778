// The vertices of an arrangement by their definition, in Fraction: every subset of d hyperplanes.
import { subsets } from '../core/arithmetic/combinatorics.js';
import { formatNumber, parseNumber } from '../core/arithmetic/numbers.js';
import type { Representation, Row } from '../core/polyhedra/representation.js';
import { rowText } from '../core/polyhedra/row-text.js';
import type { Verdict } from '../core/verdict.js';
import { kernel, product } from './elimination.js';
import { compareListing, worst } from './listing.js';

function vertexText(row: Row): string {
  return row.map(formatNumber).join(' ');
}

export function trueVertices({ dimension, rows }: Representation): string[] {
  const vertices = new Set<string>();
  for (const planes of subsets(rows, dimension)) {
    const [meet, ...others] = kernel(dimension + 1, planes);
    if (others.length === 0 && meet[0].n !== 0n)
      vertices.add(vertexText(meet.map((x) => x.div(meet[0]))));
  }
  return [...vertices];
}

/** One of `trueVertices` as a row. */
export function vertexRow(text: string): Row {
  return text.split(' ').map(parseNumber);
}

export function judgeArrangement(
  input: Representation,
  truth: readonly string[],
  points: readonly Row[],
): Verdict {
  const through = (text: string): string =>
    input.rows
      .flatMap((row, i) => (product(row, vertexRow(text)).n === 0n ? [i + 1] : []))
      .join(', ') || 'none';
  return worst(
    compareListing(points.map(vertexText), truth, {
      name: (text) =>
        text.startsWith('0')
          ? `the ray ${rowText('ray', vertexRow(text))}`
          : `the point ${rowText('point', vertexRow(text))}`,
      why: (text) => `it is the only point on the input rows ${through(text)}`,
      whyNot: (text) => `the input rows through it (${through(text)}) do not determine a point`,
    }),
  );
}
