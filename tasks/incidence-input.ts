// What `faces` and the tasks on incidences take from a file: a polytope, or an incidence list.

import { integerRow, unit } from '../core/arithmetic/vectors.js';
import { InputError } from '../core/errors.js';
import { nullspace } from '../core/linear/linear-algebra.js';
import { intersect, isSubset, pick, range, transpose } from '../core/lists.js';
import type { DescribedPolytope, Incidences } from '../core/polyhedra/incidences.js';
import { emptySet, type Representation, represent } from '../core/polyhedra/representation.js';
import type { Source } from '../formats/format.js';
import {
  type IncidenceList,
  looksLikeIncidences,
  readIncidenceList,
} from '../formats/incidence-list.js';
import { readPolyhedron } from '../formats/read.js';
import { describedPolytope } from './facts/described-polytope.js';
import { shapeOf } from './facts/shape.js';
import { Subject } from './facts/subject.js';
import type { InputOptions } from './input-files.js';

export interface IncidenceInput {
  incidences: Incidences;
  /** For a list: the vertex numbers that the file uses. It is not proven to be a polytope's. */
  labels?: number[];
  /** For a polytope: its vertices and its facets, in the order of their numbers. */
  vertices?: Representation;
  facets?: Representation;
}

export function readIncidenceInput(
  source: Source,
  name: string,
  options: InputOptions,
  isList: boolean,
): IncidenceInput {
  const text = typeof source === 'string' ? source : '';
  const isPolytope = options.format ?? options.rows;
  const looks = isList ? 'yes' : isPolytope ? 'no' : looksLikeIncidences(text, name);
  if (looks === 'no') return polytopeIncidences(readPolyhedron(source, { ...options, name }), name);
  try {
    const list = readIncidenceList(text, name);
    const result = { incidences: wholeIncidences(list, name), labels: list.labels };
    if (looks === 'either')
      options.warn?.(
        `${name}: read as an incidence list. If these are points, give --format or --rows`,
      );
    return result;
  } catch (error) {
    if (looks === 'yes' || !(error instanceof InputError)) throw error;
    throw new InputError(
      `${error.message}. If these are points and no incidence list, give --format table, qhull or json, or --rows points`,
    );
  }
}

export function polytopeIncidences(input: Representation, name: string): DescribedPolytope {
  const subject = new Subject({ task: 'faces', input });
  const { bounded, dimension } = subject.fact(shapeOf);
  if (!bounded)
    throw new InputError(
      `${name}: this polyhedron is unbounded, and a face lattice is built for polytopes only`,
    );
  if (dimension >= 1) return subject.fact(describedPolytope);
  const { rows } = input.kind === 'V' ? input : subject.truth;
  const point = rows.filter((row) => row[0].n !== 0n).slice(0, 1);
  // The one facet of a point is the empty face, which 1 >= 0 cuts out.
  const equations = dimension === 0 ? nullspace(input.dimension + 1, [integerRow(point[0])]) : [];
  return {
    facets:
      dimension === 0
        ? {
            ...represent('H', input.dimension, [unit(input.dimension + 1, 0), ...equations]),
            linearity: range(equations.length, 1),
          }
        : emptySet('H', input.dimension),
    incidences: { dimension, vertexCount: dimension + 1, facets: dimension === 0 ? [[]] : [] },
    vertices: {
      ...input,
      kind: 'V',
      rows: point,
      linearity: [],
    },
  };
}

/** Refuses what the algorithms cannot start from: facets within facets, and vertices that are none. */
function wholeIncidences(
  { labels, facets, places, dimension: declared }: IncidenceList,
  name: string,
): Incidences {
  const holders = transpose(facets, labels.length);
  for (const [i, facet] of facets.entries()) {
    const outer =
      facet.length === 0
        ? (i + 1) % facets.length
        : holders[facet[0]].find(
            (k) => k !== i && facets[k].length >= facet.length && isSubset(facet, facets[k]),
          );
    if (outer !== undefined)
      throw new InputError(`${places[i]}: this facet lies within the one at ${places[outer]}`);
  }
  for (const [v, own] of holders.entries()) {
    const other = pick(facets, own)
      .reduce(intersect)
      .find((w) => w !== v);
    if (other !== undefined) {
      throw new InputError(
        `${places[own[0]]}: ${labels[v]} is no vertex, since every facet that holds it also holds ${labels[other]}`,
      );
    }
  }
  // The length of any full chain of faces.
  let dimension = -1;
  for (let face = range(labels.length); face.length > 0; dimension++) {
    const traces = facets
      .map((facet) => intersect(face, facet))
      .filter(({ length }) => length < face.length);
    face = traces.reduce((best, trace) => (trace.length > best.length ? trace : best), []);
  }
  if (dimension < 1 || (declared ?? dimension) !== dimension) {
    throw new InputError(
      `${name}: these are not the facets of a polytope of dimension ${declared ?? '1 or more'}`,
    );
  }
  return { dimension, vertexCount: labels.length, facets };
}
