import { dotSign } from '../../core/arithmetic/dot-sign.js';
import { rounded } from '../../core/arithmetic/integer-row.js';
import { compareVectors, integerRow } from '../../core/arithmetic/vectors.js';
import { extremeRows, pick, range, transpose } from '../../core/lists.js';
import type { DescribedPolytope } from '../../core/polyhedra/incidences.js';
import { type Representation, type Row, splitRows } from '../../core/polyhedra/representation.js';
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

/**
 * Both descriptions of a polytope. The side that was given keeps its order, less its redundant
 * rows. The other is sorted by its incidences, so indices do not depend on how it was computed.
 */
export function describedPolytope(subject: Subject): DescribedPolytope {
  const { input, truth } = subject;
  const { plain: computed, linear } = splitRows(truth);
  const tight = tightSets(input.rows, computed);
  const extreme = extremeRows(tight, computed.length);
  const columns = transpose(pick(tight, extreme), computed.length);
  const keys = columns.map((column) => column.map(BigInt));
  const order = range(computed.length).sort((a, b) => compareVectors(keys[a], keys[b]));
  const [given, found] = [pick(input.rows, extreme), pick(computed, order)];
  const sets = pick(columns, order);
  const isV = input.kind === 'V';
  const equations = isV ? linear : input.rows.filter((_, i) => tight[i].length === computed.length);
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
