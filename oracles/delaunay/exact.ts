// The exact oracle. It needs no reference answer: cells that meet back to back, end only on the
// hull and hold one point once are a triangulation. If it uses every site, and each cell's sphere
// keeps out the tips of its neighbours, the lifted cells are convex and so every sphere is empty.
import { rounded } from '../../core/arithmetic/integer-row.js';
import { dot, negate, type Vector } from '../../core/arithmetic/vectors.js';
import { nullspace } from '../../core/linear/linear-algebra.js';
import { pick } from '../../core/lists.js';
import { PASS, redundant, type Verdict, type Witness, wrong } from '../../core/verdict.js';
import { sidesOf } from '../float/mesh/chain.js';
import { centroid } from '../float/metric.js';
import { incidences } from '../hull/incidences.js';
import { RowTree } from '../hull/row-tree.js';
import { indexList } from '../listing.js';
import { derived } from '../places.js';
import type { Cells, Seam } from './cells.js';
import { coverOf } from './cover.js';
import { intruder, sphereThrough } from './spheres.js';

export function judgeTriangulation(cells: Cells): Verdict {
  const { sites, corners, signs } = cells;
  const flat = signs.indexOf(0);
  const whole = (): Verdict => (flat < 0 ? PASS : redundant(noVolume(cells, flat)));
  if (sites.isFlat) return whole();
  const [unused] = cells.unusedBy(cells.solids);
  if (unused !== undefined) return wrong(unusedSite(cells, unused));
  let illegal: Witness | undefined;
  const seams = cells.seams((cell, tip) => {
    if (!illegal && sites.isInSphere(corners[cell], signs[cell], tip))
      illegal = intruder(cells, cell, tip);
  });
  const inner = innerSeams(cells, seams);
  const isBridged = inner.length > 0 && areBridged(cells, inner);
  const fault =
    inner.length > 0 && !isBridged
      ? openSeam(cells, inner.find(({ cells }) => cells.length > 1) ?? inner[0])
      : (illegal ?? (isBridged ? anyIntruder(cells) : secondLayer(cells)));
  return fault ? wrong(fault) : whole();
}

export function noVolume(cells: Cells, cell: number): Witness {
  const what = ['length', 'area'][cells.sites.dimension - 1] ?? 'volume';
  const tight = cells.given[cell].map((i) => i + 1);
  return { type: 'degenerate', message: `${cells.name(cell)} has no ${what}`, tight };
}

function noCell({ signs }: Cells): string {
  return signs.includes(0) ? 'no cell that is not flat' : 'no cell';
}

export function unusedSite(cells: Cells, site: number): Witness {
  const message = `${cells.sites.name(site)} is left out: it is a corner of ${noCell(cells)}`;
  return { type: 'missing', message, tight: [site + 1] };
}

export function overlap(cells: Cells, [a, b]: readonly number[], point: Vector): Witness {
  const { text, cited } = derived('point', 'point', point);
  const message = `${cells.name(a)} and ${cells.name(b)} overlap: both hold ${text}`;
  return { type: 'overlap', message, row: cited };
}

/** Positive on the seam's cells. */
function planeOf(cells: Cells, seam: Seam): Vector {
  const { points, dimension } = cells.sites;
  const [plane] = nullspace(dimension + 1, pick(points, seam.corners));
  const isOutside = (point: Vector): boolean => dot(plane, point) < 0n;
  return cells.pointsOf(seam.cells[0]).some(isOutside) ? negate(plane) : plane;
}

/**
 * The seams that are not on the boundary of the hull. Only the corners of seams need be held against
 * them, because no cell reaches outside the hull of those.
 */
export function innerSeams(cells: Cells, seams: readonly Seam[]): Seam[] {
  const { points, dimension } = cells.sites;
  const outer = [...new Set(seams.flatMap(({ corners }) => corners))];
  const tree = new RowTree(dimension + 1, pick(points, outer).map(rounded));
  const isOuter = new Map<string, boolean>();
  return seams.filter((seam) => {
    const plane = planeOf(cells, seam);
    const key = String(plane);
    if (!isOuter.has(key)) isOuter.set(key, tree.zerosIfValid(rounded(plane)) !== undefined);
    return !isOuter.get(key);
  });
}

function openSeam(cells: Cells, seam: Seam): Witness {
  const { points } = cells.sites;
  const [side, tight] = [`the side ${indexList(seam.corners)}`, seam.corners.map((i) => i + 1)];
  const [a, b] = seam.cells.slice(0, 2).map((cell) => cells.name(cell));
  if (b) {
    const message = `${a} and ${b} overlap: they lie on the same hand of ${side}`;
    return { type: 'overlap', message, tight };
  }
  const plane = planeOf(cells, seam);
  const beyond = cells.sites.name(points.findIndex((point) => dot(plane, point) < 0n));
  const message = `${noCell(cells)} meets ${a} across ${side}, which is not on the hull: ${beyond} lies beyond it`;
  return { type: 'missing', message, tight };
}

function middleOfFirst(cells: Cells): Vector {
  return centroid(cells.pointsOf(cells.solids[0]));
}

/** With no inner seam, all points are held equally often. */
export function secondLayer(cells: Cells): Witness | undefined {
  const point = middleOfFirst(cells);
  const holders = cells.holding(point).cells;
  return holders.length > 1 ? overlap(cells, holders, point) : undefined;
}

/** Whether flat cells stand at all inner seams, and the other cells cover the hull exactly once. */
function areBridged(cells: Cells, inner: readonly Seam[]): boolean {
  const flats = cells.corners.filter((_, cell) => cells.signs[cell] === 0);
  const bridges = new Set(flats.flatMap(sidesOf).map(String));
  if (!inner.every(({ corners }) => bridges.has(String(corners)))) return false;
  const interior = { centre: middleOfFirst(cells), isInside: () => true, size: Infinity };
  const cover = coverOf(cells, inner, interior, 0);
  return cover?.reach === 0 && cover.holders.length === 1;
}

/** Holds each sphere against all sites, for cells that do not meet side to side. */
function anyIntruder(cells: Cells): Witness | undefined {
  const { sites, solids, corners } = cells;
  const cone = (rows: Vector[]): Parameters<typeof incidences>[0] => ({
    size: sites.dimension + 2,
    rows: rows.map(rounded),
    linear: [],
  });
  const found = incidences(
    cone(sites.distinct.map((site) => sites.lifted(site))),
    cone(solids.map((cell) => sphereThrough(sites, corners[cell]))),
  );
  return found.valid
    ? undefined
    : intruder(cells, solids[found.claimed.index], sites.distinct[found.given.index]);
}
