import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hullFaces, hullVertices } from '../../algorithms/baselines/facet-corners.js';
import { monotoneChain } from '../../algorithms/baselines/monotone-chain.js';
import { homogeneous } from '../../algorithms/baselines/points.js';
import { subsets } from '../../core/arithmetic/combinatorics.js';
import { fromDouble, ratio, toDouble } from '../../core/arithmetic/numbers.js';
import { distinct, pick, range } from '../../core/lists.js';
import { roundedTo } from '../../core/polyhedra/number-types.js';
import { Counters } from '../../core/work.js';
import { CLOUD_CLASSES } from '../../generators/classes/clouds.js';
import { Dice } from '../../generators/dice.js';
import { enlarge, translate } from '../../generators/transformations.js';
import { fromPoints, verify } from '../../library/index.js';
import { seeds } from '../../testing/boundaries.js';
import { testWith } from '../../testing/peers.js';
import { allowanceOf, nudged, turned } from '../../testing/rounding.js';

const FLOAT = { arithmetic: 'float' };
const SOLVERS = { ring: monotoneChain, mesh: hullFaces, extreme: hullVertices };
const coordinates = ({ rows }) => rows.map((row) => row.slice(1));
const solved = (task, input) => SOLVERS[task](homogeneous(coordinates(input)), new Counters());

function forSeeds(numRuns, body) {
  fc.assert(
    fc.property(seeds, (seed) => body(Dice.seeded(seed))),
    { numRuns: Number(process.env.FC_RUNS ?? numRuns) },
  );
}

/** Full-dimensional, on a grid so small that many points are in line. */
function cloud(dice, dimension, bound = 2) {
  const corners = range(dimension + 1).map((i) => range(dimension).map((j) => Number(i === j)));
  const more = dice.some(1, 7, () => dice.vector(dimension, bound).map(Number));
  return distinct(dice.shuffle([...corners, ...more]));
}

function damaged(dice, list, any) {
  const at = dice.int(0, list.length - 1);
  return dice.choose([
    () => list,
    () => list.toReversed(),
    () => list.toSpliced(at, 1),
    () => list.toSpliced(at, 0, any()),
    () => list.with(at, any()),
    () => list.with(at, list[0]).with(0, list[at]),
  ])();
}

const minus = (p, q) => p.map((x, j) => x - q[j]);
const inner = (p, q) => p.reduce((total, x, j) => total + x * q[j], 0);
const cross = ([a, b, c = 0], [x, y, z = 0]) => [b * z - c * y, c * x - a * z, a * y - b * x];

/** By the definition: every other point is to the left of each edge, or strictly within it. */
function isRing(points, ring) {
  const isEdge = (a, b) =>
    points.every((p) => {
      const left = cross(minus(b, a), minus(p, a))[2];
      return left > 0 || (left === 0 && inner(minus(p, a), minus(p, b)) <= 0);
    });
  const open = ring[0] === ring.at(-1) ? ring.slice(1) : ring;
  return (
    open.length > 2 &&
    new Set(open).size === open.length &&
    open.every((i, k) => isEdge(points[i], points[open[(k + 1) % open.length]]))
  );
}

/** A vertex is alone at the top for the sum of the normals of the planes that touch the hull there. */
function plainVertices(points) {
  const normals = [...subsets(points, 3)]
    .map(([a, b, c]) => cross(minus(b, a), minus(c, a)))
    .flatMap((normal) => [normal, normal.map((x) => -x)]);
  const isTop = (p, normal) => points.every((q) => inner(minus(q, p), normal) <= 0);
  return range(points.length).filter((i) => {
    const own = normals.filter((normal) => isTop(points[i], normal));
    const sum = range(3).map((j) => own.reduce((total, normal) => total + normal[j], 0));
    return points.every((q, k) => k === i || inner(minus(q, points[i]), sum) < 0);
  });
}

/** Outward triangles on vertices, with each edge once each way, and as many as a sphere has. */
function isMesh(points, triangles) {
  const vertices = plainVertices(points);
  const edges = triangles.flatMap((face) => face.map((i, k) => [i, face[(k + 1) % 3]]));
  const keys = new Set(edges.map(String));
  const isOutward = (face) => {
    const [a, b, c] = pick(points, face);
    const heights = points.map((p) => inner(minus(p, a), cross(minus(b, a), minus(c, a))));
    return Math.max(...heights) === 0 && Math.min(...heights) < 0;
  };
  return (
    triangles.length === 2 * vertices.length - 4 &&
    triangles.every((face) => face.every((i) => vertices.includes(i)) && isOutward(face)) &&
    keys.size === edges.length &&
    edges.every(([from, to]) => keys.has(String([to, from])))
  );
}

