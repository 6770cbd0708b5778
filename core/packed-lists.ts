import { withRoom } from './arithmetic/bits.js';
import { range } from './lists.js';

/** Lists of indices in one array, at a third of the memory and no work for the garbage collector. */
export class PackedLists {
  count = 0;
  /** List i is in `members` from `starts[i]` up to `starts[i + 1]`. Both have room to spare. */
  starts: Int32Array;
  members: Int32Array;

  /** With room for so many lists, and so many members in all. */
  constructor(count: number, members: number) {
    this.starts = new Int32Array(count + 1);
    this.members = new Int32Array(members);
  }

  static of(lists: readonly (readonly number[])[]): PackedLists {
    const members = lists.reduce((total, { length }) => total + length, 0);
    const packed = new PackedLists(lists.length, members);
    for (const list of lists) packed.add(list);
    return packed;
  }

  add(list: readonly number[]): void {
    const start = this.starts[this.count];
    this.starts = withRoom(this.starts, ++this.count + 1);
    this.starts[this.count] = start + list.length;
    this.members = withRoom(this.members, start + list.length);
    for (let k = 0; k < list.length; k++) this.members[start + k] = list[k];
  }

  sizeOf(index: number): number {
    return this.starts[index + 1] - this.starts[index];
  }

  at(index: number): number[] {
    const list = new Array<number>(this.sizeOf(index));
    for (let k = 0; k < list.length; k++) list[k] = this.members[this.starts[index] + k];
    return list;
  }

  /** The members of all lists in a row. They are not copied. */
  flat(): Int32Array {
    return this.members.subarray(0, this.starts[this.count]);
  }

  /** The indices of the lists whose size passes the test. */
  withSize(test: (size: number) => boolean): number[] {
    const indices: number[] = [];
    for (let index = 0; index < this.count; index++)
      if (test(this.sizeOf(index))) indices.push(index);
    return indices;
  }

  /** The lists at these ascending indices. If that is all of them, they are not copied. */
  pick(indices: readonly number[]): PackedLists {
    if (indices.length === this.count) return this;
    const members = indices.reduce((total, index) => total + this.sizeOf(index), 0);
    const picked = new PackedLists(indices.length, members);
    for (const index of indices) picked.add(this.at(index));
    return picked;
  }

  toArrays(): number[][] {
    return range(this.count).map((index) => this.at(index));
  }
}
