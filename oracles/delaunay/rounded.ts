// Judges a triangulation that rounding has touched. Its error is the largest of three distances:
// from a site that is left out to one that is used, from a cell's corners to an empty sphere, and
// across a gap or an overlap.
import { pick, range } from '../../core/lists.js';
import { roughly, type Verdict, type Witness } from '../../core/verdict.js';
import type { Frame } from '../float/frame.js';
import { type Gauge, settled } from '../float/gauge.js';
import { deepPoint } from '../float/mesh/depth.js';
import type { Solid } from '../float/solid.js';
import { Annulus } from './annulus.js';
import type { Cells } from './cells.js';
import { coverOf } from './cover.js';
import type { Diagram } from './diagram.js';
import { innerSeams, noVolume, secondLayer, unusedSite } from './exact.js';
import { depthInHull, depthsOf } from './margin.js';
import { nearestAmong } from './nearest.js';
import { coverFault } from './probes.js';
import { Slabs } from './slabs.js';
import { intruder, sphereThrough } from './spheres.js';

export interface Context {
  diagram: Diagram;
  solid(): Solid;
  frame: Frame;
  gauge: Gauge;
}

/** The sites span the space, and there is a cell. */
export function judgeRoundedCells(cells: Cells, context: Context): Verdict {
  let open: Verdict | undefined;
  for (const check of [leftOut, fullSphere, badCover]) {
    const verdict = check(cells, context);
    if (verdict?.status === 'wrong') return verdict;
    open ??= verdict;
  }
  return open ?? context.gauge.verdict(needlessCell(cells));
}

function leftOut(cells: Cells, { frame, gauge }: Context): Verdict | undefined {
  const { points, distinct } = cells.sites;
  const unused = cells.unusedBy(range(cells.corners.length));
  if (unused.length === 0) return undefined;
  const isUnused = new Set(unused);
  const used = distinct.filter((site) => !isUnused.has(site));
  const matches = nearestAmong(pick(points, used), pick(points, unused), frame);
  return gauge.hold(
    'distance',
    matches.map(({ gap }, k) => settled(gap, () => unusedSite(cells, unused[k]))),
  );
}

function fullSphere(cells: Cells, { diagram, frame, gauge }: Context): Verdict | undefined {
  const allowed = frame.allowed.distance;
  let open: Verdict | undefined;
  for (const [cell, corners] of cells.corners.entries()) {
    const { least, most } = new Annulus(diagram, corners, frame).bounds(cells.signs[cell] !== 0);
    if (most === 0) continue;
    const witness = (): Witness => notDelaunay(cells, diagram, cell);
    const fault = gauge.hold('distance', [settled(most < allowed ? most : least, witness)]);
    if (fault) return fault;
    if (most < allowed) continue;
    const reason = `too close to call: sites must move by ${roughly(least)} to ${roughly(most)} for ${cells.name(cell)} to be Delaunay, where ${roughly(allowed)} is allowed`;
    open ??= { status: 'inconclusive', reason };
  }
  return open;
}

function notDelaunay(cells: Cells, diagram: Diagram, cell: number): Witness {
  const { sites, corners, signs } = cells;
  if (signs[cell] !== 0) {
    const sphere = sphereThrough(sites, corners[cell]);
    return intruder(cells, cell, diagram.nearest(sphere, corners[cell][0]));
  }
  const { message, tight } = noVolume(cells, cell);
  const why = `no empty ${sites.sphere} passes near all its corners`;
  return { type: 'violation', message: `${message}, and ${why}`, tight };
}

function badCover(cells: Cells, context: Context): Verdict | undefined {
  const { diagram, frame, gauge } = context;
  const seams = cells.seams();
  const isExact =
    cells.unusedBy(cells.solids).length === 0 &&
    innerSeams(cells, seams).length === 0 &&
    !secondLayer(cells);
  if (isExact) return undefined;
  const [solid, { points }, allowed] = [context.solid(), cells.sites, frame.allowed.distance];
  const depths = depthsOf(
    solid,
    points,
    seams.map(({ corners }) => corners),
  );
  const deep = deepPoint(solid);
  const errorWith = (margin: number, limit: number): number => {
    const depth = depths.reduce((most, own) => (own <= margin ? Math.max(most, own) : most), 0);
    const cover = coverOf(
      cells,
      seams.filter((_, k) => depths[k] > margin),
      {
        centre: deep.point,
        isInside: (point) => depthInHull(solid, point) > depth,
        size: frame.size,
      },
      limit,
    );
    return cover?.holders.length === 1 ? depth + cover.reach : Infinity;
  };
  // No ball in the hull is much larger than that about its deep point.
  let error = deep.depth * (1 + 2 ** -10);
  const limits = cells.solids.length > 0 ? [frame.rounding.distance, allowed] : [];
  for (const margin of limits)
    for (const limit of limits)
      if (!(error < allowed)) error = Math.min(error, errorWith(margin, limit));
  const reason = `the cells have gaps or overlaps that are neither proven thinner nor wider than the ${roughly(allowed)} that is allowed`;
  if (error < allowed)
    return gauge.hold('distance', [settled(error, () => ({ type: 'missing', message: reason }))]);
  const inner = seams.filter((_, k) => depths[k] > allowed);
  const { rest } = new Slabs(points, frame.rounding.distance).split(inner);
  const fault = coverFault(
    cells,
    diagram,
    rest.map(({ corners }) => corners),
    allowed,
  );
  return (
    (fault && gauge.hold('distance', [settled(fault.error, fault.witness)])) ?? {
      status: 'inconclusive',
      reason,
    }
  );
}

/** Rounding explains flat cells, but none that names a point twice or is listed twice. */
function needlessCell(cells: Cells): Witness | undefined {
  const stunted = cells.given.findIndex((cell) => new Set(cell).size < cell.length);
  if (stunted >= 0) return noVolume(cells, stunted);
  const seen = new Set<string>();
  const repeat = cells.solids.find(
    (cell) => seen.size === seen.add(String(cells.given[cell].toSorted())).size,
  );
  if (repeat === undefined) return undefined;
  return { type: 'duplicate', message: `${cells.name(repeat)} is listed twice` };
}
