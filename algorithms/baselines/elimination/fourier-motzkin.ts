// Projection by Fourier-Motzkin elimination.
//
// Idea: a coordinate is removed by substitution if an equation has it, and otherwise by adding each
// row in which it is positive to each in which it is negative. Redundant rows are dropped after
// each step, and the coordinate that gives the fewest pairs goes first.
//
// Cost: one or two LPs for each pair. The shadows on the way can have far more facets than the
// input and the answer. No vertex is computed, so the dimension may be high.
import { abs } from '../../../core/arithmetic/numbers.js';
import { combine, integerRow, type Vector } from '../../../core/arithmetic/vectors.js';
import { distinct, range } from '../../../core/lists.js';
import {
  type Representation,
  represent,
  splitRows,
} from '../../../core/polyhedra/representation.js';
import { type ProjectionQuestion, shadowOf } from '../../../core/polyhedra/shadow.js';
import type { Work } from '../../../core/work.js';
import { withoutRedundancy } from './redundancy.js';

export function fourierMotzkin(
  { polyhedron, keep }: ProjectionQuestion,
  work: Work,
): Representation {
  const { dimension } = polyhedron;
  const open = new Set(range(dimension, 1).filter((axis) => !keep.includes(axis)));
  let system = withoutRedundancy(polyhedron, work);
  while (open.size > 0) {
    const parts = splitRows(system);
    const [rows, linear] = [parts.plain.map(integerRow), parts.linear.map(integerRow)];
    const pairs = (axis: number): number =>
      linear.some((row) => row[axis] !== 0n)
        ? -1
        : above(rows, axis).length * below(rows, axis).length;
    const axis = [...open].reduce((a, b) => (pairs(b) < pairs(a) ? b : a));
    open.delete(axis);
    const next = represent('H', dimension, ...eliminate(rows, linear, axis));
    work.peak('peak rows', next.rows.length);
    system = withoutRedundancy(next, work);
  }
  return shadowOf(system, keep);
}

const above = (rows: Vector[], axis: number): Vector[] => rows.filter((row) => row[axis] > 0n);
const below = (rows: Vector[], axis: number): Vector[] => rows.filter((row) => row[axis] < 0n);

function eliminate(rows: Vector[], linear: Vector[], axis: number): [Vector[], Vector[]] {
  const cancel = (row: Vector, by: Vector): Vector =>
    combine(abs(by[axis]), row, by[axis] > 0n ? -row[axis] : row[axis], by);
  const equation = linear.find((row) => row[axis] !== 0n);
  if (equation)
    return [rows.map((row) => cancel(row, equation)), linear.map((row) => cancel(row, equation))];
  const lower = below(rows, axis);
  const sums = above(rows, axis).flatMap((row) => lower.map((other) => cancel(row, other)));
  return [distinct([...rows.filter((row) => row[axis] === 0n), ...sums]), linear];
}
