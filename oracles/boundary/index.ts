// Judges a boundary given as cells of point indices, with no tolerance. A cell stands for the
// convex hull of its points. Cells in a facet cover it once exactly when their volumes add up to
// its volume and no two share an inner point. Cells without volume are harmless.
import { subsets } from '../../core/arithmetic/combinatorics.js';
import { rounded, SAFE } from '../../core/arithmetic/integer-row.js';
import { formatNumber, ZERO } from '../../core/arithmetic/numbers.js';
import {
  integerRow,
  largestEntry,
  primitive,
  sum,
  type Vector,
} from '../../core/arithmetic/vectors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { distinct, intersect, pick, range, transpose } from '../../core/lists.js';
import { homogeniseAs } from '../../core/polyhedra/cone.js';
import { type Representation, type Row, toRow } from '../../core/polyhedra/representation.js';
import { rowText } from '../../core/polyhedra/row-text.js';
import { PASS, type Verdict, type Witness, wrong } from '../../core/verdict.js';
import { provenIncidences } from '../hull/incidences.js';
import { AS_GIVEN, indexList, type Numbering } from '../listing.js';
import { derived } from '../places.js';
import { Cell, type Hull } from './cell.js';

/** `input` lists the points of a full-dimensional polytope, and `truth` its proven facets. */
export function judgeBoundary(
  input: Representation,
  truth: Representation,
  cells: readonly (readonly number[])[],
  hull: Hull,
  numbering = AS_GIVEN,
): Verdict {
  const points = input.rows.map(integerRow);
  const normals = truth.rows.map(integerRow);
  const members = provenIncidences(
    homogeniseAs(input, rounded),
    homogeniseAs(truth, rounded),
  ).slice(0, normals.length);
  const holders = transpose(members, points.length);
  const within = normals.map((): (readonly number[])[] => []);
  for (const cell of cells) {
    const [facet] = pick(holders, cell).reduce(intersect);
    if (facet === undefined) return wrong(offBoundary(pick(input.rows, cell), cell.map(numbering)));
    if (rank(pick(points, cell)) === input.dimension) within[facet].push(cell);
  }
  for (const [facet, normal] of normals.entries()) {
    const fault = coverFault(points, normal, members[facet], within[facet], hull, numbering);
    if (!fault) continue;
    const row = toRow('H', normal);
    const onIt = members[facet].map(numbering);
    const nothing = cells.length === 0 ? 'the answer is empty, so ' : '';
    return wrong({
      type: fault.type,
      message: `${nothing}${facetText(normal)}, on which points ${indexList(onIt)} lie, ${fault.message}`,
      row: { role: 'inequality', values: row.map(formatNumber) },
      tight: onIt.map((i) => i + 1),
    });
  }
  return PASS;
}

/** The exact numbers of a plane through doubles run to dozens of digits, and stand in `row`. */
function facetText(normal: Vector): string {
  return largestEntry(normal.slice(1)) < SAFE
    ? `the facet ${rowText('inequality', toRow('H', normal))}`
    : derived('facet of about', 'inequality', normal).text;
}

function offBoundary(rows: Row[], cell: readonly number[]): Witness {
  const centre = rows[0].map((_, j) =>
    rows.reduce((x, row) => x.add(row[j]), ZERO).div(BigInt(rows.length)),
  );
  return {
    type: 'off-boundary',
    message: `the cell ${indexList(cell)} lies in no facet: its centre ${rowText('point', centre)} is strictly inside the hull`,
    row: { role: 'point', values: centre.map(formatNumber) },
    tight: cell.map((i) => i + 1),
  };
}

function coverFault(
  points: Vector[],
  normal: Vector,
  members: number[],
  cells: (readonly number[])[],
  hull: Hull,
  numbering: Numbering,
): Pick<Witness, 'type' | 'message'> | undefined {
  const name = (cell: readonly number[]): string => indexList(cell.map(numbering));
  if (cells.length === 0)
    return { type: 'missing', message: 'is missing: no cell covers any of it' };
  if (cells.length === 1 && members.every((i) => cells[0].includes(i))) return undefined;
  // Dropping a coordinate that the facet's equation determines keeps ratios of volumes.
  const axis = normal.findLastIndex((x) => x !== 0n);
  const corners = (cell: readonly number[]): Vector[] => distinct(pick(points, cell));
  const shape = (cell: readonly number[]): Cell =>
    new Cell(
      corners(cell).map((p) => p.toSpliced(axis, 1)),
      hull,
    );
  const shapes = cells.map(shape);
  for (const [a, b] of subsets(range(cells.length), 2)) {
    const weights = shapes[a].overlap(shapes[b]);
    if (!weights) continue;
    const point = rowText(
      'point',
      toRow('V', primitive(sum(normal.length, corners(cells[a]), weights))),
    );
    return {
      type: 'overlap',
      message: `is covered twice: the cells ${name(cells[a])} and ${name(cells[b])} overlap around ${point}`,
    };
  }
  const share = shapes
    .reduce((total, cell) => total.add(cell.volume()), ZERO)
    .div(shape(members).volume());
  if (share.n === share.d) return undefined;
  return {
    type: 'missing',
    message: `is partly missing: its cells ${cells.slice(0, 10).map(name).join(', ')} cover ${formatNumber(share)} of it`,
  };
}
