// New polytopes from old, with both descriptions in closed form.

import type { Numeric } from '../core/arithmetic/numbers.js';
import {
  combine,
  dot,
  negate,
  primitive,
  sum,
  unit,
  type Vector,
} from '../core/arithmetic/vectors.js';
import { isSubset, range } from '../core/lists.js';
import { refuseIfHuge } from './family.js';
import { fullDimensional, type Polytope } from './polytope.js';

function zeros(count: number): Vector {
  return new Array<bigint>(count).fill(0n);
}

export function product(p: Polytope, q: Polytope): Polytope {
  refuseIfHuge(p.vertices.length * q.vertices.length, p.dimension + q.dimension);
  const both = (left: readonly Vector[], right: readonly Vector[]): Vector[] => [
    ...left.map((row) => [...row, ...zeros(q.dimension)]),
    ...right.map(([b, ...a]) => [b, ...zeros(p.dimension), ...a]),
  ];
  const pair = (u: Vector, [scale, ...v]: Vector): Vector =>
    primitive([...u.map((x) => x * scale), ...v.map((x) => x * u[0])]);
  return {
    dimension: p.dimension + q.dimension,
    vertices: p.vertices.flatMap((u) => q.vertices.map((v) => pair(u, v))),
    facets: both(p.facets, q.facets),
    equations: both(p.equations, q.equations),
  };
}

export function prism(p: Polytope): Polytope {
  const vertices = [
    [1n, 0n],
    [1n, 1n],
  ];
  const facets = [
    [0n, 1n],
    [1n, -1n],
  ];
  return product(p, { dimension: 1, vertices, facets, equations: [] });
}

/** The apex is the new unit vector. */
export function pyramid({ dimension, vertices, facets, equations }: Polytope): Polytope {
  const throughApex = (row: Vector): Vector => [...row, -row[0]];
  return {
    dimension: dimension + 1,
    vertices: [...vertices.map((v) => [...v, 0n]), [1n, ...unit(dimension + 1, dimension)]],
    facets: [...facets.map(throughApex), unit(dimension + 2, dimension + 1)],
    equations: equations.map(throughApex),
  };
}

export function pyramidPoints(base: Numeric[][]): (readonly Numeric[])[] {
  const dimension = base[0].length;
  return [...base.map((point) => [...point, 0n]), unit(dimension + 1, dimension)];
}

/** The apexes stand one above and one below an inner point. */
export function bipyramid({ dimension, vertices, facets, equations }: Polytope): Polytope {
  const centre = primitive(sum(dimension + 1, vertices));
  const sides = [1n, -1n];
  const roof = (row: Vector, side: bigint): Vector =>
    primitive([...row.map((x) => x * centre[0]), -side * dot(row, centre)]);
  return {
    dimension: dimension + 1,
    vertices: [...vertices.map((v) => [...v, 0n]), ...sides.map((s) => [...centre, s * centre[0]])],
    facets: facets.flatMap((row) => sides.map((side) => roof(row, side))),
    equations: equations.map((row) => [...row, 0n]),
  };
}

/** The polar within the affine hull, about an inner point. */
export function polar(polytope: Polytope): Polytope {
  const { dimension, vertices, facets } = fullDimensional(polytope);
  const centre = primitive(sum(dimension + 1, vertices));
  const moved = (v: Vector): Vector =>
    v.map((x, i) => (i === 0 ? x * centre[0] : centre[i] * v[0] - x * centre[0]));
  return {
    dimension,
    vertices: facets.map((row) =>
      primitive([dot(row, centre), ...negate(row.slice(1)).map((a) => a * centre[0])]),
    ),
    facets: vertices.map((v) => primitive(moved(v))),
    equations: [],
  };
}

/** Cuts off the first vertex, halfway to the nearest of the others. */
export function truncation(polytope: Polytope): Polytope {
  const { dimension, facets, equations } = polytope;
  const [tip, ...others] = polytope.vertices;
  const around = facets.filter((row) => dot(row, tip) === 0n);
  const height = sum(dimension + 1, around);
  const lowest = others.reduce((u, v) => (dot(height, u) * v[0] <= dot(height, v) * u[0] ? u : v));
  const cut = combine(2n * lowest[0], height, -dot(height, lowest), unit(dimension + 1, 0));
  const shared = others.map((v) => range(around.length).filter((i) => dot(around[i], v) === 0n));
  const neighbours = others.filter((_, i) =>
    shared.every((rows, j) => i === j || !isSubset(shared[i], rows)),
  );
  // The end of a segment is a facet, and goes with the vertex.
  const kept = others.length === 1 ? facets.filter((row) => !around.includes(row)) : facets;
  return {
    dimension,
    vertices: [...others, ...neighbours.map((v) => combine(dot(cut, v), tip, -dot(cut, tip), v))],
    facets: [...kept, cut],
    equations,
  };
}

export const CONSTRUCTIONS: Readonly<Record<string, (polytope: Polytope) => Polytope>> = {
  pyramid,
  prism,
  bipyramid,
  polar,
  truncation,
};
