import type { IntegerRow } from '../../core/arithmetic/integer-row.js';
import type { Sign } from '../../core/arithmetic/numbers.js';
import { negate, sum, unit, type Vector } from '../../core/arithmetic/vectors.js';
import { LazyTableau } from '../../core/linear/lazy-tableau.js';
import {
  MOST_DENSE_ENTRIES,
  RevisedTableau,
  Variables,
} from '../../core/linear/revised-tableau.js';
import { type Tableau, tableau, WideTableau } from '../../core/linear/tableau.js';
import { range } from '../../core/lists.js';
import type { Work } from '../../core/work.js';

/** The tableaus before this many pivots are kept, so that going back needs no arithmetic. */
const KEPT = 32;

/**
 * The dictionary of section 2, for the hyperplanes `row . y = 0` in the space `normal . y = 1`.
 * Variable i is the slack of row i. The last `size - 1` rows must be independent: they are the
 * first co-basis, and the objective is minus their sum, so that the dictionary starts optimal if
 * it is feasible. Entries are addressed by variable, as in the paper.
 */
export class Dictionary {
  /** The co-basis without g, ascending. */
  readonly cobasis: number[];
  /** The basis without f, in no order. */
  readonly basis: number[];
  readonly f: number;
  readonly g: number;
  /** The column g' of section 3.2, if it was asked for: ones in the first dictionary. */
  readonly ones: number;
  pivots = 0;
  /** Every variable, as a row over the coordinates of y, which are variables too. */
  private readonly definitions: Vector[];
  /** The rows that hold the coordinates of y, which stay basic. */
  private readonly coordinateRows: number[];
  /** The row of each basic variable and the column of each other one. */
  private readonly place: Int32Array;
  private matrix: Tableau;
  private variables: Variables | undefined;
  private isLazy = false;
  /** A lazy tableau pays for every pivot since its start, so all moves begin at the same one. */
  private goBack: (() => void) | undefined;
  private readonly history: { matrix: Tableau; r: number; s: number }[] = [];
  private readonly spares: Tableau[] = [];

  constructor(rows: readonly Vector[], normal: Vector, withOnes: boolean) {
    const [count, size] = [rows.length, normal.length];
    const [basic, width] = [count - size + 1, size + Number(withOnes)];
    [this.basis, this.cobasis] = [range(basic), range(size - 1, basic)];
    [this.f, this.g, this.ones] = [count, count + 1, count + 2 + size];
    this.place = Int32Array.from([...range(count + 2), ...range(width)]);
    const objective = negate(sum(size, rows.slice(basic)));
    const slacks = [...rows, objective, normal].map((row, i) =>
      withOnes ? [...row, i < basic ? 1n : 0n] : row,
    );
    const axes = range(width).map((axis) => unit(width, axis));
    this.definitions = [...slacks, ...axes];
    const rowOf = range(count + 2);
    const columnOf = range(width, count + 2);
    this.matrix =
      count * size > MOST_DENSE_ENTRIES
        ? this.revised(rowOf, columnOf, axes.flat(), 1n)
        : tableau(slacks);
    const waiting = new Set(range(size, count + 2));
    for (const leaving of [...this.cobasis, this.g]) {
      const entering = [...waiting].find((y) => this.sign(leaving, y) !== 0);
      if (entering === undefined) throw new Error('the first co-basis is not independent');
      waiting.delete(entering);
      this.matrix = this.matrix.pivot(this.place[leaving], this.place[entering]);
      this.swapPlaces(leaving, entering);
    }
    this.coordinateRows = range(size, count + 2).map((y) => this.place[y]);
    this.avoidWide();
  }

  sign(basic: number, cobasic: number): Sign {
    return this.matrix.sign(this.place[basic], this.place[cobasic]);
  }

  /** The sign of `a[i][j] a[k][l] - a[i][l] a[k][j]`. */
  minor(i: number, k: number, j: number, l: number): Sign {
    const { place } = this;
    return this.matrix.minor(place[i], place[k], place[j], place[l]);
  }

  /** The sign that `a[i][j]` would have after the pivot (r, s), for i other than r, j than s. */
  signAfter(r: number, s: number, i: number, j: number): number {
    return this.sign(r, s) * this.minor(i, r, j, s);
  }

  /** In a feasible dictionary, the basic variables that reach zero first as s grows, ascending. */
  ratioTest(s: number): number[] {
    const first = this.matrix.ratioTest(this.basis.length, this.place[this.g], this.place[s]);
    for (let k = 0; k < first.length; k++) first[k] = this.basis[first[k]];
    return sortInPlace(first);
  }

  /** The basic variables that are zero. */
  degenerate(): number[] {
    const rows = this.matrix.zeros(this.basis.length, this.place[this.g]);
    return rows.length === 0 ? rows : rows.map((row) => this.basis[row]);
  }

  /** Whether the whole tableau is still held in doubles. */
  get isNarrow(): boolean {
    return !this.variables && !this.isLazy;
  }

  /** The least basic variable that passes the test. */
  leastBasic(test: (r: number) => boolean): number | undefined {
    let least: number | undefined;
    for (const r of this.basis) if ((least === undefined || r < least) && test(r)) least = r;
    return least;
  }

