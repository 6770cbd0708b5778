import { skeletonEdges } from '../algorithms/kaibel-pfetsch/index.js';
import type { Sequence } from '../core/answers.js';
import { readPairs } from '../core/expect.js';
import { type IndexPair, pick } from '../core/lists.js';
import type { DescribedPolytope } from '../core/polyhedra/incidences.js';
import { Counters } from '../core/work.js';
import { judgeEdges } from '../oracles/edges.js';
import { basesAtVertices } from './facts/basis-bound.js';
import { describedPolytope } from './facts/described-polytope.js';
import { POLYTOPE_CLASSES, unlessPolytope } from './polytope-classes.js';
import { fieldsOf, INCIDENCES, INDEX_LISTS, REPRESENTATION } from './schema.js';
import { placeOf } from './sketches.js';
import type { Task } from './task.js';

/** Each edge once, as two indices into `vertices.rows`. */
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
  classes: POLYTOPE_CLASSES.filter(({ name }) => name !== 'large-output'),
  refusal: unlessPolytope,
  question: (subject) => subject.fact(describedPolytope),
  judge(subject, answer) {
    const polytope = subject.fact(describedPolytope);
    return judgeEdges(polytope, readPairs(answer, polytope.incidences.vertexCount, 'edge'));
  },
  rightAnswer: (subject) => [...skeletonEdges(subject.fact(describedPolytope), new Counters())],
  sketch(subject, answer) {
    const { rows } = subject.fact(describedPolytope).vertices;
    const pairs = readPairs(answer, rows.length, 'edge');
    return { points: [], loops: pairs.map((pair) => pick(rows, pair).map(placeOf)) };
  },
};
