import type { FacesAnswer } from '../core/answers.js';
import { InputError } from '../core/errors.js';
import { expectFields, expectList, readIndices, readInteger, readPairs } from '../core/expect.js';
import { pick } from '../core/lists.js';
import type { Incidences } from '../core/polyhedra/incidences.js';
import { judgeFaces, type TrueLattice, trueLattice } from '../oracles/lattice/faces.js';
import { basesOnEitherSide } from './facts/basis-bound.js';
import { describedPolytope } from './facts/described-polytope.js';
import { shapeOf } from './facts/shape.js';
import type { Subject } from './facts/subject.js';
import { COMBINATORIAL_CLASSES, unlessPolytope } from './polytope-classes.js';
import { fieldsOf, INCIDENCES, INDEX_LISTS, INTEGER, listOf } from './schema.js';
import { inOrder, placeOf } from './sketches.js';
import type { Task } from './task.js';

function latticeOf(subject: Subject): TrueLattice {
  return trueLattice(subject.fact(describedPolytope).incidences);
}

function vertexSets(list: unknown, count: number): (readonly number[])[] {
  return expectList(list, '"faces"').map((face, i) => readIndices(face, count, `face ${i}`));
}

export const faces: Task<Incidences, FacesAnswer> = {
  name: 'faces',
  order: 4,
  summary: 'the face lattice of a polytope, from its vertex-facet incidences',
  kinds: ['V', 'H'],
  bases: basesOnEitherSide,
  sweeps: [
    { trait: 'simple', full: 'cube 3..9 H', quick: 'cube 4,6 H' },
    { trait: 'degenerate', full: 'hypersimplex 3 6..9 V' },
  ],
  schema: {
    input: INCIDENCES,
    answers: [
      fieldsOf({ faces: INDEX_LISTS, arcs: INDEX_LISTS }, { dimensions: listOf(INTEGER) }),
      fieldsOf({ faces: INDEX_LISTS, dimensions: listOf(INTEGER) }, { arcs: INDEX_LISTS }),
    ],
  },
  classes: COMBINATORIAL_CLASSES,
  refusal: unlessPolytope,
  question: (subject) => subject.fact(describedPolytope).incidences,
  judge(subject, answer) {
    const { incidences } = subject.fact(describedPolytope);
    const fields = expectFields(answer, 'faces');
    const sets = vertexSets(fields.faces, incidences.vertexCount);
    const arcs = fields.arcs ? readPairs(fields.arcs, sets.length, 'arc') : undefined;
    const dimensions = fields.dimensions
      ? expectList(fields.dimensions, '"dimensions"').map((k) => readInteger(k, 'a dimension'))
      : undefined;
    if (!arcs && !dimensions) throw new InputError('the answer needs "arcs", "dimensions" or both');
    if (dimensions && dimensions.length !== sets.length) {
      throw new InputError(`there are ${sets.length} faces, but ${dimensions.length} dimensions`);
    }
    return judgeFaces(incidences, subject.fact(latticeOf), { faces: sets, arcs, dimensions });
  },
  rightAnswer(subject, like) {
    const { faces: sets, arcs, dimensions } = subject.fact(latticeOf);
    const given = (like ?? {}) as Partial<FacesAnswer>;
    return {
      faces: sets,
      ...((given.arcs || !given.dimensions) && { arcs }),
      ...(given.dimensions && { dimensions }),
    };
  },
  sketch(subject, answer) {
    const { rows } = subject.fact(describedPolytope).vertices;
    const drawn = vertexSets(expectFields(answer, 'faces').faces, rows.length)
      .filter(({ length }) => length < rows.length || subject.fact(shapeOf).dimension < 3)
      .map((face) => inOrder(pick(rows, face).map(placeOf)));
    return {
      points: drawn.filter(({ length }) => length === 1).flat(),
      loops: drawn.filter(({ length }) => length > 1),
    };
  },
};
