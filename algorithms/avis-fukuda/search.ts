import type { Dictionary } from './dictionary.js';

/** A finite pivot rule, and its inverse. Both read the dictionary and leave it as it is. */
export interface PivotRule {
  /** The variables that leave and enter the basis next, or undefined at an optimum. */
  selectPivot(dictionary: Dictionary): [r: number, s: number] | undefined;
  /** The least r above `after` for which the rule would undo the pivot (r, s). */
  reversePivot(dictionary: Dictionary, s: number, after: number): number | undefined;
}

/**
 * Procedure `search` of figure 3.1. From an optimal dictionary it visits each dictionary from
 * which the rule leads there, pauses at each, and ends where it began. It keeps two indices.
 */
export function* search(dictionary: Dictionary, rule: PivotRule): Generator<Dictionary> {
  const { cobasis } = dictionary;
  yield dictionary;
  for (let j = 0, after = -1; ; ) {
    if (j < cobasis.length) {
      const r = rule.reversePivot(dictionary, cobasis[j], after);
      after = -1;
      if (r === undefined) {
        j++;
      } else {
        dictionary.pivot(r, cobasis[j]);
        yield dictionary;
        j = 0;
      }
    } else {
      const back = rule.selectPivot(dictionary);
      if (!back) return;
      dictionary.pivot(back[0], back[1]);
      j = cobasis.indexOf(back[0]);
      after = back[1];
    }
  }
}

/** Proposition 3.4: whether no smaller basis has the same basic solution. */
export function lexMin(dictionary: Dictionary): boolean {
  const { basis, cobasis, g } = dictionary;
  for (const r of basis) {
    if (dictionary.sign(r, g) !== 0) continue;
    for (const s of cobasis) if (s < r && dictionary.sign(r, s) !== 0) return false;
  }
  return true;
}
