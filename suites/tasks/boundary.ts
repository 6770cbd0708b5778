import { InputError } from '../../core/errors.js';
import { expectList, readIndices } from '../../core/expect.js';
import { toDouble } from '../../core/numbers.js';
import { judgeBoundary } from '../../oracles/boundary/index.js';
import { wellConditionedShape } from '../../oracles/float/conditioning.js';
import { unmetRestriction } from '../domain-filter.js';
import { provenHull } from '../subject.js';
import { POLYTOPE_CLASSES } from './polytope-classes.js';
import type { Task } from './task.js';

export const boundary: Task = {
  name: 'boundary',
  summary: 'facets as lists of point indices, whole or in pieces, for full-dimensional polytopes',
  kinds: ['V'],
  classes: POLYTOPE_CLASSES.filter(({ name }) => name !== 'flat'),
  implied: { arithmetic: 'float' },
  refusal(subject) {
    const unmet = unmetRestriction(subject, {
      bounded: true,
      fullDimensional: true,
      arithmetic: 'float',
    });
    return unmet && 'the task needs the points of a full-dimensional polytope, as doubles';
  },
  question: ({ input }) => input.rows.map((row) => row.slice(1).map(toDouble)),
  judge({ input, truth }, answer) {
    const list = expectList(answer, 'the answer');
    if (input.dimension === 2 && typeof list[0] === 'number') {
      throw new InputError(
        'the answer is a flat list; in the plane, give each edge as a pair [i, j]',
      );
    }
    const cells = list.map((cell, i) => readIndices(cell, input.rows.length, `cell ${i}`));
    const hollow = cells.findIndex(({ length }) => length === 0);
    if (hollow >= 0) throw new InputError(`cell ${hollow} has no points`);
    return judgeBoundary(input, truth, cells, provenHull);
  },
  wellConditioned: ({ input, truth }) => wellConditionedShape(input, truth),
};