  /** Variable r leaves the basis and s enters it, on the way down the search tree. */
  descend(r: number, s: number): void {
    const { history, matrix } = this;
    this.exchange(r, s, matrix.pivot(this.place[r], this.place[s], this.spares.pop()));
    history.push({ matrix, r, s });
    if (history.length > KEPT) this.spares.push(history.splice(0, 1)[0].matrix);
    this.avoidWide();
  }

  /** Undoes the last descent, and returns that pivot. `select` is asked if it is no longer kept. */
  ascend(select: () => [r: number, s: number] | undefined): [r: number, s: number] {
    const last = this.history.pop();
    const back: [number, number] | undefined = last ? [last.s, last.r] : select();
    if (!back) throw new Error('a dictionary below the root is not optimal');
    if (last) this.spares.push(this.matrix);
    this.exchange(
      back[0],
      back[1],
      last?.matrix ?? this.matrix.pivot(this.place[back[0]], this.place[back[1]]),
    );
    this.avoidWide();
    return back;
  }

  /** Pivots to any co-basis of independent rows. */
  moveTo(cobasis: readonly number[]): void {
    this.history.length = 0;
    this.goBack?.();
    if (this.matrix instanceof LazyTableau) this.goBack ??= this.mark();
    for (const r of cobasis.filter((variable) => !this.cobasis.includes(variable))) {
      const s = this.cobasis.find(
        (variable) => !cobasis.includes(variable) && this.sign(r, variable) !== 0,
      );
      if (s === undefined) throw new Error('these rows are not independent');
      this.exchange(r, s, this.matrix.pivot(this.place[r], this.place[s]));
    }
    // The bases on the way may be infeasible, with larger numbers than any that the search meets.
    this.avoidWide();
    this.pivots = 0;
  }

  /** The basic solution y, up to a positive factor. */
  solution(): IntegerRow {
    return this.matrix.column(this.place[this.g], this.coordinateRows);
  }

  /** The same after the feasible pivot (r, s). */
  solutionAfter(r: number, s: number): Vector {
    const [row, constant, column] = [r, this.g, s].map((variable) => this.place[variable]);
    const at = (i: number, j: number): bigint => this.matrix.entry(i, j);
    return this.coordinateRows.map(
      (i) => at(i, column) * at(row, constant) - at(i, constant) * at(row, column),
    );
  }

  /** Reports the pivots since the last call. */
  countPivots(work: Work): void {
    work.count('pivots', this.pivots);
    this.pivots = 0;
  }

  private mark(): () => void {
    const { matrix } = this;
    const [basis, cobasis, place] = [this.basis, this.cobasis, this.place].map((list) => [...list]);
    return () => {
      this.matrix = matrix;
      this.place.set(place);
      Object.assign(this.basis, basis);
      Object.assign(this.cobasis, cobasis);
    };
  }

  private exchange(r: number, s: number, matrix: Tableau): void {
    this.matrix = matrix;
    this.basis[this.place[r]] = s;
    this.swapPlaces(r, s);
    replaceSorted(this.cobasis, s, r);
    this.pivots++;
  }

  private swapPlaces(r: number, s: number): void {
    const row = this.place[r];
    this.place[r] = this.place[s];
    this.place[s] = row;
  }

  /**
   * Once the numbers outgrow doubles, only the rows of the coordinates stay exact. That is `width^2`
   * exact entries a pivot, and the lazy tableau needs about one for each row.
   */
  private avoidWide(): void {
    const { matrix, place, definitions, coordinateRows } = this;
    if (!(matrix instanceof WideTableau)) return;
    const width = definitions[0].length;
    if (this.f <= width * width) {
      [this.matrix, this.isLazy] = [LazyTableau.from(matrix, this.g + 1, width), true];
      return;
    }
    const inColumns = new Set([...this.cobasis, this.g, this.ones]);
    const [rowOf, columnOf]: number[][] = [[], []];
    for (const variable of definitions.keys())
      (inColumns.has(variable) ? columnOf : rowOf)[place[variable]] = variable;
    const inverse = coordinateRows.flatMap((row) =>
      range(width).map((column) => matrix.entry(row, column)),
    );
    const ones =
      width > coordinateRows.length
        ? unit(width, width - 1).map((x) => x * matrix.denominator)
        : [];
    this.matrix = this.revised(rowOf, columnOf, [...inverse, ...ones], matrix.denominator);
  }

  private revised(
    rowOf: number[],
    columnOf: number[],
    inverse: bigint[],
    denominator: bigint,
  ): Tableau {
    this.variables ??= new Variables(this.definitions, this.f);
    return new RevisedTableau(
      this.variables,
      Int32Array.from(rowOf),
      Int32Array.from(columnOf),
      inverse,
      denominator,
    );
  }
}

/** Short lists go by insertion: the library's sort allocates, and ties come at nearly every pivot. */
function sortInPlace(list: number[]): number[] {
  if (list.length > 32) return list.sort((a, b) => a - b);
  for (let end = 1; end < list.length; end++) {
    const moved = list[end];
    let i = end;
    for (; i > 0 && list[i - 1] > moved; i--) list[i] = list[i - 1];
    list[i] = moved;
  }
  return list;
}

function replaceSorted(list: number[], old: number, added: number): void {
  let i = list.indexOf(old);
  for (; i > 0 && list[i - 1] > added; i--) list[i] = list[i - 1];
  for (; i < list.length - 1 && list[i + 1] < added; i++) list[i] = list[i + 1];
  list[i] = added;
}
