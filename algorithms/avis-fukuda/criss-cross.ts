import type { Dictionary } from './dictionary.js';
import type { PivotRule } from './search.js';

/** Whether the pivot (r, s) would leave every other variable below `limit` feasible. */
function feasibleBelow(dictionary: Dictionary, r: number, s: number, limit: number): boolean {
  const { basis, cobasis, f, g } = dictionary;
  return (
    basis.every((i) => i >= limit || i === r || dictionary.signAfter(r, s, i, g) >= 0) &&
    cobasis.every((j) => j >= limit || j === s || dictionary.signAfter(r, s, f, j) <= 0)
  );
}

/** The two cases of Proposition 3.2, each with the rest of what makes it sufficient. */
function isReverse(dictionary: Dictionary, r: number, s: number): boolean {
  const { basis, cobasis, f, g } = dictionary;
  const [pivot, value, cost] = [
    dictionary.sign(r, s),
    dictionary.sign(r, g),
    dictionary.sign(f, s),
  ];
  if (pivot > 0 && value > 0) {
    const isFirstColumn = cobasis.every((j) => j > r || dictionary.sign(r, j) >= 0);
    return isFirstColumn && (r > s || cost <= 0) && feasibleBelow(dictionary, r, s, s);
  }
  if (pivot < 0 && cost < 0) {
    const isFirstRow = basis.every((i) => i > s || dictionary.sign(i, s) <= 0);
    return isFirstRow && (s > r || value >= 0) && feasibleBelow(dictionary, r, s, r);
  }
  return false;
}

export const crissCrossRule: PivotRule = {
  selectPivot(dictionary) {
    const { cobasis, f, g } = dictionary;
    const r = dictionary.leastBasic((i) => dictionary.sign(i, g) < 0) ?? Infinity;
    const s = cobasis.find((j) => dictionary.sign(f, j) > 0) ?? Infinity;
    if (r === s) return undefined;
    // An optimum exists, so the partner does too (Proposition 3.1).
    return r < s
      ? [r, cobasis.filter((j) => dictionary.sign(r, j) > 0)[0]]
      : [dictionary.leastBasic((i) => dictionary.sign(i, s) < 0) as number, s];
  },

  reversePivot: (dictionary, s, after) =>
    dictionary.leastBasic((r) => r > after && isReverse(dictionary, r, s)),
};
