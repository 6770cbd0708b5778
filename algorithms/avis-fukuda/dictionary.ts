import { range } from '../../core/lists.js';
import type { Sign } from '../../core/numbers.js';
import { type Tableau, tableau } from '../../core/tableau.js';
import { negate, sum, type Vector } from '../../core/vectors.js';
import type { Work } from '../../core/work.js';

/**
 * The dictionary of section 2, for the hyperplanes `row . y = 0` in the space `normal . y = 1`.
 * Variable i is the slack of row i. The last `size - 1` rows must be independent: they are the
 * first co-basis, and the objective is minus their sum, so that the dictionary starts optimal if
 * it is feasible. Entries are addressed by variable, as in the paper.
 */
export class Dictionary {
  /** The co-basis without g, ascending. */
  readonly cobasis: number[];
  /** The basis without f, ascending. */
  readonly basis: number[];
  readonly f: number;
  readonly g: number;
  /** The column g' of section 3.2: ones in the first dictionary. */
  readonly ones: number;
  /** The coordinates of y, which are basic throughout. */
  private readonly coordinates: number[];
  /** The row of each basic variable and the column of each other one. */
  private readonly place: Int32Array;
  private matrix: Tableau;

  constructor(
    rows: readonly Vector[],
    normal: Vector,
    private readonly work: Work,
  ) {
    const [count, size] = [rows.length, normal.length];
    const basic = count - size + 1;
    [this.basis, this.cobasis] = [range(basic), range(size - 1, basic)];
    [this.f, this.g, this.ones] = [count, count + 1, count + 2 + size];
    this.coordinates = range(size, count + 2);
    this.place = Int32Array.from([...range(count + 2), ...range(size + 1)]);
    const objective = negate(sum(size, rows.slice(basic)));
    this.matrix = tableau(
      [...rows, objective, normal].map((row, i) => [...row, i < basic ? 1n : 0n]),
    );
    const waiting = new Set(this.coordinates);
    for (const leaving of [...this.cobasis, this.g]) {
      const entering = [...waiting].find((y) => this.sign(leaving, y) !== 0);
      if (entering === undefined) throw new Error('the first co-basis is not independent');
      waiting.delete(entering);
      this.exchange(leaving, entering);
    }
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

  /** Variable r leaves the basis and s enters it. */
  pivot(r: number, s: number): void {
    this.exchange(r, s);
    replaceSorted(this.basis, r, s);
    replaceSorted(this.cobasis, s, r);
    this.work.count('pivots');
  }

  /** The basic solution y, up to a positive factor. */
  solution(): Vector {
    return this.coordinates.map((y) => this.entry(y, this.g));
  }

  /** The same after the feasible pivot (r, s). */
  solutionAfter(r: number, s: number): Vector {
    const [value, slope] = [this.entry(r, this.g), this.entry(r, s)];
    return this.coordinates.map((y) => this.entry(y, s) * value - this.entry(y, this.g) * slope);
  }

  private entry(basic: number, cobasic: number): bigint {
    return this.matrix.entry(this.place[basic], this.place[cobasic]);
  }

  private exchange(r: number, s: number): void {
    const [row, column] = [this.place[r], this.place[s]];
    this.matrix = this.matrix.pivot(row, column);
    this.place[r] = column;
    this.place[s] = row;
  }
}

function replaceSorted(list: number[], old: number, added: number): void {
  let i = list.indexOf(old);
  for (; i > 0 && list[i - 1] > added; i--) list[i] = list[i - 1];
  for (; i < list.length - 1 && list[i + 1] < added; i++) list[i] = list[i + 1];
  list[i] = added;
}
