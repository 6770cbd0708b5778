import { withRoom } from '../../../core/arithmetic/bits.js';
import { dotSign } from '../../../core/arithmetic/dot-sign.js';
import { type IntegerRow, Rounded, SAFE } from '../../../core/arithmetic/integer-row.js';
import { smallGcd } from '../../../core/arithmetic/lehmer.js';
import { combine, dot } from '../../../core/arithmetic/vectors.js';
import { COST, wideCost } from '../costs.js';

/** The coordinates of the rays, by their numbers, and their sides of the row in hand. */
export class Rays {
  /** In the units of `COST`. */
  cost = 0;
  private doubles = new Float64Array(256);
  /** Only where the doubles are not exact. */
  private readonly wide: (Rounded | undefined)[] = [];
  /** Each one's product with the row in hand, or NaN if doubles may have rounded it. */
  private products = new Float64Array(256);
  private row = new Rounded([]);
  private readonly weights: Float64Array;

  constructor(private readonly size: number) {
    this.weights = new Float64Array(size);
  }

  set(ray: number, row: IntegerRow): void {
    const both = new Rounded(row);
    this.makeRoom(ray);
    this.doubles.set(both.doubles, ray * this.size);
    this.wide[ray] = both.compact === both.doubles ? undefined : both;
  }

  get(ray: number): IntegerRow {
    const wide = this.wide[ray];
    if (wide) return wide.exact;
    const row = new Array<number>(this.size);
    for (let k = 0; k < this.size; k++) row[k] = this.doubles[ray * this.size + k];
    return row;
  }

  beginRow(row: Rounded): void {
    this.row = row;
    this.weights.set(row.doubles);
  }

  /** A number with the exact sign of the product. */
  side(ray: number): number {
    const { size, doubles, weights } = this;
    let total = 0;
    let magnitude = 0;
    for (let k = 0, at = ray * size; k < size; k++) {
      const term = doubles[at + k] * weights[k];
      total += term;
      magnitude += Math.abs(term);
    }
    this.products[ray] = magnitude < SAFE ? total : Number.NaN;
    return magnitude < SAFE ? total : dotSign(this.bothWays(ray), this.row);
  }

  /** Where the segment between two rays, whose sides are known, meets the hyperplane of the row. */
  setCrossing(ray: number, inside: number, outside: number): void {
    if (this.setInDoubles(ray, inside, outside)) {
      this.cost += this.size * COST.rayEntry;
      return;
    }
    const [inner, outer] = [this.bothWays(inside).exact, this.bothWays(outside).exact];
    const { exact } = this.row;
    this.set(ray, combine(dot(inner, exact), outer, -dot(outer, exact), inner));
    this.cost += this.size * 10 * wideCost(this.doubles[ray * this.size]);
  }

  /** Returns false if a step could round. An entry that is rounded already is beyond `SAFE` itself. */
  private setInDoubles(ray: number, inside: number, outside: number): boolean {
    this.makeRoom(ray);
    const { size, doubles } = this;
    const height = this.products[inside];
    const depth = -this.products[outside];
    let divisor = 0;
    for (let k = 0; k < size; k++) {
      const left = depth * doubles[inside * size + k];
      const right = height * doubles[outside * size + k];
      if (!(Math.abs(left) + Math.abs(right) < SAFE)) return false;
      doubles[ray * size + k] = left + right;
      if (divisor !== 1) divisor = smallGcd(left + right, divisor);
    }
    if (divisor > 1) for (let k = 0; k < size; k++) doubles[ray * size + k] /= divisor;
    this.wide[ray] = undefined;
    return true;
  }

  private bothWays(ray: number): Rounded {
    return this.wide[ray] ?? new Rounded(this.get(ray));
  }

  private makeRoom(ray: number): void {
    if (ray < this.products.length && (ray + 1) * this.size <= this.doubles.length) return;
    this.products = withRoom(this.products, ray + 1);
    this.doubles = withRoom(this.doubles, (ray + 1) * this.size);
  }
}
