// Polyhedra that are no full-dimensional polytopes.

import { ratio } from '../../core/arithmetic/numbers.js';
import { negate, sum, unit, type Vector } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import { type Kind, type Representation, represent } from '../../core/polyhedra/representation.js';
import type { Dice } from '../dice.js';
import type { InputClass } from '../input-class.js';
import { append, moveAbout, reflect, shuffleRows, skew } from '../transformations.js';
import { asRow, centred, disguise, nonzero, padded, surrounding, turns } from './base.js';
import { raw } from './general.js';

/** A polytope in the first coordinates, and the axes that it leaves unused. */
function inSubspace(
  dice: Dice,
  kind: Kind,
  dimension: number,
  leastUnused = 1,
): [Representation, Vector[]] {
  const used = dice.int(1, dimension - leastUnused);
  const axes = range(dimension - used, used + 1).map((axis) => unit(dimension + 1, axis));
  return [padded(centred(dice, kind, used), dimension), axes];
}

/** Marks the unused axes as equations or lines, at times with one that depends on the others. */
function withLinearity(dice: Dice, kind: Kind, dimension: number): Representation {
  const [base, axes] = inSubspace(dice, kind, dimension);
  const dependent = dice.oneIn(3) ? [negate(sum(dimension + 1, axes))] : [];
  return append(base, [...axes, ...dependent].map(asRow), true);
}

/** Directions with a positive first coordinate, which span no line. */
function pointedDirections(dice: Dice, dimension: number, least: number, most: number): Vector[] {
  return dice.some(least, most, () => [0n, dice.big(1, 3), ...dice.vector(dimension - 1, 3)]);
}

export const flat: InputClass = {
  name: 'flat',
  summary: 'a polytope of lower dimension than its space; in H form, with marked equations',
  dimensions: [2, 6],
  draw: (dice, kind, dimension) =>
    disguise(
      kind === 'V' ? inSubspace(dice, kind, dimension)[0] : withLinearity(dice, kind, dimension),
      dice,
    ),
};

export const lines: InputClass = {
  name: 'lines',
  summary: 'a polyhedron that holds lines; in V form, they are marked',
  dimensions: [2, 5],
  draw: (dice, kind, dimension) =>
    disguise(
      kind === 'H' ? inSubspace(dice, kind, dimension)[0] : withLinearity(dice, kind, dimension),
      dice,
    ),
};

export const severalLinear: InputClass = {
  name: 'several-linear',
  summary: 'two or more marked equations or lines, of which none can be spared',
  dimensions: [3, 5],
  draw(dice, kind, dimension) {
    const [base, axes] = inSubspace(dice, kind, dimension, 2);
    return disguise(append(base, axes.map(asRow), true), dice);
  },
};

export const unmarkedLinearity: InputClass = {
  name: 'unmarked-linearity',
  summary: 'an equation as two inequalities, a line as two rays, or several that cancel in a ring',
  dimensions: [2, 5],
  draw(dice, kind, dimension) {
    const [base, axes] = inSubspace(dice, kind, dimension);
    const closing = dice.oneIn(3) ? [negate(sum(dimension + 1, axes))] : axes.map(negate);
    return disguise(append(base, [...axes, ...closing].map(asRow)), dice);
  },
};

export const unbounded: InputClass = {
  name: 'unbounded',
  summary: 'vertices and rays',
  dimensions: [1, 6],
  draw(dice, kind, dimension) {
    if (kind === 'V') {
      const rays = pointedDirections(dice, dimension, 1, 3).map(asRow);
      return disguise(append(centred(dice, kind, dimension), rays), dice);
    }
    // No row bounds x1 from above, and rows parallel to that axis give several parallel edges.
    const walls = dimension > 1 && dice.oneIn(2) ? surrounding(dice, dimension - 1, 3, 1) : [];
    const floors = pointedDirections(
      dice,
      dimension,
      walls.length > 0 ? 1 : dimension,
      dimension + 2,
    );
    const rows = [
      ...walls.map((v) => [1n, 0n, ...v]),
      ...floors.map((v) => v.with(0, dice.big(1, 5))),
    ];
    return disguise(represent(kind, dimension, rows), dice);
  },
};

