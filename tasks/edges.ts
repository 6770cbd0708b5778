import { skeletonEdges } from '../algorithms/kaibel-pfetsch/index.js';
import type { Sequence } from '../core/answers.js';
import { readPairs } from '../core/expect.js';
import { type IndexPair, pick } from '../core/lists.js';
import type { DescribedPolytope } from '../core/polyhedra/incidences.js';
import { isRay } from '../core/polyhedra/infinity.js';
import type { Row } from '../core/polyhedra/representation.js';
import { Counters } from '../core/work.js';
import { HULL_CLASSES } from '../generators/classes/index.js';
import type { InputClass } from '../generators/input-class.js';
import { judgeEdges } from '../oracles/edges.js';
import { basesAtVertices } from './facts/basis-bound.js';
import { describedPolytope, hasEdges } from './facts/described-polytope.js';
import { POLYTOPE_CLASSES } from './polytope-classes.js';
import { fieldsOf, INCIDENCES, INDEX_LISTS, REPRESENTATION } from './schema.js';
import { placeOf } from './sketches.js';
import type { Task } from './task.js';

const UNBOUNDED_CLASSES = HULL_CLASSES.filter(({ name }) =>
  ['unbounded', 'cones', 'left-half-lines', 'right-half-lines'].includes(name),
).map((one): InputClass => ({ ...one, suits: (domain) => domain.unboundedEdges === true }));

/** An unbounded edge is drawn for one step along its ray. */
function segmentOf(ends: Row[]): number[][] {
  const vertex = ends.find((end) => !isRay(end));
  if (!vertex) return [];
  return ends.map((end) => placeOf(isRay(end) ? end.map((x, i) => x.add(vertex[i])) : end));
}

/** Each edge once, as two indices into `vertices.rows`: of two vertices, or of a vertex and a ray. */
export const edges: Task<DescribedPolytope, Sequence<IndexPair>> = {
  name: 'edges',
  order: 3,
  summary: 'the edges of a polytope, from its vertices, its facets or their incidences',
  kinds: ['V', 'H'],
  bases: basesAtVertices,
  solver: 'kaibel-pfetsch',
  sweeps: [
    { trait: 'simple', full: 'cube 3..9 H', quick: 'cube 4,5 H' },
    { trait: 'degenerate', full: 'cross-polytope 3..8 V' },
  ],
  schema: {
    input: fieldsOf({ vertices: REPRESENTATION, facets: REPRESENTATION, incidences: INCIDENCES }),
    answers: [INDEX_LISTS],
  },
  classes: [
    ...POLYTOPE_CLASSES.filter(({ name }) => name !== 'large-output'),
    ...UNBOUNDED_CLASSES,
  ],
  isBoundedUnasked: true,
  refusal: (subject) =>
    hasEdges(subject)
      ? undefined
      : 'the task needs a polytope, or an unbounded polyhedron without lines, and more than one point',
  question: (subject) => subject.fact(describedPolytope),
  judge(subject, answer) {
    const polytope = subject.fact(describedPolytope);
    return judgeEdges(polytope, readPairs(answer, polytope.incidences.vertexCount, 'edge'));
  },
  rightAnswer: (subject) => [...skeletonEdges(subject.fact(describedPolytope), new Counters())],
  sketch(subject, answer) {
    const { rows } = subject.fact(describedPolytope).vertices;
    const pairs = readPairs(answer, rows.length, 'edge');
    return {
      points: [],
      loops: pairs.map((pair) => segmentOf(pick(rows, pair))).filter(({ length }) => length > 0),
    };
  },
};
