// The faces of a polytope are the intersections of its facets, and the facets of a face are its
// maximal proper intersections with them. This goes down from the polytope by that definition,
// where the algorithms under test go up by closures.
import type { IndexPair } from '../../core/lists.js';
import { distinct, intersect, isSubset, maximal, range, transpose } from '../../core/lists.js';
import type { Incidences } from '../../core/polyhedra/incidences.js';
import { type Verdict, wrong } from '../../core/verdict.js';
import { compareListing, indexList, worst } from '../listing.js';
import { brokenLaws } from './laws.js';

type Face = readonly number[];

export interface ClaimedLattice {
  faces: readonly Face[];
  arcs?: readonly IndexPair[];
  dimensions?: readonly number[];
}

export interface TrueLattice {
  faces: Face[];
  dimensions: number[];
  arcs: IndexPair[];
  /** The place of each face, by its text. */
  places: Map<string, number>;
}

export function trueLattice({ dimension, vertexCount, facets }: Incidences): TrueLattice {
  const top = range(vertexCount);
  const lattice: TrueLattice = {
    faces: [top],
    dimensions: [dimension],
    arcs: [],
    places: new Map([[String(top), 0]]),
  };
  const { faces, dimensions, arcs, places } = lattice;
  const holders = transpose(facets, vertexCount);
  for (const [upper, face] of faces.entries()) {
    const touching = [...new Set(face.flatMap((vertex) => holders[vertex]))];
    const traces = touching
      .map((facet) => intersect(face, facets[facet]))
      .filter(({ length }) => length < face.length);
    for (const facet of face.length === 1 ? [[]] : maximal(traces)) {
      const lower = places.get(String(facet)) ?? faces.push(facet) - 1;
      places.set(String(facet), lower);
      dimensions[lower] = dimensions[upper] - 1;
      arcs.push([lower, upper]);
    }
  }
  return lattice;
}

export function judgeFaces(
  incidences: Incidences,
  truth: TrueLattice,
  claim: ClaimedLattice,
): Verdict {
  const { dimension, vertexCount, facets } = incidences;
  const faces = claim.faces.map((face) => [...new Set(face)].sort((a, b) => a - b));
  const places = faces.map((face) => truth.places.get(String(face)) ?? -1);
  const closure = (set: Face): Face =>
    facets.filter((facet) => isSubset(set, facet)).reduce(intersect, range(vertexCount));
  const listing = compareListing<Face>(faces, truth.faces, {
    name: (face) => `the vertex set ${indexList(face)}`,
    why: (face) =>
      `it is a face of dimension ${truth.dimensions[truth.places.get(String(face)) ?? 0]}`,
    whyNot: (face) => `the facets that hold it meet in ${indexList(closure(face))}`,
  });
  const verdict =
    listing?.status === 'wrong'
      ? listing
      : worst(listing, judgeDimensions(claim, places, truth), judgeArcs(claim, places, truth));

  const uniform = (sets: readonly Face[]): boolean =>
    sets.every(({ length }) => length === dimension);
  const arcs = claim.arcs && distinct(claim.arcs);
  const broken = brokenLaws(
    {
      dimensions: claim.dimensions ?? places.map((place) => truth.dimensions[place] ?? -1),
      lower: arcs?.map(([lower]) => lower),
      upper: arcs?.map(([, upper]) => upper),
    },
    dimension,
    { simplicial: uniform(facets), simple: uniform(transpose(facets, vertexCount)) },
  );
  if (broken.length === 0 || verdict.status === 'redundant') return verdict;
  if (verdict.status !== 'wrong')
    throw new Error(`a lattice that was accepted breaks ${broken.join(' and ')}`);
  return wrong({
    ...verdict.witness,
    message: `${verdict.witness.message}. The answer also breaks ${broken.join(' and ')}`,
  });
}

function judgeDimensions(
  { dimensions }: ClaimedLattice,
  places: number[],
  truth: TrueLattice,
): Verdict | undefined {
  const i = dimensions?.findIndex((claimed, k) => claimed !== truth.dimensions[places[k]]) ?? -1;
  if (i < 0) return undefined;
  const message = `the face ${indexList(truth.faces[places[i]])} has dimension ${truth.dimensions[places[i]]}, not ${dimensions?.[i]}`;
  return wrong({ type: 'dimension', message });
}

function judgeArcs(
  { arcs }: ClaimedLattice,
  places: number[],
  truth: TrueLattice,
): Verdict | undefined {
  if (!arcs) return undefined;
  return compareListing<IndexPair>(
    arcs.map(([lower, upper]) => [places[lower], places[upper]]),
    truth.arcs,
    {
      name: ([lower, upper]) =>
        `the arc from ${indexList(truth.faces[lower])} to ${indexList(truth.faces[upper])}`,
      why: () => 'the first is a facet of the second',
      whyNot: () => 'the first is no facet of the second',
    },
  );
}
