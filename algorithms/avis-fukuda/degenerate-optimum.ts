// Section 3.2. A degenerate optimum has many optimal dictionaries, each the root of its own tree.
// They are the dual feasible dictionaries of the zero rows, with a column of ones in place of g.
import type { Work } from '../../core/work.js';
import type { Dictionary } from './dictionary.js';
import { type PivotRule, search } from './search.js';
import { TreeShape } from './tree-shape.js';

function zeroRows(dictionary: Dictionary): number[] {
  return dictionary.degenerate().sort((a, b) => a - b);
}

/** The co-basic variables with the least ratio `-a[f][j] / a[r][j]`, ascending. */
function dualRatioTest(dictionary: Dictionary, r: number): number[] {
  const rising = dictionary.cobasis.filter((j) => dictionary.sign(r, j) > 0);
  return rising.filter((j) => rising.every((l) => dictionary.minor(dictionary.f, r, j, l) >= 0));
}

const dualBlandsRule: PivotRule = {
  selectPivot(dictionary) {
    const r = zeroRows(dictionary).find((i) => dictionary.sign(i, dictionary.ones) < 0);
    return r === undefined ? undefined : [r, dualRatioTest(dictionary, r)[0]];
  },

  reversePivot(dictionary, s, after) {
    const { cobasis, f, ones } = dictionary;
    const rows = zeroRows(dictionary);
    return rows.find(
      (r) =>
        r > after &&
        dictionary.sign(r, ones) > 0 &&
        dictionary.sign(r, s) > 0 &&
        // Afterwards s is the least infeasible variable,
        rows.every((i) => i > s || i === r || dictionary.signAfter(r, s, i, ones) >= 0) &&
        // the dictionary is dual feasible,
        cobasis.every((j) => j === s || dictionary.signAfter(r, s, f, j) <= 0) &&
        // and no smaller variable ties with r in the ratio test.
        cobasis.every((j) => j > r || dictionary.sign(f, j) !== 0 || dictionary.sign(r, j) >= 0),
    );
  },
};

export function optimalDictionaries(dictionary: Dictionary, work: Work): Generator<Dictionary> {
  return search(dictionary, dualBlandsRule, work);
}

/** Visits every dictionary from which `rule` leads to any optimal dictionary. */
export function* searchForest(
  dictionary: Dictionary,
  rule: PivotRule,
  work: Work,
): Generator<Dictionary> {
  const shape = new TreeShape();
  for (const root of optimalDictionaries(dictionary, work)) {
    for (const visited of search(root, rule, work, undefined, shape)) {
      work.count('bases');
      yield visited;
    }
  }
  shape.report(work);
}
