import { withRoom } from '../../../core/arithmetic/bits.js';
import { type IntegerRow, isSmall, SAFE } from '../../../core/arithmetic/integer-row.js';
import { dot, type Vector } from '../../../core/arithmetic/vectors.js';

/**
 * The inner normal of each simplex, as the cofactors of its vertices. A height above one is thus a
 * determinant, and a new normal follows from two old ones by an exact division.
 */
export class Hyperplanes {
  private readonly size: number;
  private readonly coordinates: Float64Array;
  private doubles = new Float64Array(1024);
  /** Only where the doubles are not exact. */
  private readonly wide: (Vector | undefined)[] = [];
  /** Whether the last height was computed without rounding. */
  private wasExact = false;

  constructor(private readonly points: readonly Vector[]) {
    this.size = points[0].length;
    this.coordinates = new Float64Array(points.length * this.size);
    points.forEach((point, i) => {
      for (let k = 0; k < this.size; k++) this.coordinates[i * this.size + k] = Number(point[k]);
    });
  }

  set(simplex: number, normal: IntegerRow): void {
    const { size } = this;
    this.doubles = withRoom(this.doubles, (simplex + 1) * size);
    let largest = 0;
    for (let k = 0; k < size; k++) {
      const x = Number(normal[k]);
      this.doubles[simplex * size + k] = x;
      largest = Math.max(largest, Math.abs(x));
    }
    this.wide[simplex] = largest < SAFE || isSmall(normal) ? undefined : normal;
  }

  normal(simplex: number): IntegerRow {
    const wide = this.wide[simplex];
    if (wide) return wide;
    const normal: number[] = [];
    for (let k = 0; k < this.size; k++) normal.push(this.doubles[simplex * this.size + k]);
    return normal;
  }

  /** A number of about that size, with the exact sign. The bound is that of `dotSign`. */
  height(simplex: number, point: number): number {
    const { size, doubles, coordinates } = this;
    let total = 0;
    let magnitude = 0;
    for (let k = 0, a = simplex * size, b = point * size; k < size; k++) {
      const term = doubles[a + k] * coordinates[b + k];
      total += term;
      magnitude += Math.abs(term);
    }
    this.wasExact = magnitude < SAFE;
    if (this.wasExact || Math.abs(total) > magnitude * (size + 2) * 2 ** -52) return total;
    return Number(dot(this.exact(simplex), this.points[point]));
  }

  /**
   * Sets the hyperplane through `point` and the ridge between `outer`, which it lies beyond, and
   * `inner`. `tip` is the vertex of `outer` that is not on the ridge. Returns whether it is the
   * hyperplane of `inner` again.
   */
  setThrough(simplex: number, point: number, outer: number, inner: number, tip: number): boolean {
    const { size } = this;
    const height = this.exactHeight(inner, point);
    const depth = -this.exactHeight(outer, point);
    const divisor = this.exactHeight(inner, tip);
    this.doubles = withRoom(this.doubles, (simplex + 1) * size);
    const { doubles } = this;
    // As in a narrow tableau, four roundings leave the quotient within a quarter of its integer.
    const limit = 2 ** 49 * divisor;
    let k = 0;
    for (; k < size; k++) {
      const left = height * doubles[outer * size + k];
      const right = depth * doubles[inner * size + k];
      if (!(Math.abs(left) + Math.abs(right) <= limit)) break;
      doubles[simplex * size + k] = Math.floor((left + right) / divisor + 0.5);
    }
    if (k === size) {
      this.wide[simplex] = undefined;
      return height === 0;
    }
    const [beyond, beneath, apex] = [this.exact(outer), this.exact(inner), this.points[point]];
    const [rise, fall, common] = [
      dot(beneath, apex),
      dot(beyond, apex),
      dot(beneath, this.points[tip]),
    ];
    this.set(
      simplex,
      beyond.map((x, i) => (rise * x - fall * beneath[i]) / common),
    );
    return rise === 0n;
  }

  /** NaN unless both the height and the normal are exact in doubles. */
  private exactHeight(simplex: number, point: number): number {
    if (this.wide[simplex]) return Number.NaN;
    const height = this.height(simplex, point);
    return this.wasExact ? height : Number.NaN;
  }

  private exact(simplex: number): Vector {
    return this.wide[simplex] ?? (this.normal(simplex) as number[]).map((x) => BigInt(x));
  }
}
