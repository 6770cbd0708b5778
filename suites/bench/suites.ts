import { ALL_TASKS } from '../../tasks/index.js';
import type { Sweep } from '../../tasks/task.js';
import type { Claim, Measurements } from '../bench-record.js';
import type { PlannedInstance, SweepSpec } from './instances.js';
import { testClaims } from './papers/claims.js';
import { EXPERIMENTS } from './papers/experiments.js';

export interface BenchSuite {
  name: string;
  timeout: number;
  sampleTime: number;
  processes: [least: number, most: number];
  sweeps: SweepSpec[];
  claims?(run: Measurements, instances: readonly PlannedInstance[]): Claim[];
}

/** Families on which the ranking of hull algorithms differs. The other tasks bring their own. */
const HULL_SWEEPS: Sweep[] = [
  { trait: 'simple', full: 'cube 8..16+2 H', quick: 'cube 10,13 H' },
  { trait: 'simplicial, large numbers', full: 'cyclic 11..26+3 8 V', quick: 'cyclic 10,16 6 V' },
  { trait: 'degenerate', full: 'cube 3..8 V', quick: 'cube 4..6 V' },
  { trait: 'degenerate', full: 'cross-polytope 4..11 H' },
  { trait: 'dwarfed', full: 'dwarfed-cube 6..18+3 H', quick: 'dwarfed-cube 5,13 H' },
  { trait: 'many interior points', full: 'box 100..25600*4 3 V', quick: 'box 100,800 3 V' },
  { trait: 'simple', full: 'permutahedron 4..8 H' },
  { trait: 'simplicial', full: 'sphere 25..400*2 5 V' },
  { trait: 'degenerate', full: 'birkhoff 3..6 H' },
  { trait: 'degenerate', full: 'cut 4..6 V' },
  { trait: 'one degenerate facet', full: 'simplicial-pyramid 10..40+10 5 V' },
  { trait: 'large denominators', full: 'rational-sphere 20..320*2 4 V' },
];

function sweepsOf(size: 'quick' | 'full'): SweepSpec[] {
  return [{ name: undefined, sweeps: HULL_SWEEPS }, ...ALL_TASKS].flatMap(
    ({ name: task, sweeps = [] }) =>
      sweeps.flatMap(({ trait, [size]: sweep }) => (sweep ? [{ trait, sweep, task }] : [])),
  );
}

/** For sweeps and files alone. */
export const CUSTOM: BenchSuite = {
  name: 'custom',
  timeout: 10,
  sampleTime: 0.5,
  processes: [5, 15],
  sweeps: [],
};

export const BENCH_SUITES: readonly BenchSuite[] = [
  { name: 'quick', timeout: 1, sampleTime: 0.08, processes: [3, 3], sweeps: sweepsOf('quick') },
  { name: 'full', timeout: 10, sampleTime: 0.5, processes: [5, 8], sweeps: sweepsOf('full') },
  {
    name: 'papers',
    timeout: 2,
    sampleTime: 0.1,
    processes: [4, 4],
    sweeps: Object.values(EXPERIMENTS),
    claims: testClaims,
  },
];
