// The public interface. Whatever is exported here is supported in every later release.
import type { HullSolver } from '../algorithms/hull-tasks.js';
import { BUILT_INS } from '../algorithms/index.js';
import { writeCdd } from '../core/formats/cdd-writer.js';
import type { ReadOptions } from '../core/formats/options.js';
import { readPolyhedron } from '../core/formats/read.js';
import type { Implementation } from '../core/implementation.js';
import { chooseByName } from '../core/names.js';
import { collect } from '../core/reduction.js';
import type { Kind, Representation } from '../core/representation.js';
import { Counters, type Work } from '../core/work.js';
import { generate as fromRecipe } from '../generators/recipe.js';
import { checked } from './representations.js';

export type { Domain } from '../core/domain.js';
export { InputError } from '../core/errors.js';
export type {
  Cocircuits,
  CompletenessAnswer,
  CovectorsAnswer,
  DescribedPolytope,
  FacesAnswer,
  Implementation,
  Incidences,
  RowsAnswer,
} from '../core/implementation.js';
export { defineImplementation } from '../core/implementation.js';
export type { Numeric } from '../core/numbers.js';
export type { Representation } from '../core/representation.js';
export type { Verdict, Witness } from '../core/verdict.js';
export type { Work } from '../core/work.js';
export { type PolyhedronConstraints, polyhedra } from '../generators/arbitraries.js';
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

/** A member of a named family, such as `generate('cyclic', [8, 4], 'V')`. */
export function generate(
  family: string,
  args: readonly number[] = [],
  kind?: Kind,
): Representation {
  return fromRecipe({ words: [family, ...args], kind });
}

/** Reads the text of a file in any format that the command line takes. */
export function parse(text: string, options: Omit<ReadOptions, 'answering'> = {}): Representation {
  return readPolyhedron(text.replace(/^\ufeff/, ''), options);
}

/** The text of a cdd file. */
export function format(representation: Representation): string {
  return writeCdd(checked(representation));
}
