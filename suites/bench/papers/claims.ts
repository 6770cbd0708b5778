// What each paper claims, and what would show it. The first claim of a paper is its central one.
import type { Incidences } from '../../../core/polyhedra/incidences.js';
import { describedPolytope } from '../../../tasks/facts/described-polytope.js';
import type { Claim, Measurements } from '../../bench-record.js';
import type { PlannedInstance } from '../instances.js';
import {
  allOf,
  atMost,
  counter,
  doesLess,
  Evidence,
  exactly,
  growsAtMost,
  type Quantity,
  type Sample,
  type Track,
} from './evidence.js';
import { EXPERIMENTS } from './experiments.js';

type On = (name: string, ...experiments: (keyof typeof EXPERIMENTS)[]) => Track;
type Paper = (on: On, evidence: Evidence) => Omit<Claim, 'paper'>[];

function incidencesOf({ subject }: Sample): Incidences {
  return subject.fact(describedPolytope).incidences;
}

const avisFukuda: Paper = (on) => {
  const [cubes, lines] = [on('avis-fukuda', 'kleeMinty'), on('avis-fukuda', 'fiveLines')];
  return [
    {
      claim: 'The v vertices of a nondegenerate system of n inequalities take time O(ndv)',
      work: allOf(
        atMost(cubes, counter('pivots'), ['2v', ({ output }) => 2 * output]),
        exactly(cubes, counter('bases'), ['v', ({ output }) => output]),
      ),
      time: growsAtMost(cubes, ['ndv', ({ rows, dimension, output }) => rows * dimension * output]),
    },
    {
      claim:
        'The five lines of section 5 have 9 dictionaries, and each of their 5 vertices comes once',
      work: allOf(
        exactly(lines, counter('bases'), ["the paper's count", () => 9]),
        exactly(lines, ['vertices', ({ output }) => output], ["the paper's count", () => 5]),
      ),
    },
  ];
};

const rote: Paper = (on, evidence) => {
  const against = (
    name: string,
    experiment: 'cubes' | 'pyramids',
  ): Pick<Claim, 'work' | 'time'> => {
    const [own, rival] = [on(name, experiment), on('avis-fukuda', experiment)];
    return {
      work: doesLess(own, counter('exchanges'), rival, counter('pivots')),
      time: evidence.isFaster(own, rival),
    };
  };
  const all = on('rote', 'pyramids', 'crossPolytopes', 'cubes');
  const threeA: Quantity = ['3A', ({ counters }) => 3 * counters.paths];
  return [
    {
      claim: 'On degenerate input such as cubes, visiting facets beats visiting bases',
      ...against('rote', 'cubes'),
    },
    {
      claim: 'So does the hybrid on simplicial pyramids, the best case',
      ...against('rote-hybrid', 'pyramids'),
    },
    {
      claim: 'Pivots and LPs are at most 3A, for A paths in the face lattice (Theorem 1)',
      work: allOf(atMost(all, counter('pivots'), threeA), atMost(all, counter('LPs'), threeA)),
    },
  ];
};

const yang: Paper = (on, evidence) => {
  const steps: Quantity = [
    'LPs and paths',
    ({ counters: { LPs, paths } }) => (LPs === undefined ? paths : LPs + (paths ?? 0)),
  ];
  const against = (experiment: 'cubes' | 'crossPolytopes'): Pick<Claim, 'work' | 'time'> => {
    const [own, rival] = [on('yang', experiment), on('avis-fukuda', experiment)];
    return {
      work: doesLess(own, steps, rival, counter('bases')),
      time: evidence.isFaster(own, rival),
    };
  };
  const examples = on('yang', 'triangleEdges', 'crossEdges', 'cubeEdges');
  const byProjection: Quantity = [
    'edges by projection',
    ({ counters }) => counters['edges by projection'] ?? 0,
  ];
  return [
    {
      claim: 'The method is efficient, here taken as ahead of reverse search: on cross-polytopes',
      ...against('crossPolytopes'),
    },
    { claim: 'The same on cubes', ...against('cubes') },
    {
      claim: 'Projections find every edge of the triangle, cubes and cross-polytopes (Theorem 2.1)',
      work: exactly(examples, byProjection, ['edges', ({ output }) => output]),
    },
  ];
};

const joswigZiegler: Paper = (on, evidence) => {
  const homology = on('joswig-ziegler-homology', 'completeness');
  const m: Quantity = ['m', (sample) => incidencesOf(sample).facets.length];
  return [
    {
      claim:
        'Homology decides the completeness of m simplicial facets in polynomial time, here taken as cubic (Corollary 5.2)',
      work: allOf(
        atMost(homology, counter('column additions'), ['m\u00b2', (sample) => m[1](sample) ** 2]),
        exactly(homology, counter('simplices'), m),
      ),
      time: growsAtMost(homology, m, 3),
    },
    {
      claim:
        'Reverse search is still the faster way to the facets of a simplicial polytope (section 5)',
      time: evidence.isFaster(on('avis-fukuda', 'cyclic'), on('joswig-ziegler', 'cyclic')),
    },
  ];
};

const kaibelPfetsch: Paper = (on, evidence) => {
  const [general, simple] = [
    on('kaibel-pfetsch', 'lattices'),
    on('kaibel-pfetsch-simple', 'lattices'),
  ];
  const [small, naive] = [on('kaibel-pfetsch', 'smallLattices'), on('naive', 'smallLattices')];
  const side = (sample: Sample): number => {
    const { vertexCount, facets } = incidencesOf(sample);
    return Math.min(vertexCount, facets.length);
  };
  const af = (sample: Sample): number => incidencesOf(sample).facets.flat().length * sample.output;
  return [
    {
      claim:
        'The Hasse diagram of f faces takes time O(min(n, m) a f) from a incidences (Theorem 1)',
      work: atMost(general, counter('closures'), [
        'min(n, m) f',
        (sample) => side(sample) * sample.output,
      ]),
      time: growsAtMost(general, ['min(n, m) a f', (sample) => side(sample) * af(sample)]),
    },
    {
      claim: 'For a simple or simplicial polytope it takes O(d a f)',
      work: atMost(simple, counter('closures'), [
        'd f',
        ({ dimension, output }) => dimension * output,
      ]),
      time: growsAtMost(simple, ['d a f', (sample) => sample.dimension * af(sample)]),
    },
    {
      claim: 'That beats comparing all pairs of faces',
      work: doesLess(small, counter('closures'), naive, counter('comparisons')),
      time: evidence.isFaster(small, naive),
    },
  ];
};

const PAPERS: Record<string, Paper> = {
  'Avis and Fukuda': avisFukuda,
  Rote: rote,
  Yang: yang,
  'Joswig and Ziegler': joswigZiegler,
  'Kaibel and Pfetsch': kaibelPfetsch,
};

export function testClaims(run: Measurements, instances: readonly PlannedInstance[]): Claim[] {
  const evidence = new Evidence(run);
  const on: On = (name, ...experiments) =>
    evidence.track(
      name,
      experiments.flatMap((key) => instances.filter(({ spec }) => spec === EXPERIMENTS[key])),
    );
  return Object.entries(PAPERS).flatMap(([paper, claims]) =>
    claims(on, evidence).map((claim) => ({ paper, ...claim })),
  );
}
