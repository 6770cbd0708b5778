// The least-index rule with the lexicographic ratio test. It walks the simple polytope that comes
// from moving row i outwards by epsilon^(i + 1), so there is one optimum and there are no ties.
import { leastImproving, wouldReenter } from './bland.js';
import type { Dictionary } from './dictionary.js';
import type { PivotRule } from './search.js';

function lexRatioTest(dictionary: Dictionary, s: number): number {
  return dictionary.ratioTest(s).reduce((smaller, larger) => {
    // The powers of epsilon decide in order. At its own power, `smaller` gains room and loses.
    for (const j of dictionary.cobasis) {
      if (j > smaller) break;
      const order = dictionary.minor(smaller, larger, j, s);
      if (order !== 0) return order < 0 ? smaller : larger;
    }
    return larger;
  });
}

export const lexicographicRule: PivotRule = {
  selectPivot(dictionary) {
    const s = leastImproving(dictionary);
    return s === undefined ? undefined : [lexRatioTest(dictionary, s), s];
  },

  reversePivot(dictionary, s, after) {
    if (after >= 0 || dictionary.sign(dictionary.f, s) >= 0) return undefined;
    const r = lexRatioTest(dictionary, s);
    return wouldReenter(dictionary, r, s) ? r : undefined;
  },
};
