import { dotSign } from '../../core/arithmetic/dot-sign.js';
import { rounded } from '../../core/arithmetic/integer-row.js';
import { compareVectors, integerRow, unit } from '../../core/arithmetic/vectors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { extremeRows, pick, range, transpose } from '../../core/lists.js';
import type { DescribedPolytope } from '../../core/polyhedra/incidences.js';
import { isRay } from '../../core/polyhedra/infinity.js';
import {
  type Representation,
  type Row,
  splitRows,
  toRow,
} from '../../core/polyhedra/representation.js';
import { shapeOf } from './shape.js';
import type { Subject } from './subject.js';

/** For each of `rows`, the positions of the `others` that it is tight on. */
export function tightSets(rows: readonly Row[], others: readonly Row[]): number[][] {
  const columns = others.map((row) => rounded(integerRow(row)));
  const all = range(columns.length);
  return rows.map((row) => {
    const own = rounded(integerRow(row));
    return all.filter((j) => dotSign(own, columns[j]) === 0);
  });
}

/** It has a vertex, and is more than that. */
export function hasEdges(subject: Subject): boolean {
  const { pointed, dimension } = subject.fact(shapeOf);
  return pointed && dimension >= 1;
}

/**
 * The rows of the input and of its hull, with `1 0 ... 0` where either only implies it: as the apex
 * of a cone, or as the facet at infinity.
 */
function closedSides(subject: Subject): [given: readonly Row[], computed: readonly Row[]] {
  const { input, truth } = subject;
  const { bounded, dimension } = subject.fact(shapeOf);
  const { plain } = splitRows(truth);
  if (bounded) return [input.rows, plain];
  const implied = toRow('H', unit(input.dimension + 1, 0));
  if (input.kind === 'H') return [[...input.rows, implied], plain];
  const rays = input.rows.filter(isRay);
  return [
    rays.length === input.rows.length ? [...rays, implied] : input.rows,
    rank(rays.map(integerRow)) === dimension ? [...plain, implied] : plain,
  ];
}

/**
 * Both descriptions of a polytope. The side that was given keeps its order, less its redundant
 * rows. The other is sorted by its incidences, so indices do not depend on how it was computed.
 *
 * An unbounded polyhedron with a vertex is described as a polytope too: its rays are vertices at
 * infinity, and `1 >= 0` is a facet if they span one.
 */
export function describedPolytope(subject: Subject): DescribedPolytope {
  const { input, truth } = subject;
  const { linear } = splitRows(truth);
  const [rows, computed] = closedSides(subject);
  const tight = tightSets(rows, computed);
  const extreme = extremeRows(tight, computed.length);
  const columns = transpose(pick(tight, extreme), computed.length);
  const keys = columns.map((column) => column.map(BigInt));
  const order = range(computed.length).sort((a, b) => compareVectors(keys[a], keys[b]));
  const [given, found] = [pick(rows, extreme), pick(computed, order)];
  const sets = pick(columns, order);
  const isV = input.kind === 'V';
  const equations = isV ? linear : rows.filter((_, i) => tight[i].length === computed.length);
  const [points, inequalities] = isV ? [given, found] : [found, given];
  const form = (kind: 'H' | 'V', rows: Row[], linearity: number[]): Representation => ({
    kind,
    dimension: input.dimension,
    rows,
    linearity,
  });
  return {
    vertices: form('V', points, []),
    facets: form(
      'H',
      [...inequalities, ...equations],
      range(equations.length, inequalities.length),
    ),
    incidences: {
      dimension: subject.fact(shapeOf).dimension,
      vertexCount: points.length,
      facets: isV ? sets : transpose(sets, given.length),
    },
  };
}
