import { dot, integerRow, type Vector } from '../core/arithmetic/vectors.js';
import { Span } from '../core/linear/linear-algebra.js';
import { pick, range } from '../core/lists.js';
import {
  type Kind,
  type Representation,
  represent,
  splitRows,
  toRow,
} from '../core/polyhedra/representation.js';
import { formOf, type Member, refuseIfHuge } from './family.js';

/** A polytope with both of its minimal descriptions, in homogeneous integer rows. */
export interface Polytope {
  readonly dimension: number;
  readonly vertices: readonly Vector[];
  readonly facets: readonly Vector[];
  readonly equations: readonly Vector[];
}

/** The member must have both forms. Listed points that are no vertices are left out. */
export function polytopeOf(member: Member): Polytope {
  const { plain, linear } = splitRows(formOf(member, 'H'));
  const [facets, equations] = [plain.map(integerRow), linear.map(integerRow)];
  const { dimension } = member;
  const isVertex = (point: Vector): boolean => {
    const tight = facets.filter((facet) => dot(facet, point) === 0n);
    return new Span(dimension + 1, [...equations, ...tight]).rank === dimension;
  };
  const points = formOf(member, 'V').rows.map(integerRow);
  const vertices = points.length === member.vertices ? points : points.filter(isVertex);
  return { dimension, vertices, facets, equations };
}

export function describe(polytope: Polytope, kind: Kind): Representation {
  const { dimension, vertices, facets, equations } = polytope;
  return kind === 'H'
    ? represent(kind, dimension, facets, equations)
    : represent(
        kind,
        dimension,
        vertices.map((vertex) => toRow(kind, vertex)),
      );
}

/** A family member that is built from a full-dimensional polytope when its rows are asked for. */
export function asMember(
  dimension: number,
  vertices: number,
  facets: number,
  build: () => Polytope,
): Member {
  const built = (): Polytope => {
    refuseIfHuge(vertices + facets, dimension);
    return build();
  };
  return {
    dimension,
    vertices,
    facets,
    V: { count: vertices, points: () => describe(built(), 'V').rows.map((row) => row.slice(1)) },
    H: { count: facets, inequalities: () => built().facets },
  };
}

/** The same polytope without the coordinates that its equations determine. */
export function fullDimensional({ dimension, vertices, facets, equations }: Polytope): Polytope {
  // Reversed, so that elimination takes the last coordinates and spares the constant.
  const span = new Span(
    dimension + 1,
    equations.map((row) => row.toReversed()),
  );
  const kept = range(dimension + 1).filter((i) => !span.coordinates.includes(dimension - i));
  return {
    dimension: kept.length - 1,
    vertices: vertices.map((vertex) => pick(vertex, kept)),
    facets: facets.map((facet) => pick(span.remainder(facet.toReversed()).toReversed(), kept)),
    equations: [],
  };
}
