import { withRoom } from '../../../core/arithmetic/bits.js';
import { type IntegerRow, isSmall, SAFE } from '../../../core/arithmetic/integer-row.js';
import { gcd } from '../../../core/arithmetic/numbers.js';
import {
  combine,
  dot,
  largestEntry,
  primitive,
  type Vector,
} from '../../../core/arithmetic/vectors.js';
import { independent, inverseColumns } from '../../../core/linear/linear-algebra.js';
import { pick } from '../../../core/lists.js';
import { COST, wideCost } from '../costs.js';
import type { Planes } from './planes.js';

/** One wide normal in so many is tested for a common factor. */
const SAMPLED = 64;

/**
 * The inner normal of each simplex, as the cofactors of its vertices. A height above one is thus a
 * determinant, and a new normal follows from two old ones by an exact division.
 *
 * Where cofactors turn out to be mostly a common factor, as on the moment curve, normals are kept
 * primitive from then on.
 */
export class Hyperplanes implements Planes {
  cost = 0;
  isWide = false;
  private readonly size: number;
  private readonly coordinates: Float64Array;
  private doubles = new Float64Array(1024);
  /** Only where the doubles are not exact. */
  private readonly wide: (Vector | undefined)[] = [];
  /** Whether the last height was computed without rounding. */
  private wasExact = false;
  private readonly lengths: Float64Array;
  private readonly arePoints: boolean;
  private arePrimitive = false;
  private wideCount = 0;
  /** A simplex has the same depth below a point for all its ridges. */
  private last = { outer: -1, point: -1, fall: 0n };

  constructor(private readonly points: readonly Vector[]) {
    this.size = points[0].length;
    this.coordinates = new Float64Array(points.length * this.size);
    points.forEach((point, i) => {
      for (let k = 0; k < this.size; k++) this.coordinates[i * this.size + k] = Number(point[k]);
    });
    this.arePoints = points.every((row) => row[0] > 0n);
    this.lengths = Float64Array.from(points, (row) =>
      this.arePoints ? Number(row[0]) : Math.hypot(...row.map(Number)),
    );
  }

  start(): number[] {
    const first = independent(this.size, this.points);
    inverseColumns(pick(this.points, first)).forEach((normal, i) => {
      this.set(i, normal);
    });
    return first;
  }

  lengthOf(point: number): number {
    return this.lengths[point];
  }

  urgency(simplex: number, quotient: number): number {
    const { size, doubles } = this;
    let squares = 0;
    for (let k = this.arePoints ? 1 : 0; k < size; k++) squares += doubles[simplex * size + k] ** 2;
    return quotient / Math.sqrt(squares);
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
    this.wide[simplex] =
      isSmall(normal) || (largest < SAFE && !this.arePrimitive) ? undefined : normal;
    this.isWide ||= this.wide[simplex] !== undefined;
  }

  normal(simplex: number): IntegerRow {
    const wide = this.wide[simplex];
    if (wide) return wide;
    const normal: number[] = [];
    for (let k = 0; k < this.size; k++) normal.push(this.doubles[simplex * this.size + k]);
    return normal;
  }

  /** The bound is that of `dotSign`. */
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
    this.cost += size * wideCost(magnitude);
    return Number(dot(this.exact(simplex), this.points[point]));
  }

  setThrough(simplex: number, point: number, outer: number, inner: number, tip: number): void {
    if (this.arePrimitive || !this.setInDoubles(simplex, point, outer, inner, tip))
      this.setWide(simplex, point, outer, inner, tip);
  }

  private setInDoubles(
    simplex: number,
    point: number,
    outer: number,
    inner: number,
    tip: number,
  ): boolean {
    const { size } = this;
    const height = this.exactHeight(inner, point);
    const depth = -this.exactHeight(outer, point);
    const divisor = this.exactHeight(inner, tip);
    this.doubles = withRoom(this.doubles, (simplex + 1) * size);
    const { doubles } = this;
    // As in a narrow tableau, four roundings leave the quotient within a quarter of its integer.
    const limit = 2 ** 49 * divisor;
    for (let k = 0; k < size; k++) {
      const left = height * doubles[outer * size + k];
      const right = depth * doubles[inner * size + k];
      if (!(Math.abs(left) + Math.abs(right) <= limit)) return false;
      doubles[simplex * size + k] = Math.floor((left + right) / divisor + 0.5);
    }
    this.wide[simplex] = undefined;
    this.cost += size * COST.normalEntry;
    return true;
  }

  private setWide(simplex: number, point: number, outer: number, inner: number, tip: number): void {
    const { size } = this;
    const [beyond, beneath, apex] = [this.exact(outer), this.exact(inner), this.points[point]];
    if (this.last.outer !== outer || this.last.point !== point)
      this.last = { outer, point, fall: dot(beyond, apex) };
    const { fall } = this.last;
    const rise = dot(beneath, apex);
    if (this.arePrimitive) {
      const shared = gcd(rise, fall);
      this.set(simplex, combine(rise / shared, beyond, -fall / shared, beneath));
      this.cost += 4 * size * wideCost(Number(fall));
      return;
    }
    const common = dot(beneath, this.points[tip]);
    const normal = new Array<bigint>(size);
    for (let i = 0; i < size; i++) normal[i] = (rise * beyond[i] - fall * beneath[i]) / common;
    this.set(simplex, normal);
    this.cost += 5 * size * wideCost(Number(common));
    if (++this.wideCount % SAMPLED === 0)
      this.arePrimitive = largestEntry(primitive(normal)) ** 2n < largestEntry(normal);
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
