// The revised simplex method in integers, for programs with few equations and many variables.

import { signsAgainst } from '../arithmetic/dot-sign.js';
import { type Rounded, rounded } from '../arithmetic/integer-row.js';
import { dot, negate, sum, unit, type Vector } from '../arithmetic/vectors.js';
import { range } from '../lists.js';

/** `weights` and `prices` are numerators over the positive `denominator`. */
export type SimplexResult =
  | { status: 'optimal'; weights: Vector; prices: Vector; denominator: bigint }
  /** `separator` is nonnegative on every column and negative on the target. */
  | { status: 'infeasible'; separator: Vector }
  | { status: 'unbounded' };

/** Minimises `costs . x` over `x >= 0` with `sum of x[j] columns[j] = target`. */
export function simplex(columns: readonly Vector[], target: Vector, costs?: Vector): SimplexResult {
  const basis = new Basis(columns, target, costs);
  const artificialCost = (j: number): bigint => (j < 0 ? 1n : 0n);
  basis.minimise(artificialCost, false);
  const prices = basis.prices(artificialCost);
  if (dot(prices, target) > 0n) return { status: 'infeasible', separator: negate(prices) };
  const cost = (j: number): bigint => (j < 0 || !costs ? 0n : costs[j]);
  if (costs && !basis.minimise(cost, true)) return { status: 'unbounded' };
  return {
    status: 'optimal',
    weights: basis.weights(),
    prices: basis.prices(cost),
    denominator: basis.determinant,
  };
}

class Basis {
  determinant = 1n;
  /** The column that is basic in each row. Artificial columns have negative numbers. */
  private readonly members: number[];
  /** The inverse of the basis, times the determinant. */
  private inverse: Vector[];
  /** Each column after its cost and a 1, so that one sign compares its reduced cost with a bound. */
  private readonly priced: Rounded[];

  constructor(
    private readonly columns: readonly Vector[],
    private readonly target: Vector,
    costs: Vector | undefined,
  ) {
    const size = target.length;
    this.priced = columns.map((column, j) => rounded([costs?.[j] ?? 0n, 1n, ...column]));
    this.members = range(size, -size);
    this.inverse = target.map((x, i) => (x < 0n ? negate(unit(size, i)) : unit(size, i)));
  }

  prices(cost: (j: number) => bigint): Vector {
    return sum(this.target.length, this.inverse, this.members.map(cost));
  }

  weights(): Vector {
    const weights = this.columns.map(() => 0n);
    this.members.forEach((j, i) => {
      if (j >= 0) weights[j] = dot(this.inverse[i], this.target);
    });
    return weights;
  }

  /** Returns false if the cost has no lower bound. `feasible` holds the artificials at zero. */
  minimise(cost: (j: number) => bigint, feasible: boolean): boolean {
    // Only a run of degenerate pivots can cycle, and Bland's rule ends any such run.
    for (let stalls = 0; ; ) {
      const entering = this.entering(cost, feasible, stalls > 2 * this.target.length);
      if (entering < 0) return true;
      const direction = this.inverse.map((row) => dot(row, this.columns[entering]));
      const values = this.inverse.map((row) => dot(row, this.target));
      const artificial = this.members.findIndex((j, i) => j < 0 && direction[i] !== 0n);
      const row = feasible && artificial >= 0 ? artificial : this.ratioTest(direction, values);
      if (row < 0) return false;
      stalls = values[row] === 0n ? stalls + 1 : 0;
      this.pivot(row, entering, direction);
    }
  }

  /** The costs of the columns count only once the basis is `feasible`. */
  private entering(cost: (j: number) => bigint, feasible: boolean, bland: boolean): number {
    const weights = [feasible ? this.determinant : 0n, 0n, ...negate(this.prices(cost))];
    let [best, excess] = [-1, signsAgainst(weights)];
    for (let j = 0; j < this.priced.length; j++) {
      if (excess(this.priced[j]) >= 0) continue;
      if (bland) return j;
      [best, excess] = [j, signsAgainst(weights.with(1, -dot(weights, this.priced[j].exact)))];
    }
    return best;
  }

  private ratioTest(direction: Vector, values: Vector): number {
    let best = -1;
    direction.forEach((step, i) => {
      if (step <= 0n) return;
      const excess = best < 0 ? -1n : values[i] * direction[best] - values[best] * step;
      if (excess < 0n || (excess === 0n && this.members[i] < this.members[best])) best = i;
    });
    return best;
  }

  private pivot(row: number, entering: number, direction: Vector): void {
    const [pivot, pivotRow] = [direction[row], this.inverse[row]];
    this.inverse = this.inverse.map((old, i) =>
      i === row
        ? old
        : old.map((x, j) => (x * pivot - direction[i] * pivotRow[j]) / this.determinant),
    );
    if (pivot < 0n) this.inverse = this.inverse.map(negate);
    this.determinant = pivot < 0n ? -pivot : pivot;
    this.members[row] = entering;
  }
}