test('on damaged answers, the verdicts are those of the definitions', () => {
  const seen = new Set();
  forSeeds(150, (dice) => {
    const [flat, solid] = [cloud(dice, 2), cloud(dice, 3)];
    const any = (points) => () => dice.int(0, points.length - 1);
    const ring = damaged(dice, solved('ring', fromPoints(flat)), any(flat));
    const list = damaged(dice, solved('extreme', fromPoints(solid)), any(solid));
    const right = solved('mesh', fromPoints(solid)).flatMap(([first, ...rim]) =>
      rim.slice(1).map((corner, k) => [first, rim[k], corner]),
    );
    const mesh = damaged(dice, right, () => dice.shuffle(dice.choose(right).with(0, any(solid)())));
    const isList = String(list.toSorted((a, b) => a - b)) === String(plainVertices(solid));
    for (const [task, points, answer, isRight] of [
      ['ring', flat, ring, isRing(flat, ring)],
      ['mesh', solid, mesh, isMesh(solid, mesh)],
      ['extreme', solid, list, isList],
    ]) {
      // In a flat list, small indices could also be coordinates.
      const input = fromPoints(points.map((p) => p.map((x) => x + 100)));
      const [exact, float] = ['exact', 'float'].map(
        (arithmetic) => verify(input, answer, { task, arithmetic, orientation: 'ccw' }).status,
      );
      expect([exact === 'pass', float]).toEqual([isRight, exact]);
      seen.add(`${task} ${exact}`);
    }
  });
  expect(seen.size).toBe(9);
});

/** Turned, up to 1e6 of its sizes from the origin, at a scale from 2^-60 to 2^60. */
function displaced(dice, source) {
  const offset = dice.vector(source.dimension, dice.choose([0, 1e3, 1e6])).map((x) => ratio(x, 7n));
  return enlarge(translate(turned(source, dice), offset), fromDouble(2 ** dice.int(-60, 60)));
}

function answerWith(task, right, points) {
  return task === 'mesh' ? { vertices: points, faces: right } : pick(points, right);
}

test.each(Object.keys(SOLVERS))('%s passes when rounded, but not 10 allowances off', (task) => {
  forSeeds(25, (dice) => {
    const dimension = { ring: 2, mesh: 3, extreme: dice.int(2, 4) }[task];
    const input = displaced(dice, fromPoints(cloud(dice, dimension, 9)));
    const right = solved(task, input);
    const allowed = allowanceOf(pick(input.rows, right.flat()));
    const judged = (change) => {
      const points = coordinates({ rows: input.rows.map(change) });
      return verify(input, answerWith(task, right, points), { task, ...FLOAT });
    };
    const way = () => range(dimension).map(() => dice.int(1, 9) * Number(dice.sign()));
    const shaken = judged((row) => nudged(row, way(), allowed / 4));
    expect(shaken).toMatchObject({ status: 'pass', measure: 'distance' });
    expect(shaken.allowed / allowed).toBeCloseTo(1, 9);
    expect(shaken.error).toBeLessThan(allowed / 3.9);
    const shift = way();
    const moved = judged((row) => nudged(row, shift, 10 * allowed));
    expect(moved.status).toBe('wrong');
    expect(moved.error).toBeGreaterThan(allowed);
    expect(moved.error).toBeLessThan(10.01 * allowed);
  });
});

test.each(Object.keys(SOLVERS))('%s passes in float32 on clouds full of near ties', (task) => {
  forSeeds(60, (dice) => {
    const dimension = { ring: 2, mesh: 3, extreme: dice.int(2, 3) }[task];
    const input = dice.choose(CLOUD_CLASSES).draw(dice, 'V', dimension);
    const declared = { arithmetic: 'float32' };
    const answer = answerWith(task, solved(task, input), coordinates(roundedTo(input, declared)));
    expect(verify(input, answer, { task, ...declared })).toMatchObject({ status: 'pass' });
  });
});

testWith('qconvex')("Qhull's rings, faces and vertices pass, but not with one spoilt", () => {
  forSeeds(12, (dice) => {
    const [flat, solid] = [2, 3].map((dimension) =>
      roundedTo(displaced(dice, fromPoints(cloud(dice, dimension))), FLOAT),
    );
    const qconvex = (input, ...options) => {
      const lines = coordinates(input).map((point) => point.map(toDouble).join(' '));
      const text = [input.dimension, lines.length, ...lines].join('\n');
      const { stdout } = spawnSync('qconvex', options, { input: text, encoding: 'utf8' });
      const [, ...rows] = stdout.trim().split('\n');
      return rows.map((row) => row.trim().split(' ').map(Number));
    };
    const [ring, polygons] = [qconvex(flat, 'Fx').flat(), qconvex(solid, 'i')];
    const triangles = qconvex(solid, 'Qt', 'i');
    const statuses = [
      ['ring', flat, ring, 'ccw'],
      ['extreme', solid, qconvex(solid, 'Fx').flat()],
      ['mesh', solid, polygons, 'inward'],
      ['mesh', solid, triangles, 'inward'],
      ['ring', flat, ring, 'cw'],
      ['mesh', solid, polygons.slice(1), 'inward'],
      ['mesh', solid, triangles.with(0, triangles[0].toReversed()), 'either'],
    ].map(([task, input, answer, orientation]) => {
      return verify(input, answer, { task, orientation, ...FLOAT }).status;
    });
    expect(statuses.join(' ')).toBe('pass pass pass pass wrong wrong wrong');
  });
});
