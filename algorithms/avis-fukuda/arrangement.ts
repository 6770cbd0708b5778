// Section 2.1: the vertices of a hyperplane arrangement, by reversing the criss-cross rule.
import { type IntegerRow, primitiveRow } from '../../core/arithmetic/integer-row.js';
import { dot, integerRow, isZero, negate, unit } from '../../core/arithmetic/vectors.js';
import { independent, nullspace } from '../../core/linear/linear-algebra.js';
import { pick } from '../../core/lists.js';
import type { Representation } from '../../core/polyhedra/representation.js';
import type { Work } from '../../core/work.js';
import { crissCrossRule } from './criss-cross.js';
import { searchForest } from './degenerate-optimum.js';
import { Dictionary } from './dictionary.js';
import { lexMin } from './search.js';
import { Forest, type Starter } from './subtrees.js';

/** Makes optimal dictionaries, or is undefined if the arrangement has no vertex. */
function starterOf({ dimension, rows }: Representation): Starter | undefined {
  const planes = rows.map(integerRow).filter((row) => !isZero(row.slice(1)));
  const normals = planes.map((row) => row.slice(1));
  const first = independent(dimension, normals);
  if (first.length < dimension) return undefined;
  const [meet] = nullspace(dimension + 1, pick(planes, first));
  // Each other hyperplane is turned to face the first vertex, which makes the dictionary optimal.
  const others = planes
    .filter((_, i) => !first.includes(i))
    .map((row) => (dot(row, meet) * meet[0] < 0n ? negate(row) : row));
  return (withOnes) =>
    new Dictionary([...others, ...pick(planes, first)], unit(dimension + 1, 0), withOnes);
}

export function* arrangementVertices(input: Representation, work: Work): Generator<IntegerRow> {
  const start = starterOf(input);
  if (!start) return;
  for (const dictionary of searchForest(start(true), crissCrossRule, work)) {
    if (lexMin(dictionary)) yield primitiveRow(dictionary.solution());
  }
}

/** The same search, to be done in parts. */
export function arrangementForest(input: Representation): Forest | undefined {
  const start = starterOf(input);
  return start && new Forest(start, crissCrossRule);
}
