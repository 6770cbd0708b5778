// Where the true vertices stand, and what error that allows.
import type Fraction from 'fraction.js';
import { fromDouble, ONE, quotient } from '../../core/arithmetic/numbers.js';
import { dot, integerRow, type Vector } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import type { Accuracy } from '../../core/verdict.js';
import { axes, relativeTo, shifted } from './metric.js';

/** How closely an answer must agree with the truth. */
export interface Precision {
  tolerance: number;
  /** The unit roundoff of the declared arithmetic. */
  roundoff: number;
}

export type Allowance = Readonly<Record<Accuracy['measure'], number>>;

/** How many roundings an answer may have gathered. */
const ROUNDINGS = 1024;
const PLAIN_ROUNDINGS = 32;
/** However few the digits, a direction is not its neighbour at a right angle. */
const WIDEST_ANGLE = 0.25;

export class Frame {
  /** One of the vertices. Doubles are taken relative to it, so they lose nothing far away. */
  readonly anchor: Vector;
  /** The vertices, relative to the anchor. */
  readonly places: readonly number[][];
  /** The diagonal of their bounding box. */
  readonly size: number;
  /** Their largest coordinate. The origin alone has no scale of its own, and takes that of 1. */
  readonly magnitude: number;
  readonly allowed: Allowance;
  /** What writing the right answer in the declared numbers can do to it, with room to spare. */
  readonly rounding: Allowance;

  constructor(
    vertices: readonly Vector[],
    readonly precision: Precision,
  ) {
    [this.anchor] = vertices;
    this.places = vertices.map((vertex) => this.place(vertex));
    const sides = range(this.anchor.length - 1).map((j) => {
      const end = (further: typeof Math.min): number =>
        this.places.reduce((most, place) => further(most, place[j]), 0);
      return end(Math.max) - end(Math.min);
    });
    this.size = Math.hypot(...sides);
    const isOrigin = vertices.length === 1 && this.anchor.every((x, i) => i === 0 || x === 0n);
    this.magnitude = vertices.reduce(
      (most, vertex) => Math.max(most, ...coordinatesOf(vertex).map(Math.abs)),
      Number(isOrigin),
    );
    const { tolerance, roundoff } = precision;
    const allowance = (share: number, roundings: number): Allowance => ({
      distance: share * this.size + roundings * roundoff * this.magnitude,
      angle: Math.min(WIDEST_ANGLE, share + roundings * roundoff),
    });
    this.allowed = allowance(tolerance, ROUNDINGS);
    this.rounding = allowance(0, PLAIN_ROUNDINGS);
  }

  /** Whether distances of this scale keep their relative accuracy as doubles. */
  get isMeasurable(): boolean {
    return this.magnitude > 2 ** -900 && this.magnitude < 2 ** 900;
  }

  /** The distance from which on the allowed angle is more than the allowed distance. */
  get reach(): number {
    return Math.max(this.size, this.allowed.distance / this.allowed.angle);
  }

  /** From the anchor to the walls of a window that leaves that much room around every vertex. */
  get width(): number {
    return this.size + this.reach;
  }

  place(point: Vector): number[] {
    return coordinatesOf(relativeTo(this.anchor, point));
  }

  pointAt(place: readonly number[]): Vector {
    const step = integerRow([ONE, ...place.map(fromDouble)]);
    return shifted(this.anchor, step);
  }

  /** The inequalities of a cube about the anchor, with this distance from it to each wall. */
  window({ n, d }: Fraction): Vector[] {
    const { anchor } = this;
    return axes(anchor.length).map((axis) =>
      axis.map((x, j) => (j === 0 ? n * anchor[0] - d * dot(axis, anchor) : x * d * anchor[0])),
    );
  }
}

function coordinatesOf([weight, ...rest]: Vector): number[] {
  return rest.map((x) => quotient(x, weight));
}
