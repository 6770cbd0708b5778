// A ring or a mesh as seen from a point that is not on it: which way each piece turns about that
// point, and how often all of them wind around it.
import { type Sign, sign } from '../../core/arithmetic/numbers.js';
import { dot, negate, sum, type Vector } from '../../core/arithmetic/vectors.js';
import { pick } from '../../core/lists.js';
import { centroid, relativeTo } from '../float/metric.js';
import { edgesOf } from './outline.js';

/** An edge in the plane, or a triangle in space. */
export interface Piece {
  corners: readonly number[];
  /** The cell that it is part of. */
  cell: number;
  /** Positive if it runs counter-clockwise or faces away from the eye, and 0 if seen edge-on. */
  turn: Sign;
}

export class Sight {
  /** Those given, and after them the middles of the polygons. */
  readonly points: Vector[];
  readonly pieces: Piece[];
  private readonly rays: Vector[];

  /** A polygon is divided from its middle, so it does not matter at which corner it starts. */
  constructor(
    readonly eye: Vector,
    given: readonly Vector[],
    cells: readonly (readonly number[])[],
  ) {
    const dimension = eye.length - 1;
    this.points = [...given];
    const divided = cells.map((cell) => {
      if (cell.length <= dimension) return cell.length === dimension ? [cell] : [];
      const middle = this.points.push(centroid(pick(given, cell))) - 1;
      return edgesOf(cell).map((edge) => [middle, ...edge]);
    });
    this.rays = this.points.map((point) => relativeTo(eye, point).slice(1));
    this.pieces = divided.flatMap((parts, cell) =>
      parts.map((corners) => ({ corners, cell, turn: this.turnOf(corners) })),
    );
  }

  turnOf(corners: readonly number[]): Sign {
    return sign(dot(this.wall(corners, 0), this.rays[corners[0]]));
  }

  /** Through the eye and all corners but one. On that one, its value is their determinant. */
  wall(corners: readonly number[], corner: number): Vector {
    const after = (steps: number): Vector => this.rays[corners[(corner + steps) % corners.length]];
    if (corners.length === 3) return cross(after(1), after(2));
    const [x, y] = after(1);
    return corner === 0 ? [y, -x] : negate([y, -x]);
  }

  /** The pieces on a ray from the eye that meets no rim. Their turns add up to the winding number. */
  crossings(): Piece[] {
    const seen = this.pieces.filter(({ turn }) => turn !== 0);
    if (seen.length === 0) return [];
    const rays = pick(this.rays, seen[0].corners);
    // No plane holds more than two rays of this curve.
    for (let t = 2n; ; t++) {
      const ray = sum(rays.length, rays, [1009n, 1009n + t, 1009n + t * t]);
      const side = ({ corners, turn }: Piece, corner: number): number =>
        turn * sign(dot(this.wall(corners, corner), ray));
      const met = seen.filter((piece) => piece.corners.every((_, i) => side(piece, i) >= 0));
      if (met.every((piece) => piece.corners.every((_, i) => side(piece, i) > 0))) return met;
    }
  }
}

export function cross([a, b, c]: Vector, [x, y, z]: Vector): Vector {
  return [b * z - c * y, c * x - a * z, a * y - b * x];
}
