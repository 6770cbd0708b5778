import type { TaskName } from '../../core/tasks.js';

export interface SweepSpec {
  /** As `--sweep` takes it. */
  sweep: string;
  /** By default `facets` or `vertices`, by the form. */
  task?: TaskName;
  trait?: string;
}

export interface BenchSuite {
  name: string;
  timeout: number;
  sampleTime: number;
  sweeps: SweepSpec[];
}

/** Families on which the ranking differs, with their sizes in the quick and in the full suite. */
const SWEEPS: [trait: string, quick: string | undefined, full: string, task?: TaskName][] = [
  ['simple', 'cube 10,13 H', 'cube 8..16+2 H'],
  ['simplicial, large numbers', 'cyclic 10,16 6 V', 'cyclic 11..26+3 8 V'],
  ['degenerate', 'cube 4..6 V', 'cube 3..8 V'],
  ['degenerate', undefined, 'cross-polytope 4..11 H'],
  ['dwarfed', 'dwarfed-cube 5,13 H', 'dwarfed-cube 6..18+3 H'],
  ['many interior points', 'box 100,800 3 V', 'box 100..25600*4 3 V'],
  ['simple', undefined, 'permutahedron 4..8 H'],
  ['simplicial', undefined, 'sphere 25..400*2 5 V'],
  ['degenerate', undefined, 'birkhoff 3..6 H'],
  ['degenerate', undefined, 'cut 4..6 V'],
  ['one degenerate facet', undefined, 'simplicial-pyramid 10..40+10 5 V'],
  ['large denominators', undefined, 'rational-sphere 20..320*2 4 V'],
  ['simple', 'cube 4,5 H', 'cube 3..9 H', 'edges'],
  ['degenerate', undefined, 'cross-polytope 3..8 V', 'edges'],
  ['simple', 'cube 4,6 H', 'cube 3..9 H', 'faces'],
  ['degenerate', undefined, 'hypersimplex 3 6..9 V', 'faces'],
  ['simplicial', 'cyclic 10,16 4 V', 'cyclic 10..40+10 4 V', 'completeness'],
  ['degenerate', undefined, 'hypersimplex 2 4..8 V', 'completeness'],
  ['general position', 'paraboloid 8,16 2 H', 'paraboloid 8..64*2 2 H', 'arrangement'],
  ['parallel hyperplanes', undefined, 'cube 3..9 H', 'arrangement'],
  ['general position', 'paraboloid 5,10 1 H', 'paraboloid 5..20+5 1 H', 'covectors'],
];

export const BENCH_SUITES: readonly BenchSuite[] = [
  {
    name: 'quick',
    timeout: 1,
    sampleTime: 0.08,
    sweeps: SWEEPS.flatMap(([trait, sweep, , task]) => (sweep ? [{ trait, sweep, task }] : [])),
  },
  {
    name: 'full',
    timeout: 10,
    sampleTime: 0.5,
    sweeps: SWEEPS.map(([trait, , sweep, task]) => ({ trait, sweep, task })),
  },
];
