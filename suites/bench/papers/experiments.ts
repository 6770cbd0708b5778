// The papers' own examples, continued to sizes that can be timed, and who runs on each.
import { represent } from '../../../core/polyhedra/representation.js';
import type { SweepSpec } from '../instances.js';

const HULLS = ['avis-fukuda', 'avis-fukuda-lex', 'rote', 'rote-hybrid', 'yang', 'joswig-ziegler'];
const GRAPHS = ['avis-fukuda', 'yang', 'kaibel-pfetsch'];

export const EXPERIMENTS = {
  kleeMinty: {
    task: 'vertices',
    sweep: 'klee-minty 9..13 H',
    trait: 'simple',
    field: ['avis-fukuda'],
  },
  fiveLines: {
    task: 'arrangement',
    sweep: 'five lines',
    input: represent('H', 2, [
      [4, -1, -3],
      [5, -5, -1],
      [2, -3, -2],
      [1, 1, 3],
      [2, 2, -1],
    ]),
    field: ['avis-fukuda'],
  },
  cubes: { task: 'facets', sweep: 'cube 3..5 V', trait: 'degenerate', field: HULLS },
  pyramids: {
    task: 'facets',
    sweep: 'simplicial-pyramid 15..25+5 4 V',
    trait: 'one degenerate facet',
    field: HULLS,
  },
  crossPolytopes: {
    task: 'facets',
    sweep: 'cross-polytope 4..6 V',
    trait: 'simplicial',
    field: HULLS,
  },
  cyclic: {
    task: 'facets',
    sweep: 'cyclic 20,40 4 V',
    trait: 'simplicial',
    field: ['avis-fukuda', 'joswig-ziegler'],
  },
  triangleEdges: { task: 'edges', sweep: 'simplex 2 V', field: ['yang'] },
  crossEdges: { task: 'edges', sweep: 'cross-polytope 3,4 V', field: ['yang'] },
  cubeEdges: { task: 'edges', sweep: 'cube 3..5 V', trait: 'simple', field: GRAPHS },
  completeness: {
    task: 'completeness',
    sweep: 'cyclic 30..70+10 4 V',
    trait: 'simplicial',
    field: ['joswig-ziegler-homology', 'joswig-ziegler'],
  },
  lattices: {
    task: 'faces',
    sweep: 'cyclic 14..23+3 6 V',
    trait: 'simplicial',
    field: ['kaibel-pfetsch', 'kaibel-pfetsch-simple'],
  },
  smallLattices: {
    task: 'faces',
    sweep: 'cube 5,6 H',
    trait: 'simple',
    field: ['kaibel-pfetsch', 'naive'],
  },
} satisfies Record<string, SweepSpec>;
