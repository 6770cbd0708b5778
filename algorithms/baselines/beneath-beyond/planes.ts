import type { IntegerRow } from '../../../core/arithmetic/integer-row.js';
import type { Cloud } from '../../../core/polyhedra/cloud.js';
import { CloudPlanes } from '../../../core/polyhedra/cloud-planes.js';

/** The hyperplane of each simplex, with the hull above it. */
export interface Planes {
  /** Roughly the nanoseconds that its arithmetic has taken, counted alike on every machine. */
  readonly cost: number;
  /** Whether some normal has outgrown doubles. */
  readonly isWide: boolean;
  /** Returns the corners of a first simplex. Hyperplane i is then that without corner i. */
  start(): number[];
  /** A number of about that size, with the exact sign. */
  height(simplex: number, point: number): number;
  /** What a height is divided by to compare points. */
  lengthOf(point: number): number;
  /** Makes such a quotient comparable between simplices. The greatest is dealt with first. */
  urgency(simplex: number, quotient: number): number;
  /**
   * Sets the hyperplane through `point` and the ridge between `outer`, which it lies beyond, and
   * `inner`. `tip` is the vertex of `outer` that is not on the ridge. `vertices` has the corners of
   * all simplices.
   */
  setThrough(
    simplex: number,
    point: number,
    outer: number,
    inner: number,
    tip: number,
    vertices: Int32Array,
  ): void;
  normal(simplex: number): IntegerRow;
}

/** In few dimensions, a hyperplane is found sooner from its corners than from its neighbours. */
export class CornerPlanes extends CloudPlanes implements Planes {
  readonly cost = 0;
  readonly isWide = false;
  private readonly first: number[];

  constructor(cloud: Cloud) {
    super(cloud);
    this.first = cloud.simplex;
  }

  start(): number[] {
    this.first.forEach((tip, simplex) => {
      this.set(simplex, this.first.toSpliced(simplex, 1));
      this.face(simplex, tip);
    });
    return this.first;
  }

  lengthOf(): number {
    return 1;
  }

  /** Here few simplices are made in vain, and it pays more to stay in one place. */
  urgency(): number {
    return 1;
  }

  setThrough(
    simplex: number,
    _point: number,
    _outer: number,
    _inner: number,
    tip: number,
    vertices: Int32Array,
  ): void {
    this.set(simplex, vertices, simplex * (this.first.length - 1));
    this.face(simplex, tip);
  }
}
