/** Distances count as equal within a factor of 2 to the power of one over this. */
const LEVELS_PER_DOUBLING = 4;

/**
 * The simplices that have points beyond them. One with about the furthest point comes first, since
 * that point is the likeliest to stay a vertex. Of equals it is the latest, which is still in the cache.
 */
export class Pending {
  private readonly levels = new Map<number, number[]>();
  private top = -Infinity;

  add(simplex: number, distance: number): void {
    const level = Math.round(LEVELS_PER_DOUBLING * Math.log2(distance)) || 0;
    const equals = this.levels.get(level);
    if (equals) equals.push(simplex);
    else this.levels.set(level, [simplex]);
    if (level > this.top) this.top = level;
  }

  take(): number | undefined {
    const equals = this.levels.get(this.top);
    if (equals?.length === 1) {
      this.levels.delete(this.top);
      this.top = Math.max(...this.levels.keys());
    }
    return equals?.pop();
  }
}
