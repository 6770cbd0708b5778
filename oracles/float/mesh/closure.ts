// Whether the cells are one closed surface that goes round once. Rounding explains no fault here.
import { rank } from '../../../core/linear/linear-algebra.js';
import { locate } from '../../../core/linear/lp.js';
import { groupBy, intersect, pick, range } from '../../../core/lists.js';
import { type Verdict, wrong } from '../../../core/verdict.js';
import { indexList } from '../../listing.js';
import { derived } from '../../places.js';
import { centroid, distance, nearestPoint } from '../metric.js';
import { type Corners, openSide, type Piece, partsOf, sidesOf } from './chain.js';
import type { Mesh } from './mesh.js';
import { View } from './view.js';

function hasArea(mesh: Mesh, cell: number): boolean {
  return rank(mesh.cornersOf(cell)) >= mesh.dimension;
}

/** Only a flat polytope may have the same cell on both its sides, where that closes the surface. */
export function cellInCell(mesh: Mesh): Verdict | undefined {
  const copies = [...groupBy(mesh.pieces, ({ corners }) => String(corners)).values()];
  const most = copies.reduce((count, { length }) => Math.max(count, length), 0);
  const once = copies.map(([{ corners }]) => corners);
  if (!mesh.isThick && (most === 1 || (most === 2 && openSide(once, mesh.points))))
    return undefined;
  // Simplices on twin points are a fold of no thickness, which `winding` measures.
  const areTwins = (a: number, b: number): boolean =>
    mesh.cells[b].length === mesh.dimension &&
    mesh.given.cells[a].some((i) => !mesh.given.cells[b].includes(i));
  for (const [small, cell] of mesh.cells.entries()) {
    const large = pick(mesh.holders, cell)
      .reduce(intersect)
      .find((other) => other !== small && !areTwins(small, other));
    if (large === undefined || !hasArea(mesh, small)) continue;
    const message = `${mesh.name(small)} is covered twice: it lies within ${mesh.name(large)}`;
    return wrong({ type: 'overlap', message });
  }
  return undefined;
}

/** Else a crumb of a surface could hold a vertex that the rest of it misses. */
export function looseCell(mesh: Mesh): Verdict | undefined {
  const { cells, holders, dimension } = mesh;
  const isFull = (cell: number): boolean => cells[cell].length >= dimension;
  const touching = (cell: number): number[] => pick(holders, cells[cell]).flat().filter(isFull);
  const parts = partsOf(range(cells.length).filter(isFull), touching);
  // The two ends of an interval are apart by nature.
  if (parts.length < 2 || dimension === 1) return undefined;
  const [a, b] = parts.map(([cell]) => mesh.name(cell));
  const message = `the surface falls apart: no chain of cells leads from ${a} to ${b}`;
  return wrong({ type: 'missing', message });
}

export function hole(mesh: Mesh): Verdict | undefined {
  const { pieces, points, polygons } = mesh;
  const side = openSide(
    pieces.map(({ corners }) => corners),
    points,
  );
  const divided = new Set(pieces.map(({ cell }) => cell));
  if (!side && pieces.length > 0 && polygons.every((cell) => divided.has(cell))) return undefined;
  if (polygons.length > 0) return gapAmongPolygons(mesh);
  const start = 'the surface is not closed';
  if (!side)
    return wrong({
      type: 'missing',
      message: `${start}: no cell has ${mesh.dimension} different points`,
    });
  const at = pieces.filter(({ corners }) => sidesOf(corners).map(String).includes(String(side)));
  const ends =
    at.length === 1
      ? `only ${mesh.name(at[0].cell)} has`
      : `${at.length} cells, an odd number, have`;
  const { text, cited } = derived(
    'point',
    'point',
    centroid(pick(points, side.length > 0 ? side : at[0].corners)),
  );
  const message = `${start}: ${ends} the side ${indexList(mesh.numbers(side))}, at ${text}`;
  return wrong({
    type: 'missing',
    message,
    row: cited,
    tight: mesh.numbers(side).map((i) => i + 1),
  });
}

/** Polygons might close up if they were divided otherwise, so a hole needs a proof of its own. */
function gapAmongPolygons(mesh: Mesh): Verdict {
  const eye = mesh.centre.point;
  for (const { middle, someCell } of mesh.isThick ? mesh.probes() : []) {
    if (someCell((cell) => locate(middle, mesh.cornersOf(cell), [eye]).inside)) continue;
    const [from, through] = [
      derived('inner point', 'point', eye),
      derived('point', 'point', middle),
    ];
    const message = `the surface is not closed: the ray from ${from.text} through ${through.text} meets no cell`;
    return wrong({ type: 'missing', message, row: through.cited });
  }
  const reason =
    'the cells are within the allowance, but do not meet side to side. Give them as triangles or simplices';
  return { status: 'inconclusive', reason };
}

/**
 * The cycle goes round the centre, and folds over in slivers at most. `depth` bounds how deep it
 * reaches. In a flat polytope both its sides may pass the centre on one side, and folds can be told from
 * rounding only where that is flatter still.
 */
export function winding(mesh: Mesh, depth: number): Verdict | undefined {
  const { centre, isThick } = mesh;
  const { frame } = mesh.solid;
  const sliver = isThick ? frame.allowed.distance : centre.depth / 64;
  if (depth > sliver) return undefined;
  const view = new View(centre.point, mesh.points, mesh.pieces);
  const isBroad = (piece: Piece): boolean => {
    const middle = view.middle(piece);
    const gap = (side: Corners): number =>
      distance(middle, nearestPoint(middle, pick(mesh.points, side)));
    return sidesOf(piece.corners).every(
      (side) => side.length > 0 && gap(side) > frame.allowed.distance,
    );
  };
  const sheets = view.sheets();
  for (const sheet of sheets) {
    const wide = sheet.find(
      (piece) => view.clearance(piece, frame) > sliver && (isThick || isBroad(piece)),
    );
    if (!wide) continue;
    const { point, met } = view.rayThrough(wide);
    if (met.length <= (isThick ? 1 : 2)) continue;
    const { text, cited } = derived('point', 'point', point);
    const [a, b] = met.map(({ cell }) => mesh.name(cell));
    const message = `the boundary is covered more than once: ${a} and ${b} overlap in line with ${text}`;
    return wrong({ type: 'overlap', message, row: cited });
  }
  if (!isThick || (sheets.length > 0 && view.rayThrough(sheets[0][0]).met.length % 2 === 1))
    return undefined;
  const { text, cited } = derived('inner point', 'point', centre.point);
  return wrong({ type: 'missing', message: `the surface does not enclose ${text}`, row: cited });
}
