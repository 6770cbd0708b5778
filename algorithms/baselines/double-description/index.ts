// T. S. Motzkin, H. Raiffa, G. L. Thompson and R. M. Thrall, "The Double Description Method",
// Contributions to the Theory of Games II (1953).
//
// Idea: keep the extreme rays of the cone cut out by the rows so far. A further row removes the
// rays that violate it, and adds one for each adjacent pair that it separates. Two rays are adjacent
// when no third lies on all the rows that they share.
//
// Cost: quadratic in the largest intermediate cone, which can dwarf both input and output.
// Degeneracy costs nothing extra.
//
// Departures: rows are added in lexicographic order, and incidences are bit sets, so that a ray is
// held against 32 others at a time.
import { withRoom } from '../../../core/arithmetic/bits.js';
import { dotSign } from '../../../core/arithmetic/dot-sign.js';
import {
  type IntegerRow,
  primitiveRow,
  Rounded,
  rounded,
  SAFE,
  smallCombination,
  smallDot,
} from '../../../core/arithmetic/integer-row.js';
import { combine, compareVectors, dot } from '../../../core/arithmetic/vectors.js';
import { independent, inverseColumns } from '../../../core/linear/linear-algebra.js';
import { pick } from '../../../core/lists.js';
import type { PointedCone } from '../../../core/polyhedra/reduction.js';
import type { Work } from '../../../core/work.js';
import { COST, wideCost } from '../costs.js';
import { Incidence } from './incidence.js';

export function doubleDescription(cone: PointedCone, work: Work): IntegerRow[] {
  const method = new DoubleDescription(cone);
  for (const _ of method.steps(work));
  return method.extremeRays();
}

export class DoubleDescription {
  /** The rows that are dealt with, the one in hand by the share that is done. */
  added: number;
  /** By their numbers in `incidence`, with gaps. */
  private readonly rays: (Rounded | undefined)[] = [];
  private readonly incidence: Incidence;
  private readonly waiting: PointedCone['rows'];
  private arithmetic = 0;
  /** The rays once more, in doubles, one after the other. */
  private doubles = new Float64Array(256);
  private largest = 0;

  constructor({ size, rows }: PointedCone) {
    const sorted = rows.toSorted(compareVectors);
    const first = pick(sorted, independent(size, sorted));
    this.waiting = sorted.filter((row) => !first.includes(row));
    this.added = size;
    this.incidence = new Incidence(size, rows.length);
    for (const [i, ray] of inverseColumns(first).entries()) this.put(i, rounded(primitiveRow(ray)));
  }

  /** In the units of `COST`. */
  get cost(): number {
    return this.arithmetic + this.incidence.wordsRead * COST.word;
  }

  extremeRays(): IntegerRow[] {
    return this.rays.flatMap((ray) => (ray ? [ray.compact] : []));
  }

  /** Pauses after each row, and after the edges of each ray. */
  *steps(work: Work): Generator<void> {
    work.peak('peak rays', this.incidence.count);
    for (const row of this.waiting) {
      const before = this.added;
      yield* this.add(rounded(row), work);
      this.added = before + 1;
      yield;
    }
  }

  private *add(row: Rounded, work: Work): Generator<void> {
    const { rays, incidence, added } = this;
    const { inside, on, outside } = this.sidesOf(row);
    if (outside.length === 0) return;
    const [fewer, more] = outside.length <= inside.length ? [outside, inside] : [inside, outside];
    incidence.beginRow(more);
    const made: number[] = [];
    for (const [k, i] of fewer.entries()) {
      for (const j of incidence.neighboursOf(i)) {
        const ray = incidence.addBetween(i, j);
        this.put(ray, fewer === inside ? this.crossing(i, j, row) : this.crossing(j, i, row));
        made.push(ray);
      }
      this.added = added + k / fewer.length;
      yield;
    }
    incidence.endRow(on.concat(made), outside);
    for (const ray of outside) rays[ray] = undefined;
    work.count('adjacency tests', inside.length * outside.length);
    work.count('rays', made.length);
    work.peak('peak rays', incidence.count);
  }

  private put(number: number, ray: Rounded): void {
    const size = ray.doubles.length;
    this.rays[number] = ray;
    this.doubles = withRoom(this.doubles, (number + 1) * size);
    for (let k = 0; k < size; k++) {
      this.doubles[number * size + k] = ray.doubles[k];
      this.largest = Math.max(this.largest, Math.abs(ray.doubles[k]));
    }
  }

  private sidesOf(row: Rounded): Record<'inside' | 'on' | 'outside', number[]> {
    const { rays, doubles } = this;
    const weights = Float64Array.from(row.doubles);
    const size = weights.length;
    const isExact = weights.reduce((sum, x) => sum + Math.abs(x), 0) * this.largest < SAFE;
    const [inside, on, outside]: number[][] = [[], [], []];
    for (let i = 0; i < rays.length; i++) {
      const ray = rays[i];
      if (ray === undefined) continue;
      let side = 0;
      if (isExact) for (let k = 0; k < size; k++) side += doubles[i * size + k] * weights[k];
      else side = dotSign(ray, row);
      if (side > 0) inside.push(i);
      else (side < 0 ? outside : on).push(i);
    }
    this.arithmetic += this.incidence.count * (size + 8) * COST.productEntry;
    return { inside, on, outside };
  }

  /** Where the segment between two rays meets the hyperplane of `row`. */
  private crossing(inside: number, outside: number, row: Rounded): Rounded {
    const [inner, outer] = [this.rays[inside] as Rounded, this.rays[outside] as Rounded];
    const height = smallDot(inner.doubles, row.doubles);
    const depth = -smallDot(outer.doubles, row.doubles);
    const small = smallCombination(depth, inner.doubles, height, outer.doubles);
    const ray = new Rounded(
      small ??
        combine(
          dot(inner.exact, row.exact),
          outer.exact,
          -dot(outer.exact, row.exact),
          inner.exact,
        ),
    );
    const size = row.doubles.length;
    this.arithmetic += size * (small ? COST.rayEntry : 10 * wideCost(ray.doubles[0]));
    return ray;
  }
}
