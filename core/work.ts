/** Where an algorithm counts what it does. Counts are the same on every machine. */
export interface Work {
  count(name: string, amount?: number): void;
  /** Records the largest value seen. */
  peak(name: string, value: number): void;
}

/** Hears of counts as they grow, so that a long run can show that it is getting on. */
export const onlooker: { hear?(name: string, amount: number): void } = {};

export class Counters implements Work {
  readonly totals: Record<string, number> = Object.create(null);

  count(name: string, amount = 1): void {
    this.totals[name] = (this.totals[name] ?? 0) + amount;
    onlooker.hear?.(name, amount);
  }

  peak(name: string, value: number): void {
    this.totals[name] = Math.max(this.totals[name] ?? 0, value);
  }
}
