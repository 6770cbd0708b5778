import { binomial } from '../../core/arithmetic/combinatorics.js';
import { dotSign } from '../../core/arithmetic/dot-sign.js';
import { rounded } from '../../core/arithmetic/integer-row.js';
import { Span } from '../../core/linear/linear-algebra.js';
import { transpose } from '../../core/lists.js';
import { homogenise } from '../../core/polyhedra/cone.js';
import { linealitySpace } from '../../core/polyhedra/lineality.js';
import { describedPolytope, hasEdges } from './described-polytope.js';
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

export function basesOfHyperplanes({ input }: Subject): BasisBound {
  return choices([input.rows.length], input.dimension);
}

/** Edges are searched among the inequalities. */
export function basesAtVertices(subject: Subject): BasisBound {
  if (!hasEdges(subject)) return basesOfHull(subject);
  const { dimension, vertexCount, facets } = subject.fact(describedPolytope).incidences;
  return choices(
    transpose(facets, vertexCount).map(({ length }) => length),
    dimension,
  );
}

/** Incidences can be read from either side. */
export function basesOnEitherSide(subject: Subject): BasisBound {
  const atVertices = basesAtVertices(subject);
  if (!isPolytope(subject)) return atVertices;
  const { dimension, facets } = subject.fact(describedPolytope).incidences;
  const onFacets = choices(
    facets.map(({ length }) => length),
    dimension,
  );
  return atVertices.bases < onFacets.bases ? atVertices : onFacets;
}

export function basesOfHull(subject: Subject): BasisBound {
  const { input } = subject;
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
