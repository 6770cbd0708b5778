import { dotSign } from '../arithmetic/dot-sign.js';
import {
  type IntegerRow,
  narrowed,
  primitiveRow,
  type Rounded,
  rounded,
  widened,
  withZeroAt,
} from '../arithmetic/integer-row.js';
import { gcd } from '../arithmetic/numbers.js';
import { negate, primitive, type Vector } from '../arithmetic/vectors.js';
import { range } from '../lists.js';
import { tableau } from './tableau.js';

/** A subspace, grown one vector at a time and held as integer rows in reduced echelon form. */
export class Span {
  private readonly rows: IntegerRow[] = [];
  /** The leading column of each row. The entry there is positive, and zero in all other rows. */
  private readonly leads: number[] = [];
  /** After a run of vectors that added nothing, the complement tells such ones at less cost. */
  private idle = 0;
  private normals: Rounded[] | undefined;

  constructor(
    readonly size: number,
    vectors: Iterable<Vector> = [],
  ) {
    for (const v of vectors) this.add(v);
  }

  get rank(): number {
    return this.rows.length;
  }

  /** Coordinates that tell all vectors of the subspace apart, ascending. */
  get coordinates(): number[] {
    return this.leads.toSorted((a, b) => a - b);
  }

  /** One vector that stands for all positive multiples of `v` modulo the subspace. */
  remainder(v: Vector): Vector {
    return widened(this.reduced(v));
  }

  contains(v: Vector): boolean {
    return !this.reduced(v).some(Boolean);
  }

  /** Returns whether the subspace grew. */
  add(v: Vector): boolean {
    if (this.rank === this.size) return false;
    if (++this.idle > this.size && this.isNormalToComplement(rounded(v))) return false;
    const rest = this.reduced(v);
    const lead = rest.findIndex(Boolean);
    if (lead < 0) return false;
    [this.idle, this.normals] = [0, undefined];
    const added = narrowed(rest[lead] > 0 ? rest : negate(widened(rest)));
    this.rows.forEach((row, k) => {
      if (row[lead]) this.rows[k] = withZeroAt(lead, row, added);
    });
    this.rows.push(added);
    this.leads.push(lead);
    return true;
  }

  private isNormalToComplement(v: Rounded): boolean {
    this.normals ??= this.complement().map(rounded);
    return this.normals.every((normal) => dotSign(normal, v) === 0);
  }

  private reduced(v: Vector): IntegerRow {
    const { rows, leads } = this;
    let rest = primitiveRow(narrowed(v));
    for (let k = 0; k < rows.length; k++)
      if (rest[leads[k]]) rest = withZeroAt(leads[k], rest, rows[k]);
    return rest;
  }

  /** A basis of the orthogonal complement: one vector for each free column, in column order. */
  complement(): Vector[] {
    const rows = this.rows.map(widened);
    const scale = rows.reduce((lcm, row, k) => {
      const lead = row[this.leads[k]];
      return (lcm / gcd(lcm, lead)) * lead;
    }, 1n);
    const bound = new Set(this.leads);
    return range(this.size)
      .filter((column) => !bound.has(column))
      .map((free) => {
        const v = new Array<bigint>(this.size).fill(0n);
        v[free] = scale;
        rows.forEach((row, k) => {
          v[this.leads[k]] = -row[free] * (scale / row[this.leads[k]]);
        });
        return primitive(v);
      });
  }
}

export function rank(vectors: readonly Vector[]): number {
  return vectors.length === 0 ? 0 : new Span(vectors[0].length, vectors).rank;
}

export function nullspace(size: number, vectors: readonly Vector[]): Vector[] {
  return new Span(size, vectors).complement();
}

/** The positions of the first vectors that form a basis of what all of them span. */
export function independent(size: number, vectors: readonly Vector[]): number[] {
  const span = new Span(size);
  return range(vectors.length).filter((i) => span.add(vectors[i]));
}

/** For the rows of a regular matrix: column i is zero on all but row i, and there is |det|. */
export function inverseColumns(rows: readonly Vector[]): IntegerRow[] {
  let matrix = tableau(rows);
  const open = range(rows.length);
  // Row i gives its place to a coordinate, and takes that coordinate's column.
  const columnOf = rows.map((_, i) => {
    const [column] = open.splice(
      open.findIndex((j) => matrix.sign(i, j) !== 0),
      1,
    );
    matrix = matrix.pivot(i, column);
    return column;
  });
  const rowOf = range(rows.length).map((coordinate) => columnOf.indexOf(coordinate));
  return columnOf.map((column) => matrix.column(column, rowOf));
}
