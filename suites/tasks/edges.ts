import { readPairs } from '../../core/expect.js';
import { judgeEdges } from '../../oracles/edges.js';
import { describedPolytope } from '../described-polytope.js';
import { POLYTOPE_CLASSES, unlessPolytope } from './polytope-classes.js';
import type { Task } from './task.js';

export const edges: Task = {
  name: 'edges',
  summary: 'the edges of a polytope, from its vertices, its facets or their incidences',
  kinds: ['V', 'H'],
  classes: POLYTOPE_CLASSES.filter(({ name }) => name !== 'large-output'),
  refusal: unlessPolytope,
  question: (subject) => subject.fact(describedPolytope),
  judge(subject, answer) {
    const polytope = subject.fact(describedPolytope);
    return judgeEdges(polytope, readPairs(answer, polytope.incidences.vertexCount, 'edge'));
  },
};
