// The point of a cone that is nearest to a vector, in integers, by the active-set method of
// C. L. Lawson and R. J. Hanson, "Solving Least Squares Problems" (1974). The result is checked
// against the conditions that define it, so no verdict rests on the search being right.

import { dot, largestEntry, sum, type Vector } from '../arithmetic/vectors.js';
import { nullspace } from './linear-algebra.js';

/** A positive multiple of the target is `inside + outside`, and those two are orthogonal. */
export interface Projection {
  /** A nonnegative combination of the generators. */
  inside: Vector;
  /** Positive on no generator. */
  outside: Vector;
}

/** The sum of `vectors` times `weights`, over the positive `scale`. */
interface Combination {
  vectors: Vector[];
  weights: Vector;
  scale: bigint;
}

export function project(target: Vector, generators: readonly Vector[]): Projection {
  const lengths = generators.map(largestEntry);
  for (let now: Combination = { vectors: [], weights: [], scale: 1n }; ; ) {
    const inside = sum(target.length, now.vectors, now.weights);
    const outside = target.map((x, i) => now.scale * x - inside[i]);
    let [steepest, rise, run] = [-1, 0n, 1n];
    generators.forEach((v, j) => {
      const value = dot(v, outside);
      if (value > 0n && value * run > rise * lengths[j])
        [steepest, rise, run] = [j, value, lengths[j]];
    });
    if (steepest >= 0) {
      const vectors = [...now.vectors, generators[steepest]];
      now = descend(target, { vectors, weights: [...now.weights, 0n], scale: now.scale });
    } else if (now.scale > 0n && now.weights.every((w) => w > 0n) && dot(inside, outside) === 0n) {
      return { inside, outside };
    } else {
      throw new Error('the projection onto a cone does not meet its conditions');
    }
  }
}

/** Moves towards the best weights for these vectors, and drops each one whose weight runs out. */
function descend(target: Vector, start: Combination): Combination {
  for (let { vectors, weights, scale } = start; ; ) {
    const normalEquations = vectors.map((u) => [...vectors.map((v) => dot(u, v)), -dot(u, target)]);
    const [solution] = nullspace(vectors.length + 1, normalEquations);
    const [best, bestScale] = [solution.slice(0, -1), solution[vectors.length]];
    let k = -1;
    best.forEach((z, i) => {
      if (z <= 0n && (k < 0 || weights[i] * best[k] > weights[k] * z)) k = i;
    });
    if (k < 0) return { vectors, weights: best, scale: bestScale };
    const between = weights.map((w, i) => weights[k] * best[i] - best[k] * w);
    scale = weights[k] * bestScale - best[k] * scale;
    vectors = vectors.filter((_, i) => between[i] > 0n);
    weights = between.filter((w) => w > 0n);
  }
}
