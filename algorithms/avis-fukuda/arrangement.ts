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

export function* arrangementVertices(
  { dimension, rows }: Representation,
  work: Work,
): Generator<IntegerRow> {
  const planes = rows.map(integerRow).filter((row) => !isZero(row.slice(1)));
  const normals = planes.map((row) => row.slice(1));
  const first = independent(dimension, normals);
  if (first.length < dimension) return;
  const [meet] = nullspace(dimension + 1, pick(planes, first));
  // Each other hyperplane is turned to face the first vertex, which makes the dictionary optimal.
  const others = planes
    .filter((_, i) => !first.includes(i))
    .map((row) => (dot(row, meet) * meet[0] < 0n ? negate(row) : row));
  const start = new Dictionary([...others, ...pick(planes, first)], unit(dimension + 1, 0), true);
  for (const dictionary of searchForest(start, crissCrossRule, work)) {
    if (lexMin(dictionary)) yield primitiveRow(dictionary.solution());
  }
}
