import { dotSign } from '../../core/dot-sign.js';
import { type Rounded, SAFE } from '../../core/integer-row.js';
import { range } from '../../core/lists.js';

const LEAF_ROWS = 12;
/** With fewer rows than this for each orthant, boxes rule out too little to pay. */
const ROWS_PER_ORTHANT = 16;

/**
 * The rows of a cone in nested boxes, for testing many functionals against them. A functional that
 * is proven positive on a box is positive on each row in it.
 */
export class RowTree {
  /** The rows in the order of the leaves, and their numbers. */
  private readonly doubles: Float64Array;
  private readonly order: number[];
  /** For each node in preorder: its least and greatest corner, its rows, and the node after its subtree. */
  private readonly boxes: number[] = [];
  private readonly nodes: { from: number; to: number; skip: number; isLeaf: boolean }[] = [];
  /** The largest magnitude in each column. */
  private readonly reach: number[];

  constructor(
    private readonly size: number,
    private readonly rows: readonly Rounded[],
  ) {
    this.order = range(rows.length);
    this.split(0, rows.length, rows.length >= ROWS_PER_ORTHANT * 2 ** size);
    this.reach = range(size).map((k) =>
      Math.max(Math.abs(this.boxes[k]), Math.abs(this.boxes[size + k])),
    );
    this.doubles = new Float64Array(rows.length * size);
    this.order.forEach((row, i) => {
      this.doubles.set(rows[row].doubles, i * size);
    });
  }

  /** The rows on which y is zero, ascending. Undefined if it is negative on some. */
  zerosIfValid(y: Rounded): number[] | undefined {
    const { size, nodes, doubles, order } = this;
    const weights = y.doubles;
    let magnitude = 0;
    for (let k = 0; k < size; k++) magnitude += Math.abs(weights[k] * this.reach[k]);
    // The bound of `dotSign`, for all rows and corners at once. If it overflows, nothing exceeds it.
    const error = magnitude < SAFE ? 0 : magnitude * (size + 2) * 2 ** -52;
    const zeros: number[] = [];
    for (let index = 0; index < nodes.length; ) {
      const { from, to, skip, isLeaf } = nodes[index];
      if (index > 0 && this.leastOnBox(index, weights) > error) {
        index = skip;
        continue;
      }
      for (let i = from; isLeaf && i < to; i++) {
        let total = 0;
        for (let k = 0, at = i * size; k < size; k++) total += doubles[at + k] * weights[k];
        if (total > error) continue;
        const side = error === 0 ? total : dotSign(this.rows[order[i]], y);
        if (side < 0) return undefined;
        if (side === 0) zeros.push(order[i]);
      }
      index++;
    }
    return nodes.length > 1 ? zeros.sort((a, b) => a - b) : zeros;
  }

  private leastOnBox(index: number, weights: readonly number[]): number {
    const { size, boxes } = this;
    let total = 0;
    for (let k = 0, at = 2 * index * size; k < size; k++)
      total += weights[k] * boxes[weights[k] > 0 ? at + k : at + size + k];
    return total;
  }

  private split(from: number, to: number, divides: boolean): void {
    const { size, order, rows } = this;
    const [least, most] = [
      new Array<number>(size).fill(Infinity),
      new Array<number>(size).fill(-Infinity),
    ];
    for (let i = from; i < to; i++) {
      const row = rows[order[i]].doubles;
      for (let k = 0; k < size; k++) {
        if (row[k] < least[k]) least[k] = row[k];
        if (row[k] > most[k]) most[k] = row[k];
      }
    }
    const node = { from, to, skip: 0, isLeaf: true };
    this.nodes.push(node);
    this.boxes.push(...least, ...most);
    const axis = range(size).reduce((a, b) => (most[b] - least[b] > most[a] - least[a] ? b : a));
    const cut = least[axis] / 2 + most[axis] / 2;
    let middle = from;
    for (let i = from; divides && to - from > LEAF_ROWS && i < to; i++) {
      if (rows[order[i]].doubles[axis] < cut)
        [order[middle++], order[i]] = [order[i], order[middle]];
    }
    // A very uneven cut could make the tree as deep as the list is long.
    if (Math.min(middle - from, to - middle) > (to - from) / 64) {
      node.isLeaf = false;
      this.split(from, middle, true);
      this.split(middle, to, true);
    }
    node.skip = this.nodes.length;
  }
}
