// Section 6 notes that subtrees can be searched apart. They are split as in D. Avis and C. Jordan,
// "mplrs: A Scalable Parallel Vertex/Facet Enumeration Code" (2018): a search gets a budget of
// bases, and hands back the subtrees that it did not get to.
import type { IntegerRow } from '../../core/arithmetic/integer-row.js';
import type { PointedCone } from '../../core/polyhedra/reduction.js';
import type { Work } from '../../core/work.js';
import { blandsRule } from './bland.js';
import { optimalDictionaries } from './degenerate-optimum.js';
import type { Dictionary } from './dictionary.js';
import { lexicographicRule } from './lexicographic.js';
import { polytopeDictionary } from './polytope.js';
import { lexMin, search } from './search.js';

export class SubtreeSearch {
  private readonly dictionary: Dictionary;

  constructor(
    private readonly cone: PointedCone,
    private readonly lexicographic: boolean,
  ) {
    this.dictionary = polytopeDictionary(cone, false);
  }

  /** The co-bases of the optimal dictionaries. */
  roots(work: Work): number[][] {
    const first = polytopeDictionary(this.cone, true);
    return Array.from(
      this.lexicographic ? [first] : optimalDictionaries(first, work),
      ({ cobasis }) => [...cobasis],
    );
  }

  /**
   * Gives the vertices below `roots`, until `isEnough` holds for the count of bases visited. The
   * roots of what is then left are added to `unexplored`.
   */
  *explore(
    roots: readonly number[][],
    isEnough: (visited: number) => boolean,
    unexplored: number[][],
    work: Work,
  ): Generator<IntegerRow> {
    const { dictionary } = this;
    let [visited, isSpent] = [0, false];
    const enter = (r: number, s: number): boolean => {
      if (isSpent) unexplored.push(dictionary.cobasis.map((j) => (j === s ? r : j)));
      return !isSpent;
    };
    for (const root of roots) {
      if (isSpent) {
        unexplored.push(root);
        continue;
      }
      dictionary.moveTo(root);
      for (const _ of search(
        dictionary,
        this.lexicographic ? lexicographicRule : blandsRule,
        work,
        enter,
      )) {
        isSpent = isEnough(++visited);
        if (lexMin(dictionary)) yield dictionary.solution();
      }
    }
    work.count('bases', visited);
  }
}
