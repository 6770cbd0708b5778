import { isZero } from '../../core/arithmetic/vectors.js';
import { InputError } from '../../core/errors.js';
import { type Representation, type Row, splitRows } from '../../core/polyhedra/representation.js';
import type { Mesh } from '../format.js';

export type Warn = (message: string) => void;

/**
 * A way to write a polyhedron. What it cannot hold is refused or warned of before the first line,
 * so a refusal leaves no part of a file.
 */
export type Writer = RowWriter | MeshWriter;

export interface RowWriter {
  /** Whether the format is best known for points. */
  prefersPoints?: boolean;
  lines(polyhedron: Representation, warn: Warn): Iterable<string>;
}

export interface MeshWriter {
  /** The only dimension that it holds, if it is bound to one. */
  dimension?: number;
  meshLines(mesh: Mesh, warn: Warn): Iterable<string>;
}

export function generatorsOf(
  polyhedron: Representation,
): Record<'points' | 'rays' | 'lines', Row[]> {
  const { plain, linear } = splitRows(polyhedron);
  return {
    points: plain.filter(([first]) => first.n !== 0n).map((row) => row.slice(1)),
    rays: plain.filter(([first]) => first.n === 0n).map((row) => row.slice(1)),
    lines: linear.map((row) => row.slice(1)),
  };
}

/** The coordinates of a V-representation, for a format that holds nothing but points. */
export function pointsOnly(polyhedron: Representation, format: string): Row[] {
  const { points, rays, lines } = generatorsOf(polyhedron);
  if (polyhedron.rows.length === 0)
    throw new InputError(`the polyhedron is empty, and ${format} would have no point to hold`);
  if ([...rays, ...lines].some((row) => !isZero(row.map(({ n }) => n)))) {
    throw new InputError(
      `the polyhedron is unbounded, and ${format} holds no rays or lines. Choose cdd, json, normaliz, polymake or porta`,
    );
  }
  // Rays of length 0 alone stand for their apex.
  return points.length > 0 ? points : [...rays, ...lines].slice(0, 1);
}
