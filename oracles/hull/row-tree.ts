import { dotSign } from '../../core/arithmetic/dot-sign.js';
import { type Rounded, SAFE } from '../../core/arithmetic/integer-row.js';
import { Residues } from '../../core/arithmetic/residues.js';
import { range } from '../../core/lists.js';
import { PackedRows, SHORT } from './packed-rows.js';

const LEAF_ROWS = 12;
const SAMPLE = 16;
/** With fewer rows than this for each orthant, boxes rule out too little to pay. */
const ROWS_PER_ORTHANT = 16;

/** Residues pay where each row is tight on many functionals, as with few rows in many dimensions. */
const MOST_WITH_RESIDUES = 1000;

/** Rows that are scaled down by less than this cannot underflow. */
const LARGEST_SCALE = 2 ** 900;

/**
 * Near points lie in one box only when their denominators are divided out. That is one more rounding,
 * for which the bound of `dotSign` has room. Undefined for rows that are no points, or need no dividing.
 */
function asPoints(rows: readonly Rounded[]): number[][] | undefined {
  return rows.every(({ doubles }) => doubles[0] > 0 && doubles[0] < LARGEST_SCALE) &&
    rows.some(({ doubles }) => doubles[0] !== rows[0].doubles[0])
    ? rows.map(({ doubles }) => doubles.map((x) => x / doubles[0]))
    : undefined;
}

/**
 * The rows of a cone in nested boxes, for testing many functionals against them. A functional that
 * is proven positive on a box is positive on each row in it.
 */
export class RowTree {
  /** The rows in the order of the leaves, column by column, and their numbers. */
  private readonly doubles: Float64Array;
  private readonly order: number[];
  /** Each row in doubles, perhaps scaled, and whether those are all integers. */
  private readonly places: readonly (readonly number[])[];
  private readonly isWhole: boolean;
  /** For each node in preorder: its least and greatest corner, its rows, and the node after its subtree. */
  private readonly boxes: number[] = [];
  private readonly nodes: { from: number; to: number; skip: number; isLeaf: boolean }[] = [];
  /** The largest magnitude in each column. */
  private readonly reach: number[];
  /** For the functional in hand: its entries, its values on the rows, and where those are zero. */
  private readonly weights: Float64Array;
  private readonly totals: Float64Array;
  private readonly zeros: number[];
  private readonly residues: Residues[] = [];
  private readonly functional: Residues;
  private readonly packed: PackedRows | undefined;
  private inHand: Rounded | undefined;

  constructor(
    private readonly size: number,
    private readonly rows: readonly Rounded[],
  ) {
    this.order = range(rows.length);
    const divides = rows.length >= ROWS_PER_ORTHANT * 2 ** size;
    const points = divides ? asPoints(rows) : undefined;
    this.places = points ?? rows.map(({ doubles }) => doubles);
    this.isWhole = !points;
    this.split(0, rows.length, divides);
    this.reach = range(size).map((k) =>
      Math.max(Math.abs(this.boxes[k]), Math.abs(this.boxes[size + k])),
    );
    const height = rows.length + 3;
    this.doubles = new Float64Array(height * size);
    this.order.forEach((row, i) => {
      for (let k = 0; k < size; k++) this.doubles[k * height + i] = this.places[row][k];
    });
    this.weights = new Float64Array(size);
    this.totals = new Float64Array(height);
    this.zeros = range(rows.length);
    this.functional = new Residues(size);
    if (!divides && this.reach.every((x) => x < SHORT))
      this.packed = new PackedRows(size, this.places);
  }

  /** The rows on which y is zero, ascending. Undefined if it is negative on some. */
  zerosIfValid(y: Rounded): number[] | undefined {
    const { size, nodes, order, weights, totals, zeros } = this;
    let magnitude = 0;
    for (let k = 0; k < size; k++) {
      weights[k] = y.doubles[k];
      magnitude += Math.abs(weights[k] * this.reach[k]);
    }
    if (this.packed && magnitude < SHORT) return this.packed.zerosIfValid(weights);
    // The bound of `dotSign`, for all rows and corners at once. If it overflows, nothing exceeds it.
    const error = this.isWhole && magnitude < SAFE ? 0 : magnitude * (size + 2) * 2 ** -52;
    let found = 0;
    for (let index = 0; index < nodes.length; ) {
      const { from, to, skip, isLeaf } = nodes[index];
      if (index > 0 && this.leastOnBox(index, weights) > error) {
        index = skip;
        continue;
      }
      if (isLeaf) this.evaluate(from, to, weights);
      for (let i = from; isLeaf && i < to; i++) {
        if (totals[i] > error) continue;
        const side = error === 0 ? totals[i] : this.sideOf(order[i], y);
        if (side < 0) return undefined;
        if (side === 0) zeros[found++] = order[i];
      }
      index++;
    }
    const list = zeros.slice(0, found);
    return nodes.length > 1 ? list.sort((a, b) => a - b) : list;
  }

