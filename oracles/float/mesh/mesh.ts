import type { Vector } from '../../../core/arithmetic/vectors.js';
import { distinct, groupBy, intersect, pick, range, transpose } from '../../../core/lists.js';
import { AS_GIVEN, indexList, type Numbering } from '../../listing.js';
import { centroid } from '../metric.js';
import { PointIndex } from '../points.js';
import type { Solid } from '../solid.js';
import { type Corners, type Piece, piecesOf } from './chain.js';
import { type Depth, deepPoint } from './depth.js';

export interface Surface {
  /** Primitive. */
  points: readonly Vector[];
  /** Lists of indices into the points. */
  cells: readonly (readonly number[])[];
  /** Set where the points are the input's own, so that none can be outside. */
  isGiven?: boolean;
  /** What a witness calls a cell. */
  noun?: string;
  numbering?: Numbering;
}

/** A surface, laid against the polytope whose boundary it claims to be. */
export class Mesh {
  readonly dimension: number;
  readonly points: readonly Vector[];
  /** Of several points at one place, they have the first. */
  readonly cells: Corners[];
  /** For each point, the cells that have it. */
  readonly holders: number[][];
  /** The cells with more points than a simplex has. */
  readonly polygons: number[];
  readonly pieces: Piece[];
  readonly centre: Depth;
  /** Whether the centre is deeper than any cell may reach. */
  readonly isThick: boolean;
  private readonly firsts: Map<string, number>;

  constructor(
    readonly solid: Solid,
    readonly given: Surface,
  ) {
    const keys = given.points.map(String);
    this.firsts = new Map(keys.map((key, i) => [key, i] as const).reverse());
    const first = keys.map((key, i) => this.firsts.get(key) ?? i);
    this.dimension = solid.input.dimension;
    this.points = given.points;
    this.cells = given.cells.map((cell) => [...new Set(pick(first, cell))].sort((a, b) => a - b));
    this.holders = transpose(this.cells, keys.length);
    this.polygons = range(this.cells.length).filter((k) => this.cells[k].length > this.dimension);
    this.pieces = piecesOf(this.cells, this.holders, this.dimension);
    this.centre = deepPoint(solid);
    this.isThick = this.centre.depth > solid.frame.allowed.distance;
  }

  /** The points as a witness cites them. */
  numbers(points: readonly number[]): number[] {
    return points.map(this.given.numbering ?? AS_GIVEN);
  }

  name(cell: number): string {
    return `the cell ${indexList(this.numbers(this.given.cells[cell]))}`;
  }

  /**
   * Whether a closed surface no deeper than this is within the allowance of every boundary point,
   * since it meets the way from there to the centre.
   */
  isSnug(depth: number): boolean {
    const { size, allowed } = this.solid.frame;
    return this.isThick && (depth * size) / this.centre.depth <= allowed.distance;
  }

  cornersOf(cell: number): Vector[] {
    return pick(this.points, this.cells[cell]);
  }

  /** The middle of each facet that no cell holds whole, with a search of all cells, the likeliest first. */
  *probes(): Generator<{ middle: Vector; someCell(test: (cell: number) => boolean): boolean }> {
    const { solid, holders, points } = this;
    const index = new PointIndex(points, solid.frame);
    for (const members of solid.members) {
      const corners = pick(solid.vertices, members);
      const same = corners.map((corner) => holders[this.firsts.get(String(corner)) ?? -1] ?? []);
      if (same.reduce(intersect).length > 0) continue;
      const near = corners.map((corner) => distinct(pick(holders, index.near(corner)).flat()));
      const likely = [...groupBy(near.flat(), String).values()]
        .sort((a, b) => b.length - a.length)
        .map(([cell]) => cell);
      yield {
        middle: centroid(corners),
        someCell: (test) => likely.some(test) || range(this.cells.length).some(test),
      };
    }
  }
}
