// Small clouds that are hard on floating point. `Cloud.of` takes any number of points.
import { range } from '../core/lists.js';
import { Cloud } from '../core/polyhedra/cloud.js';
import { pointListOf, withStoredRows } from '../core/polyhedra/stored-rows.js';
import { shakenGrid } from './boundaries.js';

/** Ties and near ties on either side of what doubles resolve, perhaps far from the origin. */
export function hardPoints(dice, dimension, count = dice.int(dimension + 3, 30)) {
  const bits = dice.choose([1, 20, 44, 47, 49, 51, 53, 56, 70]);
  const rows = dice.oneIn(3)
    ? range(count).map(() => [1n, ...dice.vector(dimension, 1000).map((x) => x << BigInt(bits))])
    : shakenGrid(dice, count, dimension, bits);
  const [shift, weight] = [dice.oneIn(3) ? dice.bits(bits + 20) : 0n, dice.choose([1n, 3n, 1000n])];
  // Another multiple of a row is the same point.
  const moved = rows.map(([, ...point]) => {
    const multiple = dice.big(1, 3);
    return [weight, ...point.map((x) => x + shift)].map((x) => x * multiple);
  });
  const input = withStoredRows({ kind: 'V', dimension, linearity: [] }, moved);
  return { input, rows: moved, cloud: Cloud.of(pointListOf(input)) };
}
