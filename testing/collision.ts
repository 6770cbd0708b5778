import { scramble } from '../core/arithmetic/bits.js';

/** Two ascending pairs of small integers that have the same hash as sets. */
export function collidingPairs() {
  const seen = new Map();
  for (let b = 1; ; b++) {
    for (let a = 0; a < b; a++) {
      const hash = scramble(a) ^ scramble(b);
      const earlier = seen.get(hash);
      if (earlier) return [earlier, [a, b]];
      seen.set(hash, [a, b]);
    }
  }
}
