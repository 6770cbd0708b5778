import { intersect, pick, range, transpose } from '../../core/lists.js';

/**
 * A largest matching, by augmenting paths. `options` has for each item those that it may be paired
 * with, the best first. The result has its partner, or -1.
 */
export function matching(options: readonly (readonly number[])[]): number[] {
  const partners = options.map(() => -1);
  const owners = new Map<number, number>();
  for (const start of options.keys()) {
    const reachedFrom = new Map<number, number>();
    const queue = [start];
    let free: number | undefined;
    for (let k = 0; k < queue.length && free === undefined; k++) {
      for (const j of options[queue[k]]) {
        if (reachedFrom.has(j)) continue;
        reachedFrom.set(j, queue[k]);
        const owner = owners.get(j);
        if (owner === undefined) free ??= j;
        else queue.push(owner);
      }
    }
    for (let j = free ?? -1; j >= 0; ) {
      const i = reachedFrom.get(j) ?? start;
      owners.set(j, i);
      [partners[i], j] = [j, partners[i]];
    }
  }
  return partners;
}

/**
 * For each true row, the rows of the answer that come near all that it touches. This recognises a
 * sliver of a facet too, whose normal can point anywhere. Both take from `count` things to touch.
 */
export function standIns(
  touched: readonly (readonly number[])[],
  near: readonly (readonly number[])[],
  count: number,
): number[][] {
  const holders = transpose(near, count);
  return touched.map((own) =>
    own.length === 0 ? range(near.length) : pick(holders, own).reduce(intersect),
  );
}

/** The rows of the answer, of `count`, that are left when each true row has taken one option. */
export function leftOver(options: readonly (readonly number[])[], count: number): number[] {
  const taken = new Set(matching(options));
  return range(count).filter((j) => !taken.has(j));
}
