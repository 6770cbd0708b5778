import { InputError } from '../core/errors.js';
import type { Mesh } from '../core/formats/off.js';
import { rowText } from '../core/formats/row-text.js';
import { type Representation, splitRows, toRow } from '../core/representation.js';
import { dot, integerRow } from '../core/vectors.js';
import { type Verdict, wrong } from '../core/verdict.js';
import { judgeBoundary } from '../oracles/boundary/index.js';
import { shapeOf } from './shape.js';
import { provenHull, Subject } from './subject.js';

/** Whether a mesh is the boundary of a polytope. Indices in a witness are the mesh's own. */
export function judgeMesh(input: Representation, { points, faces }: Mesh): Verdict {
  if (points.dimension !== input.dimension) {
    throw new InputError(
      `the mesh has dimension ${points.dimension}, but the input has ${input.dimension}`,
    );
  }
  const subject = new Subject({ task: 'boundary', input });
  const { bounded, dimension } = subject.fact(shapeOf);
  if (!bounded || dimension < input.dimension)
    throw new InputError('a mesh can only be the hull of a full-dimensional polytope');
  const generators = input.kind === 'V' ? input : subject.truth;
  const truth = input.kind === 'V' ? subject.truth : provenHull(generators);
  const normals = truth.rows.map(integerRow);
  for (const [i, row] of points.rows.entries()) {
    const point = integerRow(row);
    const facet = normals.find((normal) => dot(normal, point) < 0n);
    if (!facet) continue;
    const message = `vertex ${i} of the mesh, ${rowText('point', row)}, is outside the hull: it violates ${rowText('inequality', toRow('H', facet))}`;
    return wrong({ type: 'violation', message });
  }
  // Points of the input that the mesh lacks are numbered after its own.
  const own = new Set(points.rows.map((row) => String(integerRow(row))));
  const lacking = splitRows(generators).plain.filter(
    (row) => row[0].n !== 0n && !own.has(String(integerRow(row))),
  );
  // A fan of triangles also tests that a polygon's corners are in order.
  const cells = faces.flatMap((face) =>
    dimension === 3 && face.length > 3
      ? face.slice(2).map((v, k) => [face[0], face[k + 1], v])
      : [face],
  );
  return judgeBoundary({ ...points, rows: [...points.rows, ...lacking] }, truth, cells, provenHull);
}
