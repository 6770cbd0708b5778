// A counterexample of dimension 1 to 3, as points in the unit cube. Incidences are exact; only the
// positions are rounded.

import { subsets } from '../../core/arithmetic/combinatorics.js';
import { ONE, parseNumber, toDouble, ZERO } from '../../core/arithmetic/numbers.js';
import { dot, integerRow, unit } from '../../core/arithmetic/vectors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { range } from '../../core/lists.js';
import { type Row, roles, toRow } from '../../core/polyhedra/representation.js';
import { rowText } from '../../core/polyhedra/row-text.js';
import { readCdd } from '../../formats/cdd-reader.js';
import type { Finding } from '../../suites/record.js';

export type Point = number[];

export interface Scene {
  dimension: number;
  points: { at: Point; label: string; marked: boolean }[];
  /** Edges, and rays cut off at some length. */
  segments: { from: Point; to: Point; marked: boolean }[];
  /** The corners of the marked facet, or of a patch of the offending hyperplane. */
  patch: Point[];
}

const RAY_LENGTH = 0.45;

const plus = (p: Point, v: Point, factor: number): Point => p.map((x, i) => x + factor * v[i]);
const inner = (u: Point, v: Point): number => u.reduce((total, x, i) => total + x * v[i], 0);
const normalised = (v: Point): Point => v.map((x) => x / (Math.hypot(...v) || 1));

export function sceneOf({
  input: text,
  truth: truthText = '',
  verdict,
}: Finding): Scene | undefined {
  const [input, truth] = [readCdd(text), readCdd(truthText)];
  const { dimension } = input;
  const [generators, constraints] = input.kind === 'V' ? [input, truth] : [truth, input];
  const witness = 'witness' in verdict ? verdict.witness : undefined;
  const marked = witness?.row && {
    role: witness.row.role,
    row: witness.row.values.map(parseNumber),
  };
  const role = roles(generators);
  const listed = generators.rows.filter((_, i) => role[i] === 'point');
  const solid =
    listed.length > 0 || generators.rows.length === 0
      ? listed
      : [toRow('V', unit(dimension + 1, 0))];
  const extra = marked?.role === 'point' ? [marked.row] : [];
  const shown = [...solid, ...extra];
  if (shown.length === 0) return undefined;

  // Each axis is scaled by itself, so that needles and far-off shapes fill the picture.
  const sorted = range(dimension, 1).map((j) =>
    shown.map((row) => row[j]).sort((a, b) => a.compare(b)),
  );
  const extents = sorted
    .map((column) => column[column.length - 1].sub(column[0]))
    .map((extent) => (extent.n === 0n ? ONE : extent));
  const place = (row: Row): Point =>
    extents.map((extent, j) => toDouble(row[j + 1].sub(sorted[j][0].mul(row[0])).div(extent)));

  const normals = constraints.rows.map(integerRow);
  const plane =
    marked && (marked.role === 'inequality' || marked.role === 'equation') ? marked.row : undefined;
  const onPlane = (row: Row): boolean =>
    plane !== undefined && dot(integerRow(plane), integerRow(row)) === 0n;
  const spansEdge = (a: Row, b: Row): boolean => {
    const ends = [a, b].map(integerRow);
    return (
      rank(
        normals.filter((y) => ends.every((end) => dot(y, end) === 0n)).map((y) => y.slice(1)),
      ) ===
      dimension - 1
    );
  };
  const directions = generators.rows.flatMap((row, i) =>
    role[i] === 'point' ? [] : role[i] === 'ray' ? [row] : [row, row.map((x) => x.neg())],
  );
  const hasLines = role.includes('line');
  const ray = (from: Row, along: Row, isMarked: boolean): Scene['segments'][number] => ({
    from: place(from),
    to: plus(place(from), normalised(place(along)), RAY_LENGTH),
    marked: isMarked,
  });
  const segments = [
    ...[...subsets(solid, 2)]
      .filter(([a, b]) => spansEdge(a, b))
      .map(([a, b]) => ({ from: place(a), to: place(b), marked: onPlane(a) && onPlane(b) })),
    ...solid.flatMap((from) =>
      directions
        .filter((along) => hasLines || spansEdge(from, along))
        .map((along) => ray(from, along, onPlane(from) && onPlane(along))),
    ),
    ...(marked && (marked.role === 'ray' || marked.role === 'line')
      ? [ray(shown[0], marked.row, true)]
      : []),
  ];

  const corners =
    witness?.type === 'off-boundary'
      ? (witness.tight ?? []).map((number) => input.rows[number - 1])
      : solid.filter(onPlane);
  const spanned = !plane || rank(corners.map(integerRow)) >= dimension;
  const offset =
    plane &&
    sorted.reduce((total, [least], j) => total.add(least.mul(plane[j + 1])), ZERO).add(plane[0]);
  const scaled =
    plane && offset && inDoubles([offset, ...extents.map((extent, j) => extent.mul(plane[j + 1]))]);
  const against = witness?.against?.values.join(' ');
  const points = shown.map((row, i) => ({
    at: place(row),
    label: rowText('point', row),
    marked:
      i >= solid.length ||
      (spanned && corners.includes(row)) ||
      row.map((x) => x.toFraction()).join(' ') === against,
  }));
  return {
    dimension,
    points,
    segments,
    patch: spanned || !scaled ? corners.map(place) : patchOf(scaled),
  };
}

/** The row in doubles, with its largest entry 1. */
function inDoubles(row: Row): Point {
  const largest = row.reduce((most, x) => (x.abs().gt(most) ? x.abs() : most), ZERO);
  return row.map((x) => (largest.n === 0n ? 0 : toDouble(x.div(largest))));
}

/** A piece of the hyperplane around its point nearest the middle of the picture, if that is near. */
function patchOf([offset, ...normal]: Point): Point[] {
  const middle = normal.map(() => 0.5);
  const distance = (offset + inner(normal, middle)) / Math.hypot(...normal);
  if (!(Math.abs(distance) < 3)) return [];
  const basis = [normalised(normal)];
  for (const axis of range(normal.length)
    .sort((i, j) => Math.abs(normal[i]) - Math.abs(normal[j]))
    .slice(0, -1)) {
    basis.push(
      normalised(
        basis.reduce(
          (v, b) => plus(v, b, -inner(v, b)),
          normal.map((_, i) => Number(i === axis)),
        ),
      ),
    );
  }
  return basis
    .slice(1)
    .reduce(
      (corners, b) => corners.flatMap((p) => [plus(p, b, -0.7), plus(p, b, 0.7)]),
      [plus(middle, basis[0], -distance)],
    );
}
