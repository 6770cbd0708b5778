// The points that an answer names, by index or by coordinates.
import { exact, ONE, toDouble } from '../../core/arithmetic/numbers.js';
import { at, InputError } from '../../core/errors.js';
import { expectList, readInteger } from '../../core/expect.js';
import { type Representation, type Row, rowKey } from '../../core/polyhedra/representation.js';

/** Whether this item of an answer is a single number, so an index or one coordinate. */
export function isScalar(item: unknown): boolean {
  return typeof item !== 'object' || item === null;
}

/** A list of coordinates, or an object with `x`, `y` and perhaps `z`, as a V row. */
export function readPoint(item: unknown, dimension: number): Row {
  const { x, y, z } = (item ?? {}) as Record<string, unknown>;
  const numbers =
    x === undefined ? expectList(item, 'a point') : [x, y, z].filter((one) => one !== undefined);
  if (numbers.length !== dimension)
    throw new InputError(`it has ${numbers.length} coordinates, but the dimension is ${dimension}`);
  return [ONE, ...numbers.map(exact)];
}

/** A flat list in groups of this size. */
export function inGroups<T>(flat: readonly T[], size: number): T[][] {
  if (flat.length % size !== 0)
    throw new InputError(
      `a flat list of ${flat.length} numbers does not come in groups of ${size}`,
    );
  return Array.from({ length: flat.length / size }, (_, i) => flat.slice(i * size, (i + 1) * size));
}

/** Counted from `base`, and returned from 0. */
export function readIndex(item: unknown, count: number, base: number): number {
  const index = readInteger(item, 'an index');
  if (index >= base && index < count + base) return index - base;
  throw new InputError(
    `it has the index ${index}, but indices go from ${base} to ${count + base - 1}`,
  );
}

export class Places {
  /** The V rows of the input, and after them the points of the answer that are none of those. */
  readonly rows: Row[];
  private byValue: Map<string, number> | undefined;
  private readonly byDoubles = new Map<string, number>();

  constructor(private readonly input: Representation) {
    this.rows = [...input.rows];
  }

  /**
   * Coordinates name the first input point that they equal, or else the first that is the same in
   * doubles, as 0.1 is one tenth to a program that has read it.
   */
  locate(item: unknown, what: string): number {
    const row = at(what, () => readPoint(item, this.input.dimension));
    this.byValue ??= this.index();
    const key = rowKey(row);
    const index =
      this.byValue.get(key) ?? this.byDoubles.get(doublesKey(row)) ?? this.rows.push(row) - 1;
    this.byValue.set(key, index);
    return index;
  }

  private index(): Map<string, number> {
    const byValue = new Map<string, number>();
    for (let i = this.input.rows.length - 1; i >= 0; i--) {
      byValue.set(rowKey(this.rows[i]), i);
      this.byDoubles.set(doublesKey(this.rows[i]), i);
    }
    return byValue;
  }
}

/** A number that doubles cannot come near stands for itself. */
function doublesKey(row: Row): string {
  return String(
    row.map((x) => {
      const near = toDouble(x);
      return Number.isFinite(near) && Math.abs(near) > 2 ** -1022 ? near : x.toFraction();
    }),
  );
}
