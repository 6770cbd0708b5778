// Sets of small integers, as runs of 32-bit words within a larger array.

export function wordsFor(members: number): number {
  return Math.max(1, Math.ceil(members / 32));
}

export function popcount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** The members of the set that stands in `sets` from `at` on. */
export function membersOf(sets: Int32Array, at: number, words: number): number[] {
  const members: number[] = [];
  for (let w = 0; w < words; w++) {
    for (let rest = sets[at + w]; rest !== 0; rest &= rest - 1)
      members.push(32 * w + lowestBit(rest));
  }
  return members;
}

/** The lists as bit sets, one after the other. */
export function bitSets(lists: readonly (readonly number[])[], words: number): Int32Array {
  const sets = new Int32Array(lists.length * words);
  lists.forEach((list, i) => {
    for (const member of list) sets[i * words + (member >> 5)] |= 1 << member;
  });
  return sets;
}

/** A well-mixed code for a member. The exclusive or of such codes is a hash of a set. */
export function scramble(seed: number): number {
  const once = Math.imul(seed + 1, 0x9e3779b1);
  const twice = Math.imul(once ^ (once >>> 15), 0x2c1b3c6d);
  const thrice = Math.imul(twice ^ (twice >>> 12), 0x297a2d39);
  return thrice ^ (thrice >>> 15);
}

/** The array itself, or a copy of it with room for `length` entries. */
export function withRoom<T extends Int32Array | Float64Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const grown = new (array.constructor as new (length: number) => T)(
    Math.max(length, 2 * array.length),
  );
  grown.set(array);
  return grown;
}
