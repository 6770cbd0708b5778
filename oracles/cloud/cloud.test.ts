import fc from 'fast-check';
import { expect, test } from 'vitest';
import { beneathBeyond, grownHull } from '../../algorithms/baselines/beneath-beyond/index.js';
import { hullFaces, hullVertices } from '../../algorithms/baselines/facet-corners.js';
import { delaunayCells } from '../../algorithms/baselines/lifted-hull.js';
import { monotoneChain, ringOf } from '../../algorithms/baselines/monotone-chain.js';
import { primitive } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import { Cloud } from '../../core/polyhedra/cloud.js';
import { represent } from '../../core/polyhedra/representation.js';
import { pointListOf } from '../../core/polyhedra/stored-rows.js';
import { Counters } from '../../core/work.js';
import { Dice } from '../../generators/dice.js';
import { provenSurface } from '../../tasks/facts/cloud.js';
import { Subject } from '../../tasks/facts/subject.js';
import { judgeAnswer } from '../../tasks/judge-answer.js';
import { seeds } from '../../testing/boundaries.js';
import { hardPoints } from '../../testing/clouds.js';
import { V } from '../../testing/polyhedra.js';
import { judgeHull } from '../hull/index.js';
import { areFacets, areLowerCells, areVertices, isMesh, isRing, surfaceOfFaces } from './index.js';
import { match } from './matching.js';

const work = new Counters();
const cloudOf = (rows) => Cloud.of(pointListOf(V(rows)));
const pairs = (ring) => ring.map((point, k) => [ring.at(k - 1), point]);

const PENTAGON = '1 10 0, 1 3 9, 1 -8 6, 1 -8 -6, 1 3 -9';

test.each([
  ['goes twice around', PENTAGON, [0, 2, 4, 1, 3]],
  ['is there twice', PENTAGON, [0, 1, 2, 3, 4, 0, 1, 2, 3, 4]],
  ['leaves a vertex out', PENTAGON, [0, 1, 2, 3]],
  ['has a dent', `${PENTAGON}, 1 6 4`, [0, 5, 1, 2, 3, 4]],
  ['has a dent that doubles miss', '1 0 0, 1 2 0, 1 0 2, 1 1 1e-30', [0, 3, 1, 2]],
  ['misses a point that doubles put on it', '1 0 0, 1 2 0, 1 0 2, 1 1 -1e-30', [0, 1, 2]],
  ['doubles back along an edge', '1 0 0, 1 3 0, 1 0 3, 1 1 0, 1 2 0', [0, 4, 3, 1, 2]],
])('a ring that %s is not proven', (_, rows, ring) => {
  expect(surfaceOfFaces(cloudOf(rows), pairs(ring))).toBeUndefined();
  expect(provenSurface(cloudOf(rows))).toBeDefined();
});

/** An index changed, or an item dropped, repeated, turned or moved. */
function damaged(list, dice, count) {
  const [k, item] = ((at) => [at, list[at]])(dice.int(0, list.length - 1));
  const other = () => dice.int(0, count - 1);
  const isCell = Array.isArray(item);
  return dice.choose([
    () => list.toSpliced(k, 1),
    () => [...list, item],
    () => list.with(k, isCell ? item.with(dice.int(0, item.length - 1), other()) : other()),
    () => (isCell ? list.with(k, item.toReversed()) : list.toSpliced(k, 0, other())),
    () => (isCell ? list.map((cell) => cell.toReversed()) : list.toReversed()),
    () => (isCell ? list.with(k, dice.shuffle(item)) : dice.shuffle(list)),
    () => {
      const [old, added] = [[item].flat()[0], other()];
      const swap = (point) => (point === old ? added : point);
      return list.map((one) => (isCell ? one.map(swap) : swap(one)));
    },
  ])();
}

const simplicesOf = (cloud) => {
  const { boundary } = grownHull(cloud, work);
  return boundary.live().map((simplex) => boundary.cornersOf(simplex));
};

// For each task: its dimensions, a right answer from the plain built-in, and the quick proof.
const TASKS = {
  ring: [[2], ({ rows }) => monotoneChain(rows, work), (cloud, ring) => isRing(cloud, ring, 1)],
  mesh: [
    [3],
    ({ rows }) => hullFaces(rows.map(primitive), work),
    (cloud, faces) => isMesh(cloud, faces, 1),
  ],
  boundary: [
    [2, 3, 4],
    ({ cloud }) => simplicesOf(cloud),
    (...all) => Boolean(surfaceOfFaces(...all)),
  ],
  extreme: [
    [2, 3, 4],
    ({ rows }) => hullVertices(rows.map(primitive), work),
    (cloud, points) => areVertices(provenSurface(cloud), points),
  ],
  delaunay: [
    [2, 3],
    ({ input }) => [
      ...delaunayCells(
        input.rows.map((row) => row.slice(1)),
        work,
      ),
    ],
    (cloud, cells) => {
      const surface = provenSurface(cloud.lifted());
      return surface !== undefined && areLowerCells(cloud, surface, cells);
    },
  ],
};