  /** The rows on which y seems not to be positive. This is plain floating point, and only a guess. */
  roughlyBelow(y: readonly number[]): number[] {
    const { nodes, order, weights, totals } = this;
    const found: number[] = [];
    weights.set(y);
    for (let index = 0; index < nodes.length; ) {
      const { from, to, skip, isLeaf } = nodes[index];
      const isAbove = this.leastOnBox(index, weights) > 0;
      index = isAbove ? skip : index + 1;
      if (isAbove || !isLeaf) continue;
      this.evaluate(from, to, weights);
      for (let i = from; i < to; i++) if (totals[i] <= 0) found.push(order[i]);
    }
    return found;
  }

  /** For a row that the common bound leaves open. Most such rows are tight. */
  private sideOf(row: number, y: Rounded): number {
    const { size, weights } = this;
    const { doubles } = this.rows[row];
    let total = 0;
    let magnitude = 0;
    for (let k = 0; k < size; k++) {
      total += doubles[k] * weights[k];
      magnitude += Math.abs(doubles[k] * weights[k]);
    }
    // The bound of `dotSign`.
    const error = magnitude < SAFE ? 0 : magnitude * (size + 2) * 2 ** -52;
    if (error === 0 || Math.abs(total) > error) return total;
    if (this.rows.length > MOST_WITH_RESIDUES) return dotSign(this.rows[row], y);
    if (this.inHand !== y) this.functional.of(y);
    this.inHand = y;
    this.residues[row] ??= new Residues(size).of(this.rows[row]);
    return this.functional.annuls(this.residues[row], 2 * error) ? 0 : dotSign(this.rows[row], y);
  }

  /** Fills `totals` from `from` to `to`. Four sums at a time need not wait for each other. */
  private evaluate(from: number, to: number, weights: Float64Array): void {
    const { size, doubles, totals } = this;
    const height = totals.length;
    for (let i = from; i < to; i += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let k = 0, at = i; k < size; k++, at += height) {
        const weight = weights[k];
        a += doubles[at] * weight;
        b += doubles[at + 1] * weight;
        c += doubles[at + 2] * weight;
        d += doubles[at + 3] * weight;
      }
      totals[i] = a;
      totals[i + 1] = b;
      totals[i + 2] = c;
      totals[i + 3] = d;
    }
  }

  private leastOnBox(index: number, weights: Float64Array): number {
    const { size, boxes } = this;
    let total = 0;
    for (let k = 0, at = 2 * index * size; k < size; k++)
      total += weights[k] * boxes[weights[k] > 0 ? at + k : at + size + k];
    return total;
  }

  /** Makes the node for these rows and all below it. Returns its number. */
  private split(from: number, to: number, divides: boolean): number {
    const { size, order, places, boxes, nodes } = this;
    const middle = divides && to - from > LEAF_ROWS ? this.partition(from, to) : from;
    // A very uneven cut could make the tree as deep as the list is long.
    const isLeaf = Math.min(middle - from, to - middle) <= (to - from) / 64;
    const index = nodes.push({ from, to, skip: 0, isLeaf }) - 1;
    for (let k = 0; k < 2 * size; k++) boxes.push(k < size ? Infinity : -Infinity);
    const [least, most] = [2 * index * size, (2 * index + 1) * size];
    const include = (point: readonly number[], start: number): void => {
      for (let k = 0; k < size; k++) {
        if (point[start + k] < boxes[least + k]) boxes[least + k] = point[start + k];
        if (point[start + k] > boxes[most + k]) boxes[most + k] = point[start + k];
      }
    };
    if (isLeaf) for (let i = from; i < to; i++) include(places[order[i]], 0);
    else {
      for (const child of [this.split(from, middle, true), this.split(middle, to, true)]) {
        include(boxes, 2 * child * size);
        include(boxes, (2 * child + 1) * size);
      }
    }
    nodes[index].skip = nodes.length;
    return index;
  }

  /** Cuts the rows across the axis on which a sample of them spreads most. Returns the place. */
  private partition(from: number, to: number): number {
    const { size, order, places } = this;
    const step = Math.ceil((to - from) / SAMPLE);
    let [axis, cut, widest] = [0, 0, -1];
    for (let k = 0; k < size; k++) {
      let least = Infinity;
      let most = -Infinity;
      for (let i = from; i < to; i += step) {
        least = Math.min(least, places[order[i]][k]);
        most = Math.max(most, places[order[i]][k]);
      }
      if (most - least > widest) [axis, cut, widest] = [k, least / 2 + most / 2, most - least];
    }
    let middle = from;
    for (let i = from; i < to; i++) {
      const row = order[i];
      if (!(places[row][axis] < cut)) continue;
      order[i] = order[middle];
      order[middle++] = row;
    }
    return middle;
  }
}
