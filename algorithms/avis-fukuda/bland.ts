import type { Dictionary } from './dictionary.js';
import type { PivotRule } from './search.js';

export function leastImproving(dictionary: Dictionary): number | undefined {
  for (const s of dictionary.cobasis) if (dictionary.sign(dictionary.f, s) > 0) return s;
  return undefined;
}

/** Whether r would be the least improving variable after the pivot (r, s). */
export function wouldReenter(dictionary: Dictionary, r: number, s: number): boolean {
  for (const j of dictionary.cobasis) {
    if (j > r) break;
    if (j !== s && dictionary.signAfter(r, s, dictionary.f, j) > 0) return false;
  }
  return true;
}

export const blandsRule: PivotRule = {
  selectPivot(dictionary) {
    const s = leastImproving(dictionary);
    return s === undefined ? undefined : [dictionary.ratioTest(s)[0], s];
  },

  reversePivot(dictionary, s, after) {
    if (dictionary.sign(dictionary.f, s) >= 0) return undefined;
    // On the way back, a smaller variable that is zero now would win the tie against s.
    if (dictionary.degenerate().some((i) => i < s && dictionary.sign(i, s) > 0)) {
      return undefined;
    }
    // Proposition 3.3: only a minimum ratio keeps the dictionary feasible.
    return dictionary.ratioTest(s).find((r) => r > after && wouldReenter(dictionary, r, s));
  },
};
