import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Dice } from '../../generators/dice.js';
import { determinant } from '../../oracles/delaunay/determinant.js';
import { seeds } from '../../testing/boundaries.js';
import { hardPoints } from '../../testing/clouds.js';
import { V } from '../../testing/polyhedra.js';
import { sign } from '../arithmetic/numbers.js';
import { dot, primitive } from '../arithmetic/vectors.js';
import { range } from '../lists.js';
import { Cloud } from './cloud.js';
import { CloudPlanes } from './cloud-planes.js';
import { pointListOf } from './stored-rows.js';

test('a height has the sign of the determinant, on ties, near ties, centroids and lifts', () => {
  const routes = new Set();
  fc.assert(
    fc.property(seeds, fc.integer({ min: 2, max: 4 }), (seed, dimension) => {
      const dice = Dice.seeded(seed);
      const { cloud: given } = hardPoints(dice, dimension);
      const cloud = dice.oneIn(3) ? given?.lifted() : given;
      fc.pre(cloud !== undefined);
      const some = (count, among) => dice.shuffle(range(among)).slice(0, count);
      const points = range(cloud.centroid(0, some(dice.int(2, 5), cloud.count)) + 1);
      const planes = new CloudPlanes(cloud);
      for (const _ of range(4)) {
        planes.set(1, some(cloud.dimension, points.length));
        planes.face(1, dice.choose(points));
        const [corners, normal] = [planes.cornersOf(1), planes.normal(1)];
        expect(primitive(normal)).toEqual(normal);
        const sides = points.map((i) =>
          sign(determinant([...corners, i].map((k) => cloud.row(k)))),
        );
        const heights = points.map((i) => planes.height(1, i));
        expect(heights.map(sign)).toEqual(sides);
        expect(points.map((i) => sign(dot(normal, cloud.row(i))))).toEqual(sides);
        for (const x of heights.map(Math.abs)) routes.add(x > Number.MIN_VALUE ? 'doubles' : x);
      }
    }),
    { numRuns: 400 },
  );
  expect(routes).toEqual(new Set(['doubles', 0, Number.MIN_VALUE]));
});

test.each([
  ['flat', '1 0 0 1, 1 1 0 1, 1 0 1 1, 1 1 1 1'],
  ['beyond doubles', '1 0 0, 1 1e400 0, 1 0 1'],
  ['below doubles', '1 0 0, 1 1e-400 0, 1 0 1e-400'],
  ['far away for their size', '1 1e12 0, 1 1000000000001 0, 1 1e12 1'],
  ['on a line', '1 0, 1 1'],
])('points that are %s make no cloud', (_, rows) => {
  expect(Cloud.of(pointListOf(V(rows)))).toBeUndefined();
});