test.each(Object.keys(TASKS))(
  'the quick proof of %s passes only what the plain one does',
  (task) => {
    const [dimensions, solve, isRight] = TASKS[task];
    const rules = {
      strict: true,
      budget: Infinity,
      orientation: task === 'ring' ? 'ccw' : 'outward',
    };
    const seen = { right: 0, proven: 0, refused: 0 };
    fc.assert(
      fc.property(seeds, fc.constantFrom(...dimensions), (seed, dimension) => {
        const dice = Dice.seeded(seed);
        const points = hardPoints(dice, dimension, dice.int(dimension + 3, 14));
        const { cloud, input } = points;
        fc.pre(cloud !== undefined);
        const [right, subject] = [solve(points), new Subject({ task, input })];
        seen.right++;
        seen.proven += Number(isRight(cloud, right));
        for (const answer of [right, ...range(12).map(() => damaged(right, dice, cloud.count))]) {
          if (!isRight(cloud, answer)) seen.refused++;
          else expect(judgeAnswer(subject, answer, rules).status).toBe('pass');
        }
      }),
      { numRuns: 80 },
    );
    // Ties leave a choice to the last two, and another choice goes to the plain oracle.
    const least = ['extreme', 'delaunay'].includes(task) ? 0.6 : 1;
    expect(seen.proven).toBeGreaterThanOrEqual(least * seen.right);
    expect(seen.refused).toBeGreaterThan(5 * seen.right);
  },
);

test('the facets of a cloud are those of its rows, and no others are proven', () => {
  fc.assert(
    fc.property(seeds, fc.integer({ min: 2, max: 4 }), (seed, dimension) => {
      const dice = Dice.seeded(seed);
      const { cloud, input } = hardPoints(dice, dimension);
      fc.pre(cloud !== undefined);
      const [rows, surface] = [[...beneathBeyond(cloud, work)], provenSurface(cloud)];
      expect(judgeHull(input, represent('H', dimension, rows)).status).toBe('pass');
      const k = dice.int(0, rows.length - 1);
      const times = (factor) => rows[k].map((x) => factor * x);
      expect(areFacets(surface, dice.shuffle(rows.with(k, times(6n))))).toBe(true);
      const wrongs = [
        rows.toSpliced(k, 1),
        [...rows, times(2n)],
        rows.with(k, times(-1n)),
        rows.with(k, rows.at(k - 1)),
        rows.with(k, times(2n ** 80n).with(0, times(2n ** 80n)[0] + 1n)),
      ];
      expect(wrongs.map((wrong) => areFacets(surface, wrong))).not.toContain(true);
    }),
    { numRuns: 100 },
  );
});

test('the ring of a cloud, whose inner points are dropped first, is that of its rows', () => {
  fc.assert(
    fc.property(seeds, (seed) => {
      const { input, rows, cloud } = hardPoints(Dice.seeded(seed), 2, 60);
      fc.pre(cloud !== undefined);
      expect(ringOf(pointListOf(input), work)).toEqual(monotoneChain(rows, work));
    }),
    { numRuns: 200 },
  );
});

test('points are matched where they are equal or near, with a bound on the gap', () => {
  const list = (rows) => pointListOf(V(rows));
  const input = list('1 0 0, 1 1 0, 1 0.1 1');
  expect(match(list('1 1/10 1, 1 0 0'), input, 1e-6)).toEqual({
    matches: Int32Array.of(2, 0),
    gap: 0,
  });
  expect(match(list('1 3e-8 -4e-8'), input, 1e-6).gap / 5e-8).toBeGreaterThanOrEqual(1);
  expect(match(list('1 3e-8 -4e-8'), input, 1e-6).gap / 5e-8).toBeLessThan(1.001);
  expect(match(list('1 0 0, 1 1.00000000000000000000001 0'), input, 1e-6).gap).toBeGreaterThan(
    1e-23,
  );
  expect(match(list('1 0 0, 1 1 2e-6'), input, 1e-6)).toBeUndefined();
});
