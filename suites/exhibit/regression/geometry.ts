// What every right answer has in common, in doubles and with room for their rounding.
import { toDouble, ZERO } from '../../../core/arithmetic/numbers.js';
import { distinct, extremeRows, isSubset, range } from '../../../core/lists.js';
import {
  type Representation,
  type Row,
  splitRows,
} from '../../../core/polyhedra/representation.js';
import { tightSets } from '../../../tasks/facts/described-polytope.js';
import type { Subject } from '../../../tasks/facts/subject.js';

export type Point = number[];

export const inner = (u: Point, v: Point): number => u.reduce((total, x, j) => total + x * v[j], 0);
export const moved = (p: Point, v: Point, by: number): Point => p.map((x, j) => x + by * v[j]);
export const scaled = (v: Point, by: number): Point => v.map((x) => x * by);

export function sumOf(vectors: readonly Point[], dimension: number): Point {
  return vectors.reduce((total, v) => moved(total, v, 1), range(dimension).fill(0));
}

export function meanOf(points: readonly Point[]): Point {
  return scaled(sumOf(points, points[0].length), 1 / points.length);
}

export function unitOf(v: Point): Point {
  return scaled(v, 1 / (Math.hypot(...v) || 1));
}

/** The row, scaled so that all but its first number have length 1. */
export function unitRow(row: Row): Point {
  const largest = row.slice(1).reduce((most, x) => (x.abs().gt(most) ? x.abs() : most), ZERO);
  const numbers = row.map((x) => toDouble(largest.n === 0n ? x : x.div(largest)));
  return scaled(numbers, 1 / (Math.hypot(...numbers.slice(1)) || 1));
}

/** The hull of the input of a task on points. Of equal points, only the first is ever named. */
export class Cloud {
  readonly firsts: number[];
  readonly vertices: number[];
  readonly isSolid: boolean;
  /** For each point, the facets that it lies on. */
  readonly tight: number[][];
  /** Relative to the first, so that they lose nothing far away. */
  readonly places: Point[];
  private readonly normals: Point[];
  private readonly levels: number[];

  /** A named point may lie up to `slack` from where an exact answer has one. */
  constructor(
    { input, truth }: Subject,
    points: Point[],
    readonly slack: number,
  ) {
    const { plain, linear } = splitRows(truth);
    this.places = points.map((point) => moved(point, points[0], -1));
    this.firsts = distinct(range(points.length), (i) => String(points[i]));
    this.tight = tightSets(input.rows, plain);
    this.vertices = this.firsts.length === 1 ? [0] : extremeRows(this.tight, plain.length);
    this.isSolid = linear.length === 0;
    this.normals = plain.map((row) => unitRow(row).slice(1));
    this.levels = this.normals.map((normal) => this.lowest(normal));
  }

  private lowest(normal: Point): number {
    return Math.min(...this.vertices.map((v) => inner(normal, this.places[v])));
  }

  /** From each facet. */
  depths(place: Point): number[] {
    return this.normals.map((normal, f) => inner(normal, place) - this.levels[f]);
  }

  /** Whether these points are too far inside the hull to be a cell of its boundary. */
  isDeep(cell: readonly number[]): boolean {
    const isOnFacet = this.tight[cell[0]].some((f) => cell.every((i) => this.tight[i].includes(f)));
    if (isOnFacet || !this.isSolid) return false;
    const middle = meanOf(cell.map((i) => this.places[i]));
    return this.slack === 0 || this.depths(middle).every((depth) => depth > this.slack);
  }

  /** The points that can stand for this one. */
  near(i: number): number[] {
    const { places, slack } = this;
    return this.firsts.filter((k) => Math.hypot(...moved(places[k], places[i], -1)) <= slack);
  }

  /** Whether no two points can be taken for each other. */
  get isSpread(): boolean {
    return this.firsts.every((i) => this.near(i).length === 1);
  }

  /** Whether each point is on a facet or well away from it, so that rounding changes no incidence. */
  get isClear(): boolean {
    const isDecided = (i: number): boolean =>
      this.depths(this.places[i]).every(
        (depth, f) => depth > 100 * this.slack || this.tight[i].includes(f),
      );
    return this.slack === 0 || (this.isSpread && this.firsts.every(isDecided));
  }

  /** An answer that has none of these falls short of the hull on the side away from `normal`. */
  outermost(normal: Point): number[] {
    const unit = unitOf(normal);
    const level = this.lowest(unit) + this.slack;
    return this.firsts.filter((i) => inner(unit, this.places[i]) <= level);
  }

  /** Sets of points of each of which every right answer has one. */
  tips(): number[][] {
    const { vertices, places, normals, tight } = this;
    if (this.slack === 0) return vertices.map((v) => [v]);
    const middle = meanOf(vertices.map((v) => places[v]));
    return least(
      vertices.flatMap((v) => [
        this.outermost(
          sumOf(
            tight[v].map((f) => normals[f]),
            middle.length,
          ),
        ),
        this.outermost(moved(middle, places[v], -1)),
      ]),
    );
  }

  /** The same, beyond the rows of some other hull. */
  tipsBeyond(hull: Representation): number[][] {
    const normals = hull.rows.map((row) => unitRow(row).slice(1));
    const opposites = hull.linearity.map((i) => scaled(normals[i], -1));
    return [...normals, ...opposites].map((normal) => this.outermost(normal));
  }
}

/** The ascending lists that hold no other. */
export function least(sets: readonly number[][]): number[][] {
  const kept: number[][] = [];
  for (const set of sets.toSorted((a, b) => a.length - b.length))
    if (!kept.some((other) => isSubset(other, set))) kept.push(set);
  return kept.sort((a, b) => a[0] - b[0]);
}
