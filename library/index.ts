// The public interface. Whatever is exported here is supported in every later release.

import type { HullSolver } from '../algorithms/hull-tasks.js';
import {
  completenessFromCoordinates,
  type GeometricCompleteness,
} from '../algorithms/joswig-ziegler/geometric.js';
import type { CompletenessAnswer } from '../core/answers.js';
import { chooseByName } from '../core/names.js';
import { collect } from '../core/polyhedra/reduction.js';
import type { Kind, Representation } from '../core/polyhedra/representation.js';
import { Counters, type Work } from '../core/work.js';
import { writeCdd } from '../formats/cdd-writer.js';
import { type FileOptions, readPolyhedron } from '../formats/read.js';
import { generate as fromRecipe } from '../generators/recipe.js';
import { BUILT_INS } from '../tasks/built-ins.js';
import type { Implementation } from '../tasks/implementation.js';
import { checked } from './representations.js';

export type { GeometricCompleteness } from '../algorithms/joswig-ziegler/geometric.js';
export type { Lattice } from '../algorithms/kaibel-pfetsch/closure-lattice.js';
export type {
  CompletenessAnswer,
  CovectorsAnswer,
  FacesAnswer,
  RowsAnswer,
} from '../core/answers.js';
export type { Numeric } from '../core/arithmetic/numbers.js';
export { InputError } from '../core/errors.js';
export type { Cocircuits, DescribedPolytope, Incidences } from '../core/polyhedra/incidences.js';
export type { Representation } from '../core/polyhedra/representation.js';
export type { Verdict, Witness } from '../core/verdict.js';
export type { Work } from '../core/work.js';
export { type PolyhedronConstraints, polyhedra } from '../generators/arbitraries.js';
export type { Domain, Implementation } from '../tasks/implementation.js';
export { defineImplementation } from '../tasks/implementation.js';
export { atomicLattice, faceLattice, type LabelledLattice } from './lattices.js';
export { fromInequalities, fromPoints } from './representations.js';
export { question, type VerifyOptions, verify } from './verify.js';

/** The built-in implementation with this name. `hullcheck list` shows them all. */
export function algorithm(name: string): Implementation {
  return chooseByName('algorithm', name, BUILT_INS);
}

/** The minimal other representation. */
export function solve(
  input: Representation,
  options: { algorithm?: string; work?: Work } = {},
): Representation {
  const { facets } = chooseByName(
    'hull algorithm',
    options.algorithm ?? 'auto',
    BUILT_INS.filter((builtIn) => builtIn.facets),
  );
  return collect((facets as HullSolver)(checked(input), options.work ?? new Counters()));
}

/** Whether some points and some inequalities describe the same polytope, and if not, why. */
export function completeness(
  points: Representation,
  inequalities: Representation,
  options: { algorithm?: string; work?: Work } = {},
): GeometricCompleteness {
  const { completeness: decide } = chooseByName(
    'completeness algorithm',
    options.algorithm ?? 'joswig-ziegler',
    BUILT_INS.filter((builtIn) => builtIn.completeness),
  );
  return completenessFromCoordinates(
    checked(points),
    checked(inequalities),
    (minor) => decide?.(minor, options.work ?? new Counters()) as CompletenessAnswer,
  );
}

/** A member of a named family, such as `generate('cyclic', [8, 4], 'V')`. */
export function generate(
  family: string,
  args: readonly number[] = [],
  kind?: Kind,
): Representation {
  return fromRecipe({ words: [family, ...args], kind });
}

/** Reads the text of a file in any format that the command line takes. */
export function parse(text: string, options: Omit<FileOptions, 'answering'> = {}): Representation {
  return readPolyhedron(text.replace(/^\ufeff/, ''), options);
}

/** The text of a cdd file. */
export function format(representation: Representation): string {
  return writeCdd(checked(representation));
}
