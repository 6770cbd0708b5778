// Delaunay cells and Voronoi vertices by their definition, in plain fractions, and ways to judge them.
import { subsets } from '../core/arithmetic/combinatorics.js';
import { exact, ONE, toDouble } from '../core/arithmetic/numbers.js';
import { distinct, pick, range } from '../core/lists.js';
import { fromPoints } from '../core/polyhedra/representation.js';
import { Counters } from '../core/work.js';
import { Dice } from '../generators/dice.js';
import { uniformPoint } from '../generators/doubles.js';
import { kernel, product } from '../oracles/elimination.js';
import { plain } from '../runners/adapters/wire.js';
import { Subject } from '../tasks/facts/subject.js';
import { judgeAnswer } from '../tasks/judge-answer.js';
import { builtIn } from './polyhedra.js';

export const FLOAT = { precision: { tolerance: 1e-6, roundoff: 2 ** -53 } };

/** Judges answers to these sites, exactly unless the rules say otherwise. */
export function judgeOf(task, points, rules = {}) {
  const subject = new Subject({ task, input: fromPoints(points[0].length, points) });
  return (answer) => judgeAnswer(subject, plain(answer), { strict: false, budget: 1e9, ...rules });
}

export const cellsOf = (points) => [...builtIn('lifted-hull').delaunay(points, new Counters())];

export const verticesOf = (points, name = 'lifted-hull') => [
  ...builtIn(name).voronoi(points, new Counters()),
];

export const inDoubles = (rows) => rows.map((row) => row.map(toDouble));

export function cloud(seed, count, dimension) {
  const dice = Dice.seeded(seed);
  return range(count).map(() => uniformPoint(dice, dimension));
}

export const drawSites = ({ draw }, seed, dimension) =>
  inDoubles(draw(Dice.seeded(seed), 'V', dimension).rows.map((row) => row.slice(1)));

/** Each set of d + 1 independent sites whose sphere is empty, with its centre. */
export function emptySpheres(points) {
  const lifted = points
    .map((point) => point.map(exact))
    .map((point) => [ONE, ...point, product(point, point)]);
  const size = lifted[0].length;
  return [...subsets(range(points.length), size - 1)].flatMap((cell) => {
    const [row, other] = kernel(size, pick(lifted, cell));
    if (other || row.at(-1).n === 0n) return [];
    const sphere = row.map((x) => x.div(row.at(-1)));
    if (lifted.some((site) => product(site, sphere).lt(0))) return [];
    return [{ cell, centre: sphere.slice(1, -1).map((x) => x.div(-2)) }];
  });
}

export const asText = (rows) =>
  distinct(rows.map((row) => row.map((x) => x.toFraction()).join())).sort();
