// The three methods, as work that can be taken up and put down. Costs are in the units of `COST`.
import type { IntegerRow } from '../../../core/arithmetic/integer-row.js';
import type { PointedCone } from '../../../core/polyhedra/reduction.js';
import type { Work } from '../../../core/work.js';
import type { Dictionary } from '../../avis-fukuda/dictionary.js';
import { lexicographicRule } from '../../avis-fukuda/lexicographic.js';
import { polytopeDictionary } from '../../avis-fukuda/polytope.js';
import { lexMin, search } from '../../avis-fukuda/search.js';
import { IncrementalHull } from '../beneath-beyond/index.js';
import { COST, wideCost } from '../costs.js';
import { DoubleDescription } from '../double-description/index.js';
import { Trend } from './trend.js';

export interface Contender {
  /** So far. Before its first turn, that of starting it. */
  readonly cost: number;
  /** A guess at the cost that is still to come. */
  readonly remaining: number;
  /** Whether it holds so much that it must give up, or else give out its rows. */
  readonly isFull: boolean;
  /** Goes on until its cost passes `limit`. Returns whether it has finished. */
  advance(limit: number): boolean;
  /** The whole answer. What is left to do for it is done as the rows are read. */
  rows(): Iterable<IntegerRow>;
}

/** Simplices times their corners, which comes to about 1.5 GB. A wide number counts four times. */
const MOST_CORNERS = 2 ** 26;
const MOST_HELD_NUMBERS = 2 ** 20;

export class Incremental implements Contender {
  remaining = Infinity;
  /** A guess at the simplices of the finished boundary. */
  simplices = Infinity;
  readonly trend = new Trend();
  private readonly hull: IncrementalHull;

  constructor(
    private readonly cone: PointedCone,
    private readonly work: Work,
  ) {
    this.hull = new IncrementalHull(cone);
  }

  get cost(): number {
    return this.hull.cost;
  }

  get isWide(): boolean {
    return this.hull.planes.isWide;
  }

  get isFull(): boolean {
    const { count, corners } = this.hull.boundary;
    return count * corners * (this.isWide ? 4 : 1) > MOST_CORNERS;
  }

  advance(limit: number): boolean {
    const { hull, trend, cone } = this;
    const placed = (): number => hull.steps + cone.size / 2;
    const goesOn = (): boolean => {
      trend.note(placed(), hull.cost);
      return hull.cost < limit && !this.isFull;
    };
    const isDone = hull.grow(this.work, goesOn);
    // Of the points outside, as large a share will be placed as of those that are dealt with.
    const all = (placed() * cone.rows.length) / (cone.rows.length - hull.outside);
    const growth = isDone ? 1 : trend.growthTo(all);
    this.remaining = hull.cost * (growth - 1);
    this.simplices = hull.boundary.count * growth;
    return isDone;
  }

  rows(): Iterable<IntegerRow> {
    this.hull.grow(this.work);
    return this.hull.facets();
  }
}

/**
 * Its early hulls grow wildly, even where the last ones shrink. So it is taken to grow no faster
 * than the triangulation of `guide`.
 */
export class Cutting implements Contender {
  readonly isFull = false;
  private running: { method: DoubleDescription; steps: Generator<void> } | undefined;
  private readonly trend = new Trend();

  constructor(
    private readonly cone: PointedCone,
    private readonly work: Work,
    private readonly guide: Pick<Incremental, 'trend'>,
  ) {}

  get remaining(): number {
    const { trend, cone, running } = this;
    if (!running || trend.power === Infinity) return Infinity;
    const power = Math.min(trend.power, this.guide.trend.power);
    return running.method.cost * (trend.growthTo(cone.rows.length - cone.size / 2, power) - 1);
  }

  get cost(): number {
    const { size, rows } = this.cone;
    return rows.length * size * COST.sortedEntry + (this.running?.method.cost ?? 0);
  }

  advance(limit: number): boolean {
    const { trend, cone } = this;
    const { method, steps } = this.start();
    while (this.cost < limit) {
      if (steps.next().done) return true;
      trend.note(method.added - cone.size / 2, method.cost);
    }
    return false;
  }

  rows(): Iterable<IntegerRow> {
    this.advance(Infinity);
    return this.start().method.extremeRays();
  }

  private start(): { method: DoubleDescription; steps: Generator<void> } {
    if (this.running) return this.running;
    const method = new DoubleDescription(this.cone);
    this.running = { method, steps: method.steps(this.work) };
    return this.running;
  }
}

/** The bases of reverse search are a triangulation too, so `guide` tells how many to expect. */
export class Pivoting implements Contender {
  cost: number;
  private bases = 0;
  private readonly held: IntegerRow[] = [];
  private running: { dictionary: Dictionary; walk: Generator<Dictionary> } | undefined;

  constructor(
    private readonly cone: PointedCone,
    private readonly work: Work,
    private readonly guide: Pick<Incremental, 'simplices' | 'isWide'>,
  ) {
    this.cost = cone.rows.length * cone.size ** 2 * COST.firstBasisEntry;
  }

  get remaining(): number {
    return Math.max(this.guide.simplices - this.bases, this.bases / 2) * this.basisCost();
  }

  get isFull(): boolean {
    return this.held.length * this.cone.size > MOST_HELD_NUMBERS;
  }

  advance(limit: number): boolean {
    const { dictionary, walk } = this.start();
    while (this.cost < limit && !this.isFull) {
      if (walk.next().done) return true;
      this.bases++;
      this.cost += this.basisCost();
      this.work.count('bases');
      if (lexMin(dictionary)) this.held.push(dictionary.solution());
    }
    return false;
  }

  *rows(): Generator<IntegerRow> {
    yield* this.held.splice(0);
    for (const dictionary of this.start().walk) {
      this.work.count('bases');
      if (lexMin(dictionary)) yield dictionary.solution();
    }
  }

  private start(): { dictionary: Dictionary; walk: Generator<Dictionary> } {
    if (this.running) return this.running;
    const dictionary = polytopeDictionary(this.cone, false);
    this.running = { dictionary, walk: search(dictionary, lexicographicRule, this.work) };
    return this.running;
  }

  private basisCost(): number {
    const { size, rows } = this.cone;
    const isNarrow = this.running?.dictionary.isNarrow ?? !this.guide.isWide;
    const dense = COST.basis + rows.length * size * COST.tableauEntry;
    if (isNarrow) return dense;
    // Few rows are pivoted lazily. Of many, each column is estimated anew.
    const exact = size * size * wideCost(2 ** 256);
    return rows.length <= size * size ? dense + 2 * exact : 2 * dense + 3 * exact;
  }
}
