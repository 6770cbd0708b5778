// The error of a mesh: how deep a cell reaches, and how far a vertex of one side is outside the
// hull of the other.
import type { Vector } from '../../../core/arithmetic/vectors.js';
import type { Verdict, Witness } from '../../../core/verdict.js';
import { about } from '../../hull/witnesses.js';
import { derived, nearestText } from '../../places.js';
import { type Gauge, type Reading, settled } from '../gauge.js';
import { distance, nearestPoint } from '../metric.js';
import { outsideOf, PointIndex } from '../points.js';
import { deepestOf, depthBounds } from './depth.js';
import type { Mesh } from './mesh.js';

export function strayVertex(mesh: Mesh, gauge: Gauge): Verdict | undefined {
  const { solid, points } = mesh;
  const { vertices, facets, frame } = solid;
  const witness = (i: number, nearest: Vector): Witness => {
    const how = `is outside the hull, ${nearestText(nearest)}`;
    return about(
      'violation',
      derived(`mesh's vertex ${mesh.numbers([i])} at`, 'point', points[i]),
      how,
    );
  };
  const isInside = (point: Vector): boolean => {
    const place = frame.place(point);
    return facets.every(
      (facet) => facet.roughHeight(place) > 2 * facet.slop || facet.height(point) >= 0,
    );
  };
  const suspects = outsideOf(new PointIndex(vertices, frame), [], points, witness).filter(
    ({ bound }, i) => bound < Infinity || !isInside(points[i]),
  );
  return gauge.hold('distance', suspects);
}

/** A cell with too few points to be part of a surface holds no vertex. */
export function lostVertex(mesh: Mesh, gauge: Gauge): Verdict | undefined {
  const { vertices, frame } = mesh.solid;
  const used = mesh.points.filter((_, i) =>
    mesh.holders[i].some((cell) => mesh.cells[cell].length >= mesh.dimension),
  );
  const witness = (i: number, nearest: Vector): Witness => {
    const how = `is outside the hull of all cells, ${nearestText(nearest)}`;
    return about('missing', derived('vertex', 'point', vertices[i]), how);
  };
  if (used.length === 0) return undefined;
  return gauge.hold('distance', outsideOf(new PointIndex(used, frame), [], vertices, witness));
}

export function deepCell(mesh: Mesh, gauge: Gauge): Verdict | undefined {
  const read = (cell: number): Reading => {
    const { point, depth } = deepestOf(mesh.solid, mesh.cornersOf(cell));
    const witness = (): Witness => {
      const { text, cited } = derived('point', 'point', point);
      const message = `${mesh.name(cell)} reaches into the hull, down to ${text}`;
      const tight = mesh.numbers(mesh.given.cells[cell]).map((i) => i + 1);
      return { type: 'off-boundary', message, row: cited, tight };
    };
    return { error: depth, witness };
  };
  const bounds = depthBounds(mesh.solid, mesh.points, mesh.cells);
  const suspects = bounds.map((bound, cell) => ({ bound, read: () => read(cell) }));
  return gauge.hold('distance', suspects);
}

/** In a thin polytope a surface can be shallow and still far from the middle of a facet. */
export function bareFacet(mesh: Mesh, gauge: Gauge): Verdict | undefined {
  for (const { middle, someCell } of mesh.probes()) {
    let error = Infinity;
    const isNear = (cell: number): boolean => {
      error = Math.min(error, distance(middle, nearestPoint(middle, mesh.cornersOf(cell))));
      return error <= mesh.solid.frame.allowed.distance;
    };
    if (someCell(isNear)) continue;
    const place = derived('boundary point', 'point', middle);
    const witness = (): Witness =>
      about('missing', place, `is away from every ${mesh.given.noun ?? 'cell'}`);
    return gauge.hold('distance', [settled(error, witness)]);
  }
  return undefined;
}
