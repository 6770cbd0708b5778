export type IndexPair = readonly [number, number];

/** `from, from + 1, ..., from + count - 1`. */
export function range(count: number, from = 0): number[] {
  const list: number[] = [];
  for (let i = 0; i < count; i++) list.push(from + i);
  return list;
}

export function pick<T>(items: readonly T[], indices: readonly number[]): T[] {
  return indices.map((i) => items[i]);
}

/** The first item with each key, in order. */
export function distinct<T>(items: Iterable<T>, key: (item: T) => string = String): T[] {
  const firsts = new Map<string, T>();
  for (const item of items) {
    const name = key(item);
    if (!firsts.has(name)) firsts.set(name, item);
  }
  return [...firsts.values()];
}

/** Whether one ascending list lies within another. */
export function isSubset(small: readonly number[], large: readonly number[]): boolean {
  let j = 0;
  for (const x of small) {
    while (j < large.length && large[j] < x) j++;
    if (large[j] !== x) return false;
  }
  return true;
}

/** The common members of two ascending lists. */
export function intersect(a: readonly number[], b: readonly number[]): number[] {
  const common: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i] < b[j]) i++;
    else if (a[i] > b[j++]) continue;
    else common.push(a[i++]);
  }
  return common;
}

/** For each of `count` elements, the ascending list of the sets that hold it. */
export function transpose(sets: readonly (readonly number[])[], count: number): number[][] {
  const holders = Array.from({ length: count }, (): number[] => []);
  sets.forEach((set, i) => {
    for (const element of set) holders[element].push(i);
  });
  return holders;
}

/**
 * Given for each row of a cone the facets that it lies on, of `count` in all: the rows that are
 * extreme modulo the cone's lines, and of equal ones the first.
 */
export function extremeRows(tight: readonly (readonly number[])[], count: number): number[] {
  const pointed = distinct(range(tight.length), (i) => String(tight[i])).filter(
    (i) => tight[i].length < count,
  );
  const proper = pointed.filter((i) => tight[i].length > 0);
  // A cone that is one ray has no row on its facet.
  if (proper.length === 0) return pointed;
  const sharing = transpose(pick(tight, proper), count).map((list) => pick(proper, list));
  return proper.filter((i) =>
    sharing[tight[i][0]].every(
      (k) => tight[k].length <= tight[i].length || !isSubset(tight[i], tight[k]),
    ),
  );
}

export function groupBy<T>(items: readonly T[], key: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.get(key(item))?.push(item) ?? groups.set(key(item), [item]);
  return groups;
}

/** The distinct ascending lists that lie within no other. `spend` hears of the steps taken. */
export function maximal(
  sets: readonly (readonly number[])[],
  spend?: (steps: number) => void,
): (readonly number[])[] {
  const kept: (readonly number[])[] = [];
  // Members modulo 32, as bits: a subset has no bit that the larger set lacks.
  const marks: number[] = [];
  const seen = new Set<number>();
  let larger = 0;
  for (const set of sets.toSorted((a, b) => b.length - a.length)) {
    while (larger < kept.length && kept[larger].length > set.length) larger++;
    let mark = 0;
    for (const member of set) mark |= 1 << member;
    // Among sets of its own size, only an equal one can hold it.
    const end = seen.has(mark) ? kept.length : larger;
    spend?.(end + set.length);
    let k = 0;
    while (k < end && ((mark & ~marks[k]) !== 0 || !isSubset(set, kept[k]))) k++;
    if (k < end) continue;
    kept.push(set);
    marks.push(mark);
    seen.add(mark);
  }
  return kept;
}
