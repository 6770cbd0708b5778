// An answer that is not exactly the right set: is it within the allowance of that?
import { pick, range } from '../../core/lists.js';
import { type Verdict, wrong } from '../../core/verdict.js';
import { Gauge } from '../float/gauge.js';
import { partsOf } from '../float/mesh/chain.js';
import { Mesh } from '../float/mesh/mesh.js';
import { bareFacet } from '../float/mesh/nearness.js';
import { PointIndex } from '../float/points.js';
import type { Solid } from '../float/solid.js';
import { notClosed, openEdges } from './edges.js';
import { hasInside } from './exact.js';
import { creepsBack, isFirm } from './folds.js';
import { deepCell, lostVertex, strayPoint } from './nearness.js';
import { isEvident, needless } from './needless.js';
import { edgesOf, type Outline } from './outline.js';
import { Sight } from './sight.js';
import { type Way, windingFault } from './winding.js';

/** The answer has at least one point. */
export function judgeRounded(outline: Outline, solid: Solid, way: Way): Verdict {
  const { hull, form, places, cells } = outline;
  const { frame } = solid;
  const gauge = new Gauge(frame);
  const vertices = new PointIndex(hull.vertices, frame);
  const fault =
    strayPoint(outline, vertices, gauge) ??
    lostVertex(outline, outline.listed, frame, gauge) ??
    deepCell(outline, suspectedCells(outline, solid), solid, vertices, gauge);
  if (fault) return fault;
  if (hull.isFlat || form === 'extreme')
    return gauge.verdict(needless(outline, hull.isFlat, frame));
  const noun = form === 'ring' ? 'edge' : 'face';
  const mesh = new Mesh(solid, { points: places, cells, noun });
  return (
    (mesh.isThick ? surfaceFault(outline, mesh, way, gauge) : sheetFault(outline, solid, gauge)) ??
    gauge.verdict(needless(outline, !mesh.isThick, frame))
  );
}

/** Code that cannot see that the input is flat may take any point of it for a vertex. */
function suspectedCells(outline: Outline, { frame }: Solid): number[] {
  const { hull, cells, places } = outline;
  if (!hasInside(outline)) return [];
  const off = range(cells.length).filter((cell) => !outline.liesInFacet(cells[cell]));
  if (!hull.isFlat) return off;
  const given = off.filter((cell) => !outline.isStranger(cells[cell][0]));
  const inner = pick(places, pick(cells, given).flat());
  return isEvident([...hull.vertices, ...inner], frame) ? given : [];
}

/** No cell is as deep as the centre, so what winds around that encloses all deeper points. */
function surfaceFault(outline: Outline, mesh: Mesh, way: Way, gauge: Gauge): Verdict | undefined {
  const { solid, centre } = mesh;
  const sight = new Sight(centre.point, outline.places, outline.cells);
  return (
    windingFault(outline, sight, way, (pieces) =>
      pieces.find((piece) => isFirm(sight, solid, piece)),
    ) ??
    (outline.form === 'ring' ? creepsBack(outline, sight, solid) : fallsApart(outline)) ??
    (mesh.isSnug(gauge.distance) ? undefined : bareFacet(mesh, gauge))
  );
}

/** Else a crumb could hold a vertex that the rest of the surface misses. */
function fallsApart(outline: Outline): Verdict | undefined {
  const next = outline.places.map((): number[] => []);
  for (const [from, to] of outline.loops.flatMap(edgesOf)) {
    next[from].push(to);
    next[to].push(from);
  }
  const [[a], other] = partsOf([...outline.listed], (place) => next[place]);
  if (!other) return undefined;
  const message = `the surface falls apart: no edges lead ${outline.edge([a, other[0]])}`;
  return wrong({ type: 'missing', message });
}

/**
 * A hull with no point deeper than the allowance may be taken for flat. So its mesh is closed, or it
 * is a single sheet whose rim goes around the whole hull.
 */
function sheetFault(outline: Outline, { frame }: Solid, gauge: Gauge): Verdict | undefined {
  const { loops, places } = outline;
  const open = loops.length > 1 ? openEdges(loops, places) : [];
  if (open.length === 0) return undefined;
  const next = new Map(open.map(({ ends }) => ends));
  const isOneLoop =
    next.size === open.length &&
    open.every(({ surplus }) => surplus === 1) &&
    partsOf([...next.keys()], (place) => [next.get(place) ?? place]).length === 1;
  return isOneLoop && !lostVertex(outline, new Set(next.keys()), frame, gauge)
    ? undefined
    : notClosed(outline, open);
}
