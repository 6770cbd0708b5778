// Judges a surface that rounding has touched. A cell stands for the convex hull of its points, and
// nothing rests on its own plane, since that of a sliver can point anywhere.
import type { Verdict } from '../../../core/verdict.js';
import { Gauge } from '../gauge.js';
import type { Solid } from '../solid.js';
import { cellInCell, hole, looseCell, winding } from './closure.js';
import { Mesh, type Surface } from './mesh.js';
import { bareFacet, deepCell, lostVertex, strayVertex } from './nearness.js';

export type { Surface };

/** `exact` is what the exact oracle has against it. */
export function judgeSurface(solid: Solid, surface: Surface, exact: Verdict): Verdict {
  const [mesh, gauge] = [new Mesh(solid, surface), new Gauge(solid.frame)];
  // With these two faults every cell lies exactly in a facet, so none has met any rounding. Only
  // simplices may still overlap, in a sliver.
  const type = 'witness' in exact && exact.witness.type;
  if (mesh.isThick && (type === 'missing' || (type === 'overlap' && mesh.polygons.length > 0)))
    return exact;
  const fault =
    (surface.isGiven ? undefined : strayVertex(mesh, gauge)) ??
    lostVertex(mesh, gauge) ??
    deepCell(mesh, gauge) ??
    cellInCell(mesh) ??
    looseCell(mesh) ??
    hole(mesh) ??
    winding(mesh, gauge.distance);
  if (fault?.status === 'wrong') return fault;
  const isSnug = !fault && mesh.isSnug(gauge.distance);
  return (isSnug ? undefined : bareFacet(mesh, gauge)) ?? fault ?? gauge.verdict();
}
