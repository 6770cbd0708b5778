import { unit, type Vector } from '../arithmetic/vectors.js';
import { Span } from '../linear/linear-algebra.js';
import { locate } from '../linear/lp.js';
import type { Cone } from './cone.js';

/** The largest subspace inside a cone: its `linear` rows, and the rows that cancel each other. */
export function linealitySpace({ size, rows, linear }: Cone): Span {
  const space = new Span(size, linear);
  const basis: Vector[] = [...linear];
  // Where no first entry is negative, only rows that start with zero can cancel.
  const oneSided = rows.every((row) => row[0] >= 0n) && linear.every((row) => row[0] === 0n);
  let open = oneSided ? rows.filter((row) => row[0] === 0n) : rows;
  for (;;) {
    open = open.filter((row) => !space.contains(row));
    // Gordan's alternative: is zero a convex combination of the open rows?
    const zero = locate(
      unit(size + 1, size),
      open.map((row) => [...row, 1n]),
      basis.map((row) => [...row, 0n]),
    );
    if (!zero.inside) return space;
    open.forEach((row, i) => {
      if (zero.weights[i] > 0n && space.add(row)) basis.push(row);
    });
  }
}
