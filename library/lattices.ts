import { closedSets, type Lattice } from '../algorithms/kaibel-pfetsch/closure-lattice.js';
import {
  arcsOf,
  faceLattice as diagramOf,
  type LabelledFace,
  labelledFaces,
} from '../algorithms/kaibel-pfetsch/index.js';
import { InputError } from '../core/errors.js';
import { readIndices } from '../core/expect.js';
import type { IndexPair } from '../core/lists.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { Counters, type Work } from '../core/work.js';
import { polytopeIncidences } from '../tasks/incidence-input.js';
import { checked } from './representations.js';

export interface LabelledLattice {
  /** The rows that the labels stand for. Any equations follow the facets. */
  vertices: Representation;
  facets: Representation;
  /** Each with the vertices on it and the facets that hold it. */
  faces: LabelledFace[];
  /** `[i, j]` where face i is a facet of face j. */
  arcs: IndexPair[];
}

/** All faces of a polytope, with the empty one and the polytope itself. */
export function faceLattice(input: Representation, options: { work?: Work } = {}): LabelledLattice {
  const { vertices, facets, incidences } = polytopeIncidences(checked(input), 'input');
  const lattice = diagramOf(incidences, options.work ?? new Counters());
  return {
    vertices,
    facets,
    faces: [...labelledFaces(lattice)],
    arcs: [...arcsOf(lattice)],
  };
}

/** The lattice of closed sets. `closure` is given some of the atoms 0 to `count - 1`, ascending. */
export function atomicLattice(
  count: number,
  closure: (atoms: number[]) => Iterable<number>,
  options: { work?: Work } = {},
): Lattice {
  if (!Number.isSafeInteger(count) || count < 0)
    throw new InputError('the number of atoms must be a whole number, and not negative');
  if (typeof closure !== 'function') throw new InputError('the closure must be a function');
  const sortedClosure = (atoms: readonly number[]): number[] => {
    const closed = closure([...atoms]);
    const list =
      typeof closed === 'object' && closed?.[Symbol.iterator] ? [...new Set(closed)] : closed;
    return readIndices(list, count, `the closure of {${atoms}}`).sort((a, b) => a - b);
  };
  return closedSets(count, sortedClosure, options.work ?? new Counters());
}
