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
import {
  type IntegerRow,
  primitiveRow,
  type Rounded,
  rounded,
} from '../../../core/arithmetic/integer-row.js';
import { compareVectors } from '../../../core/arithmetic/vectors.js';
import { independent, inverseColumns } from '../../../core/linear/linear-algebra.js';
import { pick } from '../../../core/lists.js';
import type { PointedCone } from '../../../core/polyhedra/reduction.js';
import type { Work } from '../../../core/work.js';
import { COST } from '../costs.js';
import { Incidence } from './incidence.js';
import { Rays } from './rays.js';

export function doubleDescription(cone: PointedCone, work: Work): Iterable<IntegerRow> {
  const method = new DoubleDescription(cone);
  for (const _ of method.steps(work));
  return method.extremeRays();
}

export class DoubleDescription {
  /** The rows that are dealt with, the one in hand by the share that is done. */
  added: number;
  private readonly rays: Rays;
  private readonly incidence: Incidence;
  private readonly waiting: PointedCone['rows'];
  private products = 0;

  constructor({ size, rows }: PointedCone) {
    const sorted = rows.toSorted(compareVectors);
    const first = pick(sorted, independent(size, sorted));
    this.waiting = sorted.filter((row) => !first.includes(row));
    this.added = size;
    this.incidence = new Incidence(size, rows.length);
    this.rays = new Rays(size);
    for (const [i, ray] of inverseColumns(first).entries()) this.rays.set(i, primitiveRow(ray));
  }

  /** In the units of `COST`. */
  get cost(): number {
    return (
      this.rays.cost + this.products * COST.productEntry + this.incidence.wordsRead * COST.word
    );
  }

  *extremeRays(): Generator<IntegerRow> {
    for (const ray of this.incidence.presentRays()) yield this.rays.get(ray);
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
        if (fewer === inside) rays.setCrossing(ray, i, j);
        else rays.setCrossing(ray, j, i);
        made.push(ray);
      }
      this.added = added + k / fewer.length;
      yield;
    }
    incidence.endRow(on.concat(made), outside);
    work.count('adjacency tests', inside.length * outside.length);
    work.count('rays', made.length);
    work.peak('peak rays', incidence.count);
  }

  private sidesOf(row: Rounded): Record<'inside' | 'on' | 'outside', number[]> {
    const { rays, incidence } = this;
    const [inside, on, outside]: number[][] = [[], [], []];
    rays.beginRow(row);
    for (const ray of incidence.presentRays()) {
      const side = rays.side(ray);
      if (side > 0) inside.push(ray);
      else (side < 0 ? outside : on).push(ray);
    }
    this.products += incidence.count * (row.doubles.length + 8);
    return { inside, on, outside };
  }
}
