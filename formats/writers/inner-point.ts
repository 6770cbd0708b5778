// PORTA and qhalf want a point of the polyhedron along with its inequalities.

import { widened } from '../../core/arithmetic/integer-row.js';
import {
  dot,
  isZero,
  largestEntry,
  negate,
  unit,
  type Vector,
} from '../../core/arithmetic/vectors.js';
import { maximize } from '../../core/linear/lp.js';
import { type Representation, type Row, toRow } from '../../core/polyhedra/representation.js';
import { integerRows } from '../../core/polyhedra/stored-rows.js';

/** Undefined if there is none. An interior point is given in short decimals. */
export function innerPoint(
  inequalities: Representation,
): { point: Row; isInterior: boolean } | undefined {
  const all = integerRows(inequalities).map(widened);
  const rows = [...all, ...inequalities.linearity.map((i) => negate(all[i]))].filter(
    (row) => !isZero(row),
  );
  const size = inequalities.dimension + 1;
  // The last unknown is the room that each row leaves, in units of its largest factor, up to 1.
  const cap = [...unit(size, 0), -1n];
  const roomy = rows.map((row) => [...row, -largestEntry(row.slice(1))]);
  const best = maximize(unit(size, size - 1), [cap, ...roomy]);
  if (!best || best.value.s < 0n) return undefined;
  const found = best.point.slice(0, -1);
  const isInterior = best.value.n !== 0n;
  return { point: toRow('V', isInterior ? shortened(found, rows) : found).slice(1), isInterior };
}

/** The fewest decimal places that keep half the room at each row. */
function shortened(point: Vector, rows: readonly Vector[]): Vector {
  for (let scale = 1n; ; scale *= scale < 10n ** 20n ? 10n : scale) {
    const near = point.map((x) => (x * scale) / point[0]);
    if (rows.every((row) => 2n * dot(row, near) * point[0] >= dot(row, point) * scale)) return near;
  }
}
