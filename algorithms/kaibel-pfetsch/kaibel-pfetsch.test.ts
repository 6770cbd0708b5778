import { expect, test } from 'vitest';
import { Counters } from '../../core/work.js';
import { fVector } from '../../oracles/lattice/laws.js';
import { cocircuitsOf } from '../../tasks/covectors.js';
import { described, family, H } from '../../testing/polyhedra.js';
import {
  covectors,
  faceLattice,
  facesWithoutArcs,
  labelledFaces,
  simpleFaceLattice,
  skeleton,
  streamedFaces,
} from './index.js';

function counted(build, words) {
  const work = new Counters();
  build(described(family(words)).incidences, work);
  return work.totals;
}

test.each([
  ['cube 10', 59_050, 394_684],
  ['cyclic 20 8', 43_522, 251_575],
  ['hypersimplex 5 11', 105_250, 705_606],
  ['birkhoff 4', 7444, 42_352],
])('%s has %i faces and %i arcs', (words, faces, arcs) => {
  expect(counted(faceLattice, words)).toMatchObject({ faces, arcs });
});

test.each(['cube 5', 'cyclic 9 4'])(
  'the version of section 3.1 computes one closure an arc for %s',
  (words) => {
    const { faces, arcs } = counted(faceLattice, words);
    expect(counted(simpleFaceLattice, words)).toEqual({ faces, arcs, closures: arcs });
  },
);

test('that version refuses other polytopes', () => {
  expect(() => counted(simpleFaceLattice, '24-cell')).toThrow(/simple or a simplicial/);
});

test('the k-skeleton ends with the k-faces', () => {
  const { dimensions } = skeleton(described(family('cube 4')).incidences, 2, new Counters());
  expect(fVector(dimensions, 5)).toEqual([16, 32, 24, 0, 0]);
});

test('the depth-first version holds at most n(d + 1) faces', () => {
  const totals = counted(
    (incidences, work) => [...facesWithoutArcs(incidences, work).faces],
    'cube 7',
  );
  expect(totals.faces).toBe(3 ** 7 + 1);
  expect(totals['peak stack']).toBeLessThanOrEqual(14 * 8);
});

test.each(['24-cell', 'birkhoff 4', 'simplex-product 5 6', 'cyclic 40 3'])(
  'it reaches each face of %s once',
  (words) => {
    const { incidences } = described(family(words));
    const work = new Counters();
    const texts = (faces) => Array.from(faces, (face) => JSON.stringify(face)).sort();
    expect(texts(streamedFaces(incidences, work))).toEqual(
      texts(labelledFaces(faceLattice(incidences, work))),
    );
  },
);

test('four planes in general position cut the sphere into 12 vertices, 24 edges and 14 cells', () => {
  const work = new Counters();
  covectors(cocircuitsOf(H('1 0 0, 0 1 0, 0 0 1, 1 1 1')), work);
  expect(work.totals).toMatchObject({ faces: 1 + 12 + 24 + 14, arcs: 12 + 48 + 48 });
});
