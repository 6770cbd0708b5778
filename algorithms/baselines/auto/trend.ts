/** Extends a cost that grows as a power of the steps taken. */
export class Trend {
  private readonly samples: { steps: number; cost: number }[] = [];
  private steps = 0;
  private cost = 0;

  note(steps: number, cost: number): void {
    this.steps = steps;
    this.cost = cost;
    if (cost > 1.2 * (this.samples.at(-1)?.cost ?? 0)) this.samples.push({ steps, cost });
  }

  /** Infinite with nothing to go by. */
  get power(): number {
    const { steps, cost } = this;
    const earlier = this.samples.findLast((one) => one.cost < cost / 4 && one.steps < steps);
    return earlier ? Math.log(cost / earlier.cost) / Math.log(steps / earlier.steps) : Infinity;
  }

  /** The factor by which the cost grows until `all` steps are taken. */
  growthTo(all: number, power = this.power): number {
    return power < Infinity ? (all / this.steps) ** power : Infinity;
  }
}
