// Polyhedra in odd places, and answers that are off by a known amount. None of this uses the oracle.
import fc from 'fast-check';
import { fromDouble, ratio, toDouble } from '../core/arithmetic/numbers.js';
import { range } from '../core/lists.js';
import { roundedTo } from '../core/polyhedra/number-types.js';
import { polyhedra } from '../generators/arbitraries.js';
import { Dice } from '../generators/dice.js';
import { enlarge, mapRows, shear, translate } from '../generators/transformations.js';
import { seeds } from './boundaries.js';

export const lengthOf = (row) => Math.hypot(...row.slice(1).map(toDouble));

/** A turn in each plane of neighbouring axes, as three shears. */
export function turned(source, dice) {
  return range(source.dimension - 1, 1).reduce((shape, axis) => {
    const [a, b] = [dice.big(-60, 60), 64n];
    const [tangent, sine] = [ratio(-a, b), ratio(2n * a * b, a * a + b * b)];
    const half = (from) => shear(from, axis, axis + 1, tangent);
    return half(shear(half(shape), axis + 1, axis, sine));
  }, source);
}

/** Of these classes, up to 1e8 of their sizes from the origin, at scales from 2^-40 to 2^50. */
export const displaced = (classes, kind) =>
  fc
    .tuple(fc.noShrink(polyhedra({ classes, kind, minDimension: 2, maxDimension: 5 })), seeds)
    .map(([shape, seed]) => {
      const dice = Dice.seeded(seed);
      const far = 10n ** dice.choose([0n, 2n, 4n, 6n, 8n, 9n]);
      const offset = range(shape.dimension).map(() => ratio(far * dice.big(-999, 999), 997n));
      const moved = translate(dice.oneIn(2) ? turned(shape, dice) : shape, offset);
      return { input: enlarge(moved, fromDouble(2 ** dice.int(-40, 50))), dice };
    });

/** As floating-point code has it: normals and directions of length 1, in the declared numbers. */
export function rounded(answer, declared = { arithmetic: 'float' }) {
  const scaled = mapRows(answer, (row) => {
    const isPoint = answer.kind === 'V' && row[0].n !== 0n;
    return isPoint ? row : row.map((x) => x.div(fromDouble(lengthOf(row) || 1)));
  });
  return roundedTo(scaled, declared);
}

/** The formula of the manual, for a polyhedron with these vertices. */
export function allowanceOf(vertices, { tolerance = 1e-6, roundoff = 2 ** -53 } = {}) {
  const columns = range(vertices[0].length - 1, 1).map((j) =>
    vertices.map((row) => row[j]).sort((a, b) => a.compare(b)),
  );
  const size = Math.hypot(...columns.map((column) => toDouble(column.at(-1).sub(column[0]))));
  const magnitude = Math.max(...columns.flat().map((x) => Math.abs(toDouble(x)))) || 1;
  return tolerance * size + 1024 * roundoff * magnitude;
}

/** `row` plus `amount` times the unit vector along `way`, a list of doubles. */
export function nudged(row, way, amount) {
  const length = Math.hypot(...way);
  return row.map((x, j) => (j === 0 ? x : x.add(fromDouble((amount * way[j - 1]) / length))));
}

/** An inequality moved outwards by this distance. */
export const pushed = (row, distance) =>
  row.with(0, row[0].add(fromDouble(distance * lengthOf(row))));
