// Bounded and full-dimensional, but with rows that meet, repeat or say nothing.
import { tuples } from '../../core/arithmetic/combinatorics.js';
import { abs, ratio } from '../../core/arithmetic/numbers.js';
import { compareVectors, negate, sum, unit, type Vector } from '../../core/arithmetic/vectors.js';
import { range } from '../../core/lists.js';
import { type Representation, type Row, selectRows } from '../../core/polyhedra/representation.js';
import type { Dice } from '../dice.js';
import type { InputClass } from '../input-class.js';
import { addImpliedRows, append, moveAbout, rescaleRows, shuffleRows } from '../transformations.js';
import { asRow, centred, disguise, fromVectors, nonzero, surrounding, turns } from './base.js';

/**
 * Vectors around the origin, of which the first `dimension + 1` or more lie on the facet x1 = 2.
 * In dimension 3 and up they may all be vertices.
 */
function crowdedFacet(dice: Dice, dimension: number): Vector[] {
  const onFacet = surrounding(dice, dimension - 1, 3, dice.int(1, 3)).map((v) => [2n, ...v]);
  const below = dice.some(0, 2, () => [dice.big(-3, 1), ...dice.vector(dimension - 1, 3)]);
  return [...onFacet, negate(unit(dimension, 0)), ...below];
}

export const coplanar: InputClass = {
  name: 'coplanar',
  summary: 'more points on a facet, or more facets at a vertex, than the dimension',
  dimensions: [2, 5],
  draw: (dice, kind, dimension) => disguise(fromVectors(kind, crowdedFacet(dice, dimension)), dice),
};

export const collinear: InputClass = {
  name: 'collinear',
  summary: 'points inside an edge, or inequalities that touch along a ridge',
  dimensions: [2, 4],
  draw(dice, kind, dimension) {
    const corners = surrounding(dice, dimension, 3, 0);
    const between = dice.some(1, 3, () => {
      const weight = dice.big(1, 3);
      return sum(dimension, dice.shuffle(corners).slice(0, 2), [weight, 4n - weight]);
    });
    const scaled = corners.map((corner) => corner.map((x) => 4n * x));
    return disguise(fromVectors(kind, [...scaled, ...between]), dice);
  },
};

export const lattice: InputClass = {
  name: 'lattice',
  summary: 'part of the grid {-1, 0, 1}^d: ties in every coordinate',
  dimensions: [2, 4],
  draw(dice, kind, dimension) {
    const grid = dice.shuffle([...tuples([-1n, 0n, 1n], dimension)]);
    const chosen = grid.slice(0, dice.int(dimension + 3, 4 * dimension));
    return moveAbout(fromVectors(kind, chosen), dice, 1);
  },
};

export const dependentStart: InputClass = {
  name: 'dependent-start',
  summary: 'the first d + 1 rows are affinely dependent',
  dimensions: [2, 4],
  draw(dice, kind, dimension) {
    if (dice.oneIn(2)) return moveAbout(fromVectors(kind, crowdedFacet(dice, dimension)), dice);
    // The middle of an edge is among the first three rows.
    const corners = surrounding(dice, dimension, 2, dice.int(0, 2));
    const [a, b, ...rest] = corners.map((corner) => corner.map((x) => 2n * x));
    const start = dice.shuffle([a, b, sum(dimension, corners.slice(0, 2))]);
    return moveAbout(fromVectors(kind, [...start, ...rest]), dice);
  },
};

export const redundantRows: InputClass = {
  name: 'redundant',
  summary: 'inner points, and inequalities that follow from the others',
  dimensions: [1, 5],
  draw: (dice, kind, dimension) =>
    disguise(addImpliedRows(centred(dice, kind, dimension), dice), dice),
};

export const duplicates: InputClass = {
  name: 'duplicates',
  summary: 'rows given twice or more, side by side or apart, as they are or scaled',
  dimensions: [1, 4],
  draw(dice, kind, dimension, aim) {
    const base = disguise(centred(dice, kind, dimension), dice);
    const all = range(base.rows.length);
    const order = [...all, ...(dice.oneIn(5) ? all : dice.some(1, 3, () => dice.choose(all)))];
    const arranged = turns(
      dice,
      aim,
    )([
      () => order.sort((a, b) => a - b),
      () => dice.shuffle(order),
      // Code builds its first simplex from the first rows.
      () => [0, ...order],
    ]);
    const repeated = selectRows(base, arranged());
    return dice.oneIn(2) ? repeated : rescaleRows(repeated, () => ratio(dice.big(1, 3)));
  },
};

