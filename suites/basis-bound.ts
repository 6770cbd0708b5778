import { binomial } from '../core/combinatorics.js';
import { homogenise } from '../core/cone.js';
import { dotSign } from '../core/dot-sign.js';
import { rounded } from '../core/integer-row.js';
import { linealitySpace } from '../core/lineality.js';
import { Span } from '../core/linear-algebra.js';
import { transpose } from '../core/lists.js';
import { describedPolytope } from './described-polytope.js';
import { isPolytope } from './shape.js';
import type { Subject } from './subject.js';

/** How many bases an algorithm could meet at most, and how many rows one has. */
export interface BasisBound {
  bases: number;
  size: number;
}

function choices(counts: number[], size: number): BasisBound {
  return { bases: counts.reduce((total, count) => total + binomial(count, size), 0), size };
}

export function basisBound(subject: Subject): BasisBound {
  const { task, input } = subject.testCase;
  if (task === 'arrangement' || task === 'covectors')
    return choices([input.rows.length], input.dimension);
  if (['edges', 'faces', 'completeness'].includes(task) && isPolytope(subject)) {
    const { dimension, vertexCount, facets } = subject.fact(describedPolytope).incidences;
    const [atVertices, onFacets] = [transpose(facets, vertexCount), facets].map((sets) =>
      choices(
        sets.map(({ length }) => length),
        dimension,
      ),
    );
    // Edges are searched among the inequalities. Incidences can be read from either side.
    return task === 'edges' || atVertices.bases < onFacets.bases ? atVertices : onFacets;
  }
  const given = homogenise(input);
  const lineality = linealitySpace(given);
  const rows = given.rows.filter((row) => !lineality.contains(row)).map(rounded);
  const size = new Span(given.size, [...given.linear, ...given.rows]).rank - lineality.rank - 1;
  const normals = homogenise(subject.truth).rows.map(rounded);
  return choices(
    normals.map((y) => rows.filter((row) => dotSign(row, y) === 0).length),
    Math.max(0, size),
  );
}
