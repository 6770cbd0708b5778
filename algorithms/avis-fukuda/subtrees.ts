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
import { lexMin, type PivotRule, search } from './search.js';
import { TreeShape } from './tree-shape.js';

/** The depth of a subtree's root, and then its co-basis. */
export type Subtree = number[];

/** Makes an optimal dictionary, with the column of ones if that is asked for. */
export type Starter = (withOnes: boolean) => Dictionary;

export class Forest {
  private readonly dictionary: Dictionary;

  constructor(
    private readonly start: Starter,
    private readonly rule: PivotRule,
  ) {
    this.dictionary = start(false);
  }

  /** The trees of the optimal dictionaries. The lexicographic rule has only one. */
  roots(work: Work): Subtree[] {
    const isTree = this.rule === lexicographicRule;
    return Array.from(
      isTree ? [this.start(false)] : optimalDictionaries(this.start(true), work),
      ({ cobasis }) => [0, ...cobasis],
    );
  }

  /**
   * Gives the vertices below `roots`, until `isEnough` holds for the count of bases visited. The
   * roots of what is then left are added to `unexplored`.
   */
  *explore(
    roots: readonly Subtree[],
    isEnough: (visited: number) => boolean,
    unexplored: Subtree[],
    work: Work,
  ): Generator<IntegerRow> {
    const { dictionary, rule } = this;
    const shape = new TreeShape();
    let [visited, isSpent] = [0, false];
    const enter = (r: number, s: number): boolean => {
      if (isSpent)
        unexplored.push([shape.depth + 1, ...dictionary.cobasis.map((j) => (j === s ? r : j))]);
      return !isSpent;
    };
    for (const root of roots) {
      if (isSpent) {
        unexplored.push(root);
        continue;
      }
      shape.depth = root[0];
      dictionary.moveTo(root.slice(1));
      for (const _ of search(dictionary, rule, work, enter, shape)) {
        isSpent = isEnough(++visited);
        if (lexMin(dictionary)) yield dictionary.solution();
      }
    }
    work.count('bases', visited);
    shape.report(work);
  }
}

/** The forest whose vertices are the facet normals of a cone. */
export class SubtreeSearch extends Forest {
  constructor(cone: PointedCone, lexicographic: boolean) {
    super(
      (withOnes) => polytopeDictionary(cone, withOnes),
      lexicographic ? lexicographicRule : blandsRule,
    );
  }
}