export const zeroRows: InputClass = {
  name: 'zero-rows',
  summary: 'rows with no direction: 0 >= 0, 1 >= 0, 0 = 0, the zero ray, the origin',
  dimensions: [1, 4],
  draw(dice, kind, dimension) {
    const row = (first: bigint): Row => asRow(unit(dimension + 1, 0).map((x) => x * first));
    const base = moveAbout(centred(dice, kind, dimension), dice);
    const withZero = append(base, [row(0n)], dice.oneIn(4));
    return shuffleRows(dice.oneIn(2) ? withZero : append(withZero, [row(1n)]), dice);
  },
};

function sortedBy(source: Representation, key: (row: Row) => number): Representation {
  const keys = source.rows.map(key);
  return selectRows(
    source,
    range(keys.length).sort((a, b) => keys[a] - keys[b]),
  );
}

export const rowOrder: InputClass = {
  name: 'row-order',
  summary: 'rows sorted along a direction, from the inside out, or from the outside in',
  dimensions: [2, 4],
  draw(dice, kind, dimension) {
    const base = addImpliedRows(centred(dice, kind, dimension, 9), dice);
    const way = Number(dice.sign());
    const direction = dice.oneIn(2) ? unit(dimension, 0) : nonzero(dice, dimension, 2);
    const term = dice.choose([
      (x: number, i: number): number => x * Number(direction[i]),
      (x: number): number => x * x,
    ]);
    const key = (row: Row): number => row.slice(1).reduce((t, x, i) => t + term(x.valueOf(), i), 0);
    return sortedBy(base, (row) => way * key(row));
  },
};

/** All signs and orders of a vector: squares, octagons, cubes, octahedra, cuboctahedra and the like. */
function orbit(dice: Dice, dimension: number): Vector[] {
  const seed = [dice.big(1, 2), ...range(dimension - 1).map(() => dice.big(0, 2))];
  const sizes = (v: Vector): string => String(v.map(abs).sort());
  return [...tuples([-2n, -1n, 0n, 1n, 2n], dimension)].filter((v) => sizes(v) === sizes(seed));
}

export const symmetric: InputClass = {
  name: 'symmetric',
  summary:
    'regular and half-regular solids, and a square times a cross-polytope: right angles throughout',
  dimensions: [4, 5],
  floor: 2,
  draw(dice, kind, dimension) {
    if (dimension < 4)
      return moveAbout(shuffleRows(fromVectors(kind, orbit(dice, dimension)), dice), dice);
    const axes = range(dimension - 2).map((axis) => unit(dimension - 2, axis));
    const factor = dice.oneIn(2)
      ? [...tuples([-1n, 1n], dimension - 2)]
      : [...axes, ...axes.map(negate)];
    const vectors = [...tuples([-1n, 1n], 2)].flatMap((corner) =>
      factor.map((v) => [...corner, ...v]),
    );
    return moveAbout(shuffleRows(fromVectors(kind, vectors), dice), dice);
  },
};

export const gridOrder: InputClass = {
  name: 'grid-order',
  summary:
    'grid points as nested loops from 0 or 1 list them: a crowded first layer, then a few more',
  dimensions: [2, 4],
  draw(dice, kind, dimension) {
    // The plane has too few points to a layer to show much.
    const d = dimension === 2 && dice.oneIn(2) ? 3 : dimension;
    const layer = dice.shuffle([...tuples([0n, 1n, 2n], d - 1)]).slice(0, d + dice.int(1, 2));
    const above = dice.some(1, 2, () => [
      dice.big(1, 2),
      ...range(d - 1).map(() => dice.big(0, 2)),
    ]);
    const first = BigInt(!dice.oneIn(3));
    const points = [...layer.map((p) => [0n, ...p]), ...above].sort(compareVectors);
    return fromVectors(
      kind,
      points.map((p) => p.map((x) => x + first)),
    );
  },
};
