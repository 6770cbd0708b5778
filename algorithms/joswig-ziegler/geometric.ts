// Sections 3 and 4: from points and inequalities to a minor of an incidence matrix. The input need not
// be prepared for CompletenessG, so this decides PolytopeVerification too.

import type { CompletenessAnswer } from '../../core/answers.js';
import { dotSign } from '../../core/arithmetic/dot-sign.js';
import { rounded } from '../../core/arithmetic/integer-row.js';
import { negate } from '../../core/arithmetic/vectors.js';
import { InputError } from '../../core/errors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { distinct, pick, range, transpose } from '../../core/lists.js';
import { type Homogenised, homogenise } from '../../core/polyhedra/cone.js';
import type { Certificate, Incidences } from '../../core/polyhedra/incidences.js';
import { linealitySpace } from '../../core/polyhedra/lineality.js';
import type { Representation } from '../../core/polyhedra/representation.js';

/** All indices are those of the given rows, from 0. */
export interface GeometricCompleteness {
  complete: boolean;
  certificate?:
    | Certificate
    | { type: 'violated'; point: number; row: number }
    /** The solutions of the inequalities reach out of the affine hull of the points. */
    | { type: 'higher-dimension' };
  /** The points and inequalities that form the minor, if it came to that. */
  vertices?: number[];
  facets?: number[];
}

/** Whether the points and the inequalities describe the same polytope. `decide` is CompletenessC. */
export function completenessFromCoordinates(
  first: Representation,
  second: Representation,
  decide: (minor: Incidences) => CompletenessAnswer,
): GeometricCompleteness {
  const [{ size, rows: points }, halfspaces] = pairOf(first, second);
  const { rows, linear, rowAt, linearAt } = halfspaces;
  const places = [...rowAt, ...linearAt, ...linearAt] as number[];
  const columns = points.map(rounded);
  const tight: number[][] = [];
  for (const [i, row] of [...rows, ...linear, ...linear.map(negate)].map(rounded).entries()) {
    const signs = columns.map((point) => dotSign(row, point));
    const point = signs.indexOf(-1);
    if (point >= 0)
      return { complete: false, certificate: { type: 'violated', point, row: places[i] } };
    tight.push(range(points.length).filter((j) => signs[j] === 0));
  }

  const dimension = rank(points) - 1;
  const flat = rows.filter((_, i) => tight[i].length === points.length);
  if (linealitySpace({ size, rows: flat, linear }).rank < size - dimension - 1)
    return { complete: false, certificate: { type: 'higher-dimension' } };
  if (dimension === 0) return { complete: true, vertices: [0], facets: [] };

  const facets = distinct(range(rows.length), (i) => String(tight[i])).filter(
    (i) => rank(pick(points, tight[i])) === dimension,
  );
  const holders = transpose(pick(tight, facets), points.length);
  const vertices = distinct(range(points.length), (j) => String(holders[j])).filter(
    (j) => rank([...flat, ...linear, ...pick(rows, pick(facets, holders[j]))]) === size - 1,
  );
  const answer = decide({
    dimension,
    vertexCount: vertices.length,
    facets: transpose(pick(holders, vertices), facets.length),
  });
  const { complete, certificate } = typeof answer === 'boolean' ? { complete: answer } : answer;
  return {
    complete,
    ...(certificate && { certificate: renumbered(certificate, vertices) }),
    vertices,
    facets: pick(places, facets),
  };
}

function pairOf(first: Representation, second: Representation): [Homogenised, Homogenised] {
  if (first.kind === second.kind)
    throw new InputError(
      `completeness compares points with inequalities, but both are ${first.kind}-representations`,
    );
  const [points, halfspaces] = first.kind === 'V' ? [first, second] : [second, first];
  if (points.dimension !== halfspaces.dimension)
    throw new InputError(
      `the points have dimension ${points.dimension}, and the inequalities ${halfspaces.dimension}`,
    );
  const cone = homogenise(points);
  if (cone.linear.length > 0 || cone.rows.some((row) => row[0] === 0n))
    throw new InputError('completeness is for polytopes, but there are rays or lines');
  if (cone.rows.length === 0) throw new InputError('completeness needs at least one point');
  return [cone, homogenise(halfspaces)];
}

function renumbered(certificate: Certificate, vertices: number[]): Certificate {
  return certificate.type === 'open-ridge'
    ? { ...certificate, ridge: pick(vertices, certificate.ridge) }
    : certificate;
}
