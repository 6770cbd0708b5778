import { InputError } from '../../core/errors.js';
import {
  expectFields,
  expectList,
  readIndices,
  readInteger,
  readPairs,
} from '../../core/expect.js';
import { judgeFaces, type TrueLattice, trueLattice } from '../../oracles/lattice/faces.js';
import { describedPolytope } from '../described-polytope.js';
import type { Subject } from '../subject.js';
import { COMBINATORIAL_CLASSES, unlessPolytope } from './polytope-classes.js';
import type { Task } from './task.js';

function latticeOf(subject: Subject): TrueLattice {
  return trueLattice(subject.fact(describedPolytope).incidences);
}

export const faces: Task = {
  name: 'faces',
  summary: 'the face lattice of a polytope, from its vertex-facet incidences',
  kinds: ['V', 'H'],
  classes: COMBINATORIAL_CLASSES,
  refusal: unlessPolytope,
  question: (subject) => subject.fact(describedPolytope).incidences,
  judge(subject, answer) {
    const { incidences } = subject.fact(describedPolytope);
    const fields = expectFields(answer, 'faces');
    const sets = expectList(fields.faces, '"faces"').map((face, i) =>
      readIndices(face, incidences.vertexCount, `face ${i}`),
    );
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
};