export const cones: InputClass = {
  name: 'cones',
  summary: 'a cone whose apex is not given: rays with no point, inequalities with no constant',
  dimensions: [1, 5],
  draw(dice, kind, dimension) {
    const rows = dice.oneIn(4)
      ? dice.some(1, dimension + 3, () => [0n, ...nonzero(dice, dimension, 2)])
      : pointedDirections(dice, dimension, dimension, dimension + 3);
    return skew(reflect(represent(kind, dimension, rows), dice), dice);
  },
};

export const empty: InputClass = {
  name: 'empty',
  summary: 'no solution: by a contradiction among inequalities or equations, wide or narrow',
  dimensions: [1, 6],
  only: 'H',
  draw(dice, kind, dimension, aim) {
    // Where the gap is narrow, the origin misses by no more, so that no wider clash can hide it.
    const narrow = dice.oneIn(2);
    // With few rows and no others, there are directions in which all of them hold for ever.
    const isOpen = turns(dice, aim)([false, true]);
    const rows = dice.some(narrow ? 1 : 0, isOpen ? Math.max(1, dimension - 1) : dimension, () => [
      narrow ? 0n : dice.big(-3, 3),
      ...nonzero(dice, dimension, 3),
    ]);
    const gap = narrow ? ratio(1n, 1n << dice.big(10, 45)) : ratio(dice.big(1, 3));
    const [b, ...a] = asRow(negate(sum(dimension + 1, rows)));
    const clash = [...rows.map(asRow), [b.sub(gap), ...a]];
    const side = asRow([dice.big(0, 3), ...nonzero(dice, dimension, 3)]);
    const rest = isOpen ? represent(kind, dimension, [side]) : centred(dice, kind, dimension);
    const input = append(rest, clash, dice.oneIn(3));
    return shuffleRows(narrow && dice.oneIn(2) ? moveAbout(input, dice) : input, dice);
  },
};

export const singlePoint: InputClass = {
  name: 'single-point',
  summary: 'one point: given once or more, or pinned by equations or inequalities',
  dimensions: [1, 5],
  draw(dice, kind, dimension) {
    const pins = surrounding(dice, dimension, 2, dice.int(0, 1)).map((v) => [0n, ...v]);
    const origin =
      kind === 'V'
        ? represent(
            kind,
            dimension,
            dice.some(1, 2, () => unit(dimension + 1, 0)),
          )
        : dice.oneIn(2)
          ? represent(kind, dimension, pins)
          : represent(kind, dimension, [], pins.slice(0, dimension));
    return dice.oneIn(4) ? origin : moveAbout(origin, dice);
  },
};

export const dimensionOne: InputClass = {
  name: 'dimension-1',
  summary: 'intervals, and whatever else a few rows make of the line',
  dimensions: [1, 1],
  draw: (dice, kind) =>
    dice.oneIn(2) ? raw.draw(dice, kind, 1) : disguise(centred(dice, kind, 1), dice),
};

/** A class for each direction, since a few random draws can all point the same way. */
export const halfLines: InputClass[] = [-1n, 1n].map((sign) => ({
  name: sign < 0n ? 'left-half-lines' : 'right-half-lines',
  summary: `dimension 1, unbounded to the ${sign < 0n ? 'left' : 'right'}`,
  dimensions: [1, 1],
  draw(dice, kind) {
    const outward = (first: bigint): Vector => [first, sign * dice.big(1, 5)];
    const rows =
      kind === 'H'
        ? dice.some(1, 3, () => outward(dice.big(-9, 9)))
        : [...dice.some(1, 4, () => [1n, dice.big(-9, 9)]), ...dice.some(1, 2, () => outward(0n))];
    return shuffleRows(represent(kind, 1, rows), dice);
  },
}));
