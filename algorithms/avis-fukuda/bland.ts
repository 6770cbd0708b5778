import type { Dictionary } from './dictionary.js';
import type { PivotRule } from './search.js';

/** The basic variables that reach zero first as variable s grows, ascending. */
export function ratioTest(dictionary: Dictionary, s: number): number[] {
  let first: number[] = [];
  for (const i of dictionary.basis) {
    if (dictionary.sign(i, s) >= 0) continue;
    const order = first.length === 0 ? 1 : dictionary.minor(i, first[0], dictionary.g, s);
    if (order > 0) first = [i];
    else if (order === 0) first.push(i);
  }
  return first;
}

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
    return s === undefined ? undefined : [ratioTest(dictionary, s)[0], s];
  },

  reversePivot(dictionary, s, after) {
    const { basis, f, g } = dictionary;
    if (dictionary.sign(f, s) >= 0) return undefined;
    // On the way back, a smaller variable that is zero now would win the tie against s.
    if (basis.some((i) => i < s && dictionary.sign(i, g) === 0 && dictionary.sign(i, s) > 0)) {
      return undefined;
    }
    // Proposition 3.3: only a minimum ratio keeps the dictionary feasible.
    return ratioTest(dictionary, s).find((r) => r > after && wouldReenter(dictionary, r, s));
  },
};
