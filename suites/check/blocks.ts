// Which generated cases make up each job.
import { range } from '../../core/lists.js';

/** Counted from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** Indices in a block. Shards take turns at the blocks. */
const BLOCK = 7;
const MOST_BLOCKS = 8;

/**
 * The indices of each job of a shard. A module and its judge wait for each other at the ends of a
 * job, so jobs grow beyond one block, up to one in `parts` of what is done and of what is left.
 */
export function* indexBlocks(runs: number, shard: Shard, parts: number): Generator<number[]> {
  const total = Math.ceil((Math.ceil(runs / BLOCK) - shard.index + 1) / shard.count);
  for (let done = 0; done < total; ) {
    const fitting = Math.floor(Math.min(done, total - done) / parts);
    const blocks = range(Math.max(1, Math.min(fitting, MOST_BLOCKS)), done);
    done += blocks.length;
    yield blocks.flatMap((block) => {
      const from = (block * shard.count + shard.index - 1) * BLOCK;
      return range(Math.min(BLOCK, runs - from), from);
    });
  }
}
