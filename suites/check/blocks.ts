// Which generated cases make up each job.
import { range } from '../../core/lists.js';

/** Counted from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** Indices in a block. Shards take turns at the blocks. */
const BLOCK = 7;

/** The indices of each job of a shard. */
export function* indexBlocks(runs: number, { index, count }: Shard): Generator<number[]> {
  for (let from = (index - 1) * BLOCK; from < runs; from += count * BLOCK)
    yield range(Math.min(BLOCK, runs - from), from);
}
