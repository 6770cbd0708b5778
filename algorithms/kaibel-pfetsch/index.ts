// V. Kaibel and M. E. Pfetsch, "Computing the Face Lattice of a Polytope from its Vertex-Facet
// Incidences", Computational Geometry 23 (2002).
//
// Idea: the faces just above H are the minimal ones among the closures of H with one more vertex.
// Build the Hasse diagram upwards from the empty face, and recognise faces in a face tree.
//
// Cost: O(min(n, m) a f) time for n vertices, m facets, a incidences and f faces, and O(d a f) for
// simple or simplicial polytopes. The depth-first version needs no space in proportion to f.
//
// Departures: all closures above a face come from one sweep over its facets, on bit sets. Tree nodes
// keep their faces, so canonical spanning sets need no further closures. For the k-skeleton it is
// the k-faces that stay out of the queue; section 3.2 says k - 1.

import type { CovectorsAnswer, FacesAnswer } from '../../core/answers.js';
import { membersOf } from '../../core/arithmetic/bits.js';
import { InputError } from '../../core/errors.js';
import type { IndexPair } from '../../core/lists.js';
import { transpose } from '../../core/lists.js';
import type { Cocircuits, DescribedPolytope, Incidences } from '../../core/polyhedra/incidences.js';
import { isAtInfinity } from '../../core/polyhedra/infinity.js';
import type { Work } from '../../core/work.js';
import { depthFirstFaces } from './depth-first.js';
import { type HasseDiagram, hasseDiagram } from './hasse-diagram.js';
import { IncidenceLattice } from './incidence-lattice.js';
import { covectorLattice } from './oriented-matroid.js';
import { SimpleLattice } from './simple-lattice.js';

/** A Hasse diagram in terms of the polytope, whichever side it was computed on. */
export interface FaceLattice {
  dimensions: number[];
  /** Arc k goes from the face `lower[k]` up to `upper[k]`. */
  lower: number[];
  upper: number[];
  /** The labels of section 2.5: the vertices on a face, and the facets that hold it. */
  vertices(face: number): readonly number[];
  facets(face: number): readonly number[];
}

function side(
  Lattice: typeof IncidenceLattice,
  { vertexCount, facets }: Incidences,
  dual: boolean,
  work: Work,
): IncidenceLattice {
  return dual
    ? new Lattice(transpose(facets, vertexCount), facets.length, work)
    : new Lattice(facets, vertexCount, work);
}

function build(
  lattice: IncidenceLattice,
  dual: boolean,
  work: Work,
  topRank?: number,
): FaceLattice {
  const { faces, ranks, lower, upper, atoms } = hasseDiagram(lattice, work, topRank);
  const { words } = lattice;
  const top = ranks[ranks.length - 1];
  const [below, above] = [
    (face: number) => membersOf(atoms, face * words, words),
    (face: number) => faces[face],
  ];
  return dual
    ? {
        dimensions: ranks.map((rank) => top - rank - 1),
        lower: upper,
        upper: lower,
        vertices: above,
        facets: below,
      }
    : {
        dimensions: ranks.map((rank) => rank - 1),
        lower,
        upper,
        vertices: below,
        facets: above,
      };
}

export function faceLattice(incidences: Incidences, work: Work): FaceLattice {
  const dual = incidences.facets.length < incidences.vertexCount;
  return build(side(IncidenceLattice, incidences, dual, work), dual, work);
}

export function simpleFaceLattice(incidences: Incidences, work: Work): FaceLattice {
  const { dimension, vertexCount, facets } = incidences;
  const dual = facets.every(({ length }) => length === dimension);
  if (!dual && transpose(facets, vertexCount).some(({ length }) => length !== dimension)) {
    throw new InputError('this algorithm needs a simple or a simplicial polytope');
  }
  return build(side(SimpleLattice, incidences, dual, work), dual, work);
}

export function skeleton(incidences: Incidences, k: number, work: Work): FaceLattice {
  return build(side(IncidenceLattice, incidences, false, work), false, work, k + 1);
}

export function* arcsOf({
  lower,
  upper,
}: Pick<HasseDiagram<unknown>, 'lower' | 'upper'>): Generator<IndexPair> {
  for (let k = 0; k < lower.length; k++) yield [lower[k], upper[k]];
}

export function facesAnswer(lattice: FaceLattice): FacesAnswer {
  const { dimensions, vertices } = lattice;
  function* faces(): Generator<readonly number[]> {
    for (const face of dimensions.keys()) yield vertices(face);
  }
  return { faces: faces(), arcs: arcsOf(lattice), dimensions };
}

export interface LabelledFace {
  dimension: number;
  vertices: readonly number[];
  facets: readonly number[];
}

export function* labelledFaces(lattice: FaceLattice): Generator<LabelledFace> {
  for (const [face, dimension] of lattice.dimensions.entries())
    yield { dimension, vertices: lattice.vertices(face), facets: lattice.facets(face) };
}

/** Section 3.3. No face is kept once it has been read. */
export function* streamedFaces(incidences: Incidences, work: Work): Generator<LabelledFace> {
  const dual = incidences.facets.length < incidences.vertexCount;
  const lattice = side(IncidenceLattice, incidences, dual, work);
  for (const { holders, atoms, rank } of depthFirstFaces(lattice, work)) {
    yield dual
      ? { dimension: incidences.dimension - rank, vertices: holders, facets: atoms }
      : { dimension: rank - 1, vertices: atoms, facets: holders };
  }
}

/** `dimensions` fills as `faces` is read. */
export function facesWithoutArcs(incidences: Incidences, work: Work): FacesAnswer {
  const dimensions: number[] = [];
  function* faces(): Generator<readonly number[]> {
    for (const { dimension, vertices } of streamedFaces(incidences, work)) {
      dimensions.push(dimension);
      yield vertices;
    }
  }
  return { faces: faces(), dimensions };
}

export function* skeletonEdges(
  { incidences, vertices: generators }: DescribedPolytope,
  work: Work,
): Generator<IndexPair> {
  const { dimensions, vertices } = skeleton(incidences, 1, work);
  for (const [face, dimension] of dimensions.entries()) {
    if (dimension === 1 && !isAtInfinity(generators, vertices(face)))
      yield [vertices(face)[0], vertices(face)[1]];
  }
}

export function covectors(cocircuits: Cocircuits, work: Work): CovectorsAnswer {
  const diagram = hasseDiagram(covectorLattice(cocircuits, work), work);
  return { covectors: diagram.faces, arcs: arcsOf(diagram) };
}
