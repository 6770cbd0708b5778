import { fromDouble, numerator, quotient } from '../../core/arithmetic/numbers.js';
import { dot, primitive, type Vector } from '../../core/arithmetic/vectors.js';
import type { Frame } from './frame.js';
import { lengthOf, roughDot, UNIT, unitVector } from './metric.js';

/** An inequality with a normal, as the signed distance from its hyperplane. */
export class Plane {
  /** Of the normal, times `UNIT`. */
  readonly length: bigint;
  readonly normal: readonly number[];
  /** The height of the frame's anchor. */
  readonly offset: number;

  constructor(
    readonly row: Vector,
    private readonly frame: Frame,
  ) {
    this.length = lengthOf(row);
    this.normal = unitVector(row);
    this.offset = this.height(frame.anchor);
  }

  /** Positive on the inner side. */
  height(point: Vector): number {
    return quotient(dot(this.row, point) * UNIT, point[0] * this.length);
  }

  /** The height of a place in the frame, give or take `slop`. */
  roughHeight(place: readonly number[]): number {
    return this.offset + roughDot(this.normal, place);
  }

  /**
   * Bounds the error of `roughHeight` within the frame's box. Each of its terms has a relative
   * error below 2^-47, and their magnitudes add up to no more than the offset and the size.
   */
  get slop(): number {
    return (Math.abs(this.offset) + this.frame.size) * (this.row.length + 64) * 2 ** -52;
  }

  /** The row of the same plane, moved outwards by this distance. */
  pushed(distance: number): Vector {
    if (distance === 0) return this.row;
    const step = fromDouble(distance);
    const scaled = this.row.map((x) => x * step.d * UNIT);
    return primitive(scaled.with(0, scaled[0] + numerator(step) * this.length));
  }
}
