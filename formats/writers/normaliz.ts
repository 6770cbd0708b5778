import { ONE, ZERO } from '../../core/arithmetic/numbers.js';
import {
  emptySet,
  type Representation,
  type Row,
  splitRows,
} from '../../core/polyhedra/representation.js';
import { cddRow } from '../cdd-writer.js';
import { generatorsOf, type RowWriter } from './writer.js';

/** The goal keeps Normaliz from its default, a Hilbert basis, which can take very long. */
export const normaliz: RowWriter = {
  *lines(polyhedron) {
    const { kind, dimension, rows } = polyhedron;
    yield `amb_space ${dimension}`;
    // Normaliz has no generators for the empty set.
    if (rows.length === 0 && kind === 'V') yield* constraints(emptySet('H', dimension));
    else yield* kind === 'H' ? constraints(polyhedron) : generators(polyhedron);
    yield kind === 'H' ? 'ExtremeRays' : 'SupportHyperplanes';
  },
};

function* matrix(type: string, rows: readonly Row[], isNeeded = false): Generator<string> {
  if (rows.length > 0 || isNeeded) yield `${type} ${rows.length}`;
  for (const row of rows) yield cddRow(row);
}

function* constraints(polyhedron: Representation): Generator<string> {
  const { plain, linear } = splitRows(polyhedron);
  const turned = (rows: Row[]): Row[] =>
    rows.map(([constant, ...factors]) => [...factors, constant]);
  const always = [...new Array(polyhedron.dimension).fill(ZERO), ONE];
  // Without this type, even with no rows, Normaliz would add x >= 0. It wants one row at least.
  yield* matrix('inhom_inequalities', polyhedron.rows.length > 0 ? turned(plain) : [always], true);
  yield* matrix('inhom_equations', turned(linear));
}

function* generators(polyhedron: Representation): Generator<string> {
  const { points, rays, lines } = generatorsOf(polyhedron);
  yield* matrix(
    'vertices',
    points.map((point) => [...point, ONE]),
  );
  yield* matrix('cone', rays);
  yield* matrix('subspace', lines);
}
