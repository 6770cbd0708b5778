import { rounded } from '../core/arithmetic/integer-row.js';
import { integerRow } from '../core/arithmetic/vectors.js';
import { InputError } from '../core/errors.js';
import { homogeniseAs } from '../core/polyhedra/cone.js';
import { type Representation, splitRows } from '../core/polyhedra/representation.js';
import { rowText } from '../core/polyhedra/row-text.js';
import { type Verdict, wrong } from '../core/verdict.js';
import type { Mesh } from '../formats/off.js';
import { judgeBoundary } from '../oracles/boundary/index.js';
import { judgeRoundedMesh } from '../oracles/float/index.js';
import { incidences } from '../oracles/hull/incidences.js';
import { AS_GIVEN, type Numbering } from '../oracles/listing.js';
import { shapeOf } from './facts/shape.js';
import { provenHull, Subject } from './facts/subject.js';
import { excusing } from './judge-answer.js';
import type { Judging } from './task.js';

/** Whether a mesh is the boundary of a polytope. Indices in a witness are the mesh's own. */
export function judgeMesh(
  input: Representation,
  { points, faces }: Mesh,
  judging: Judging,
  numbering = AS_GIVEN,
): Verdict {
  if (points.dimension !== input.dimension) {
    throw new InputError(
      `the mesh has dimension ${points.dimension}, but the input has ${input.dimension}`,
    );
  }
  const subject = new Subject({ task: 'boundary', input });
  const { bounded, dimension } = subject.fact(shapeOf);
  if (!bounded || dimension < input.dimension)
    throw new InputError('a mesh can only be the hull of a full-dimensional polytope');
  // A fan of triangles also tests that a polygon's corners are in order.
  const cells = faces.flatMap((face) =>
    dimension === 3 && face.length > 3
      ? face.slice(2).map((v, k) => [face[0], face[k + 1], v])
      : [face],
  );
  const exact = judgeExactly(subject, points, cells, numbering);
  const { precision, strict } = judging;
  if (!precision || strict) return exact;
  const verdict = judgeRoundedMesh(
    subject,
    precision,
    { points: points.rows.map(integerRow), cells, numbering },
    exact,
  );
  return excusing(subject, { verdict, answer: cells }, judging);
}

function judgeExactly(
  subject: Subject,
  points: Representation,
  cells: number[][],
  numbering: Numbering,
): Verdict {
  const { input } = subject;
  const generators = input.kind === 'V' ? input : subject.truth;
  const truth = input.kind === 'V' ? subject.truth : provenHull(generators);
  const found = incidences(homogeniseAs(points, rounded), homogeniseAs(truth, rounded));
  if (!found.valid) {
    const [i, facet] = [found.given.index, truth.rows[found.claimed.index]];
    const message = `vertex ${numbering(i)} of the mesh, ${rowText('point', points.rows[i])}, is outside the hull: it violates ${rowText('inequality', facet)}`;
    return wrong({ type: 'violation', message });
  }
  // Points of the input that the mesh lacks are numbered after its own.
  const own = new Set(points.rows.map((row) => String(integerRow(row))));
  const lacking = splitRows(generators).plain.filter(
    (row) => row[0].n !== 0n && !own.has(String(integerRow(row))),
  );
  return judgeBoundary(
    { ...points, rows: [...points.rows, ...lacking] },
    truth,
    cells,
    provenHull,
    numbering,
  );
}
