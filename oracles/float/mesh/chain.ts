// Cells as simplices over Z2, and whether those close up.

import type { Vector } from '../../../core/arithmetic/vectors.js';
import { nullspace } from '../../../core/linear/linear-algebra.js';
import { distinct, groupBy, intersect, maximal, pick } from '../../../core/lists.js';

/** Indices of points, ascending. */
export type Corners = readonly number[];

export interface Piece {
  corners: Corners;
  /** The cell that it is part of. */
  cell: number;
}

/**
 * Simplices of `dimension` corners inside the cells. A larger cell is divided by pulling, with the
 * largest sets that it shares with other cells as its sides. That needs no plane of the cell, which
 * it may not have, and both cells at a side divide that side alike. `holders` has the cells
 * at each point.
 */
export function piecesOf(
  cells: readonly Corners[],
  holders: readonly number[][],
  dimension: number,
): Piece[] {
  return cells.flatMap((own, cell) => {
    if (own.length <= dimension) return own.length === dimension ? [{ corners: own, cell }] : [];
    const others = pick(cells, distinct(pick(holders, own).flat()));
    return Array.from(pulling(own, dimension, others), (corners) => ({ corners, cell }));
  });
}

function* pulling(face: Corners, count: number, others: readonly Corners[]): Generator<Corners> {
  if (count === 1 || face.length === count) return yield face.slice(0, count);
  const traces = others
    .map((other) => intersect(face, other))
    .filter(({ length }) => length > 0 && length < face.length);
  for (const side of maximal(traces)) {
    if (side[0] === face[0] || side.length < count - 1) continue;
    for (const rest of pulling(side, count - 1, traces)) yield [face[0], ...rest];
  }
}

export function sidesOf(corners: Corners): Corners[] {
  return corners.map((_, i) => corners.toSpliced(i, 1));
}

/**
 * A side at which the simplices end, or undefined if they are a cycle. Sides are compared as point
 * sets, so an edge may meet its two halves, and one with no length counts for nothing.
 */
export function openSide(
  simplices: readonly Corners[],
  points: readonly Vector[],
): Corners | undefined {
  const odd = [...groupBy(simplices.flatMap(sidesOf), String).values()]
    .filter(({ length }) => length % 2 === 1)
    .map(([side]) => side);
  if (odd.length === 0 || odd[0].length <= 1) return odd[0];
  const size = points[0].length;
  const spans = odd
    .map((side) => ({ side, normals: nullspace(size, pick(points, side)) }))
    .filter(({ side, normals }) => normals.length === size - side.length);
  // Simplices that fill their common span cancel exactly when their own sides do.
  const open = [...groupBy(spans, ({ normals }) => normals.join(' ')).values()].find((alike) =>
    openSide(
      alike.map(({ side }) => side),
      points,
    ),
  );
  return open?.[0].side;
}

/** The connected parts of a graph on `items`. */
export function partsOf(
  items: readonly number[],
  neighbours: (item: number) => readonly number[],
): number[][] {
  const open = new Set(items);
  const parts: number[][] = [];
  for (const start of open) {
    const part = new Set([start]);
    for (const item of part) {
      open.delete(item);
      for (const next of neighbours(item)) part.add(next);
    }
    parts.push([...part]);
  }
  return parts;
}
