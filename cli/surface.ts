// A polytope as a mesh, for the formats that hold faces.

import { facesOf } from '../algorithms/baselines/facet-corners.js';
import type { Points } from '../algorithms/baselines/points.js';
import { InputError } from '../core/errors.js';
import { range } from '../core/lists.js';
import { manyPointsIn } from '../core/polyhedra/cloud.js';
import {
  fromPoints,
  type Representation,
  type Row,
  splitRows,
  toRow,
} from '../core/polyhedra/representation.js';
import { Counters } from '../core/work.js';
import type { Mesh } from '../formats/format.js';
import { pointsOnly } from '../formats/writers/writer.js';
import { describedPolytope } from '../tasks/facts/described-polytope.js';
import { provenHull, Subject } from '../tasks/facts/subject.js';

export function surfaceOf(polyhedron: Representation, keepsPoints: boolean): Mesh {
  const { kind, dimension } = polyhedron;
  const many = dimension === 3 ? manyPointsIn(polyhedron) : undefined;
  const points = many
    ? []
    : pointsOnly(kind === 'V' ? polyhedron : provenHull(polyhedron), 'a mesh');
  const pointAt = (i: number): Row => (many ? toRow('V', many.row(i)).slice(1) : points[i]);
  const faces = dimension === 3 ? loopsOf(many ?? points) : facetsOf(points);
  const used = keepsPoints
    ? range(many?.count ?? points.length)
    : [...new Set(faces.flat())].sort((a, b) => a - b);
  const position = new Map(used.map((point, i) => [point, i]));
  return {
    points: fromPoints(dimension, used.map(pointAt)),
    faces: faces.map((face) => face.map((point) => position.get(point) as number)),
  };
}

/** Each runs counterclockwise as seen from outside. */
function loopsOf(points: Points): number[][] {
  const faces = facesOf(points, new Counters());
  if (faces[0].length > 2) return faces;
  throw new InputError('the polytope is a point or a segment, and has no face for a mesh');
}

function facetsOf(points: Row[]): number[][] {
  const input = fromPoints(points[0].length, points);
  const { vertices, facets, incidences } = describedPolytope(new Subject({ task: 'faces', input }));
  if (splitRows(facets).linear.length > 0)
    throw new InputError('the polytope is flat, and outside dimension 3 a mesh cannot show that');
  // The vertices are the input's own rows.
  const position = new Map(input.rows.map((row, i) => [row, i]));
  return incidences.facets.map((facet) =>
    facet.map((k) => position.get(vertices.rows[k]) as number),
  );
}
