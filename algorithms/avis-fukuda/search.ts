import type { Work } from '../../core/work.js';
import type { Dictionary } from './dictionary.js';
import { TreeShape } from './tree-shape.js';

/** A finite pivot rule, and its inverse. Both read the dictionary and leave it as it is. */
export interface PivotRule {
  /** The variables that leave and enter the basis next, or undefined at an optimum. */
  selectPivot(dictionary: Dictionary): [r: number, s: number] | undefined;
  /** The least r above `after` for which the rule would undo the pivot (r, s). */
  reversePivot(dictionary: Dictionary, s: number, after: number): number | undefined;
}

/**
 * Procedure `search` of figure 3.1. It visits each dictionary from which the rule leads to this
 * one, pauses at each, and ends where it began. It keeps two indices and the depth.
 *
 * `enter` may refuse a child, and with it the subtree below.
 */
export function* search(
  dictionary: Dictionary,
  rule: PivotRule,
  work: Work,
  enter?: (r: number, s: number) => boolean,
  shape = new TreeShape(),
): Generator<Dictionary> {
  const { cobasis } = dictionary;
  const select = (): [number, number] | undefined => rule.selectPivot(dictionary);
  const recount = (): number => countChildren(dictionary, rule);
  const top = shape.depth;
  shape.arrive();
  yield dictionary;
  for (let j = 0, after = -1; ; ) {
    if (j === cobasis.length) {
      shape.complete(recount);
      if (shape.depth === top) break;
      const back = dictionary.ascend(select);
      j = cobasis.indexOf(back[0]);
      after = back[1];
      shape.depth--;
      continue;
    }
    const r = rule.reversePivot(dictionary, cobasis[j], after);
    after = -1;
    if (r === undefined) {
      j++;
      continue;
    }
    shape.addChild();
    if (enter?.(r, cobasis[j]) === false) {
      after = r;
    } else {
      dictionary.descend(r, cobasis[j]);
      shape.depth++;
      shape.arrive();
      yield dictionary;
      j = 0;
    }
  }
  dictionary.countPivots(work);
}

function countChildren(dictionary: Dictionary, rule: PivotRule): number {
  let count = 0;
  for (const s of dictionary.cobasis) {
    const next = (after: number): number | undefined => rule.reversePivot(dictionary, s, after);
    for (let r = next(-1); r !== undefined; r = next(r)) count++;
  }
  return count;
}

/** Proposition 3.4: whether no smaller basis has the same basic solution. */
export function lexMin(dictionary: Dictionary): boolean {
  const { cobasis } = dictionary;
  for (const r of dictionary.degenerate()) {
    for (const s of cobasis) if (s < r && dictionary.sign(r, s) !== 0) return false;
  }
  return true;
}
