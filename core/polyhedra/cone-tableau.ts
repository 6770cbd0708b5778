import type { IntegerRow } from '../arithmetic/integer-row.js';
import type { Sign } from '../arithmetic/numbers.js';
import { primitive, sum, unit, type Vector } from '../arithmetic/vectors.js';
import { independent } from '../linear/linear-algebra.js';
import { MOST_DENSE_ENTRIES, RevisedTableau, Variables } from '../linear/revised-tableau.js';
import { leastRatios, type Tableau, tableau, WideTableau } from '../linear/tableau.js';
import { pick, range } from '../lists.js';
import type { Work } from '../work.js';
import type { PointedCone } from './reduction.js';

/**
 * A simplex tableau for the normals y of a cone. Variable i is the value of y on point i. After the
 * points come some slots for sums of points, the centre of the cone, and the coordinates of y.
 *
 * The basis is the centre and `size - 1` points or slots, and each of its members has a column: the
 * normal that is 1 on that member and 0 on the others. The coordinates always stay rows.
 */
export class ConeTableau {
  readonly centre: number;
  readonly coordinates: number[];
  /** The variable of each column, and of each row. The first `bounded` rows are points or slots. */
  readonly basis: number[];
  private readonly others: number[];
  private readonly bounded: number;
  /** The row of each variable, or the complement of its column. */
  private readonly place: Int32Array;
  private readonly definitions: Vector[];
  /** The points in each slot that was filled. */
  private readonly sums = new Map<number, readonly number[]>();
  private matrix: Tableau;
  private spare: Tableau | undefined;

  constructor(
    { size, rows }: PointedCone,
    slots: number,
    private readonly work: Work,
  ) {
    const centre = primitive(sum(size, rows));
    const axes = range(size).map((axis) => unit(size, axis));
    this.centre = rows.length + slots;
    this.coordinates = range(size, this.centre + 1);
    this.definitions = [...rows, ...range(slots + 1).map(() => centre), ...axes];
    const start = independent(size, [centre, ...rows]).map((i) => (i > 0 ? i - 1 : this.centre));
    this.basis = [...this.coordinates];
    this.others = [...range(this.centre).filter((v) => !start.includes(v)), ...start];
    this.bounded = this.others.length - size;
    this.place = new Int32Array(this.definitions.length);
    for (const [row, variable] of this.others.entries()) this.place[variable] = row;
    for (const [column, variable] of this.basis.entries()) this.place[variable] = ~column;
    this.matrix =
      rows.length * size > MOST_DENSE_ENTRIES
        ? this.revised(axes.flat(), 1n)
        : tableau(pick(this.definitions, this.others));
    this.moveTo(start);
  }

  get denominator(): bigint {
    return this.matrix.denominator;
  }

  isInBasis(variable: number): boolean {
    return this.place[variable] < 0;
  }

  /** The sign of the normal of `member` on any variable. */
  sign(variable: number, member: number): Sign {
    const row = this.place[variable];
    if (row < 0) return variable === member ? 1 : 0;
    return this.matrix.sign(row, ~this.place[member]);
  }

  /** That value itself, times the denominator, for a variable outside the basis. */
  entry(variable: number, member: number): bigint {
    return this.matrix.entry(this.place[variable], ~this.place[member]);
  }

  /** The sign of `a[i][j] a[k][l] - a[i][l] a[k][j]`, for i and k outside the basis. */
  minor(i: number, k: number, j: number, l: number): Sign {
    const { place } = this;
    return this.matrix.minor(place[i], place[k], ~place[j], ~place[l]);
  }

  normal(member: number): IntegerRow {
    const rows = this.coordinates.map((variable) => this.place[variable]);
    return this.matrix.column(~this.place[member], rows);
  }

  /** The points and slots on the hyperplane of the basis, ascending. */
  tight(): number[] {
    const rows = this.matrix.zeros(this.bounded, ~this.place[this.centre]);
    const members = this.basis.filter((member) => member !== this.centre);
    return [...members, ...pick(this.others, rows)].sort((a, b) => a - b);
  }

  /**
   * The variables that the hyperplane of the basis meets first as it turns away from `leaving`. It
   * must support the cone.
   */
  ratioTest(leaving: number): number[] {
    const { place, matrix } = this;
    return pick(this.others, matrix.ratioTest(this.bounded, ~place[this.centre], ~place[leaving]));
  }

  /** The same within a face, for the normal of `member`. */
  ratioTestAmong(points: readonly number[], member: number, leaving: number): number[] {
    const { place, matrix } = this;
    const rows = points.map((point) => place[point]).filter((row) => row >= 0);
    return pick(this.others, leastRatios(matrix, rows, ~place[member], ~place[leaving]));
  }

  exchange(entering: number, leaving: number): void {
    const { place, matrix } = this;
    const [row, column] = [place[entering], ~place[leaving]];
    this.matrix = matrix.pivot(row, column, this.spare);
    this.spare = matrix;
    this.others[row] = leaving;
    this.basis[column] = entering;
    place[leaving] = row;
    place[entering] = ~column;
    this.work.count('exchanges');
    if (this.matrix instanceof WideTableau) this.revise();
  }

  /** Makes a slot outside the basis the sum of these points. */
  fill(slot: number, points: readonly number[]): void {
    const { place } = this;
    const places = points.map((point) => place[point]);
    const columns = places.filter((at) => at < 0).map((at) => ~at);
    this.matrix = this.matrix.withSum(
      place[slot],
      places.filter((at) => at >= 0),
      columns,
    );
    this.sums.set(slot, points);
    if (this.matrix instanceof WideTableau) this.revise();
  }

  /** Brings these variables into the basis. It stops short and says no if they are dependent. */
  moveTo(members: readonly number[]): boolean {
    const isFree = (member: number): boolean => member !== this.centre && !members.includes(member);
    for (const entering of members) {
      if (this.isInBasis(entering)) continue;
      const leaving = this.basis.find((v) => isFree(v) && this.sign(entering, v) !== 0);
      if (leaving === undefined) return false;
      this.exchange(entering, leaving);
    }
    return true;
  }

  /** Once the numbers outgrow doubles, only the rows of the coordinates stay exact. */
  private revise(): void {
    if (this.coordinates.some((variable) => this.isInBasis(variable))) return;
    const inverse = this.coordinates.flatMap((y) => this.basis.map((v) => this.entry(y, v)));
    this.matrix = this.revised(inverse, this.denominator);
  }

  private revised(inverse: bigint[], denominator: bigint): Tableau {
    const { definitions } = this;
    for (const [slot, points] of this.sums)
      definitions[slot] = sum(this.basis.length, pick(definitions, points));
    const variables = new Variables(definitions, this.centre);
    const [rowOf, columnOf] = [this.others, this.basis].map((list) => Int32Array.from(list));
    return new RevisedTableau(variables, rowOf, columnOf, inverse, denominator);
  }
}
