// Chooses between reverse search and double description from the input and from a trial.
//
// Reverse search pays for every row at every basis, so many rows for the dimension go straight to
// double description. Otherwise reverse search starts, and hands over as soon as most of its bases
// turn out to repeat a vertex, which is the mark of a degenerate input.
import type { PointedCone } from '../../core/reduction.js';
import { primitive, type Vector } from '../../core/vectors.js';
import type { Work } from '../../core/work.js';
import { lexicographicBases } from '../avis-fukuda/index.js';
import { doubleDescription } from './double-description.js';

const MOST_ROWS_PER_DIMENSION = 16;
const TRIAL_BASES = 1000;
const MOST_BASES_PER_VERTEX = 8;

export function* auto(cone: PointedCone, work: Work): Generator<Vector> {
  if (cone.rows.length <= MOST_ROWS_PER_DIMENSION * cone.size) {
    const trial: Vector[] = [];
    const search = lexicographicBases(cone, work);
    let finished = false;
    for (let bases = 0; bases < TRIAL_BASES && !finished; bases++) {
      const step = search.next();
      finished = step.done === true;
      if (step.value) trial.push(primitive(step.value));
    }
    if (finished || trial.length * MOST_BASES_PER_VERTEX >= TRIAL_BASES) {
      yield* trial;
      for (const vertex of search) if (vertex) yield vertex;
      return;
    }
  }
  yield* doubleDescription(cone, work);
}
