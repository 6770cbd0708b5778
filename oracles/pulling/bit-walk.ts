// The walk of pulling-search.ts below one face, on bit sets, for faces small enough that every
// pair of facets can be intersected.
import {
  lowestBit,
  membersOf,
  popcount,
  scramble,
  withRoom,
  wordsFor,
} from '../../core/arithmetic/bits.js';

/** Words kept about proven faces. Beyond this they are forgotten, and proven again if met. */
const MEMORY = 2 ** 25;

export class BitWalk {
  private words = 1;
  /** The facets of each face on the way down, one list after the other. */
  private stack = new Int32Array(1024);
  /** For each proven face: its dimension, its count of facets, its points, and those facets. */
  private store = new Int32Array(1024);
  private stored = 0;
  private readonly proven = new Map<number, number>();
  /** For the facet in hand: the other facets that meet it in enough points, most points first. */
  private met = new Int32Array(64);
  private sizes = new Int32Array(64);
  /** For each of those, or for each maximal trace: all words of its set in one. */
  private folds = new Int32Array(64);
  private readonly misses = new Int32Array(32);

  constructor(private readonly spend: (steps: number) => void) {}

  forget(): void {
    this.stored = 0;
    if (this.proven.size > 0) this.proven.clear();
  }

  /** A chain of faces along which the facets fall short, or undefined if they are complete. */
  run(
    points: number,
    dimension: number,
    facets: readonly (readonly number[])[],
  ): number[][] | undefined {
    const words = wordsFor(points);
    this.words = words;
    this.stack = withRoom(this.stack, (facets.length + 1) * words).fill(
      0,
      0,
      (facets.length + 1) * words,
    );
    this.met = withRoom(this.met, facets.length);
    this.sizes = withRoom(this.sizes, facets.length);
    this.folds = withRoom(this.folds, facets.length);
    for (let point = 0; point < points; point++) this.stack[point >> 5] |= 1 << point;
    facets.forEach((facet, i) => {
      for (const point of facet) this.stack[(i + 1) * words + (point >> 5)] |= 1 << point;
    });
    return this.defect(0, dimension, words, facets.length);
  }

  /** The face stands at `face`, and its `count` facets from `from` on, at the top of the stack. */
  private defect(
    face: number,
    dimension: number,
    from: number,
    count: number,
  ): number[][] | undefined {
    const { words } = this;
    if (count < 2) return count === 0 ? [] : [membersOf(this.stack, from, words)];
    if (dimension === 1) return undefined;
    const top = from + count * words;
    const apex = this.bestPoint(face, from, top);
    for (let facet = from; facet < top; facet += words) {
      if (this.stack[facet + (apex >> 5)] & (1 << apex)) continue;
      const chain = this.open(facet, dimension - 1, from, top);
      if (chain) return [membersOf(this.stack, facet, words), ...chain];
    }
    return undefined;
  }

  /** Proves one facet, whose own facets are what the others in `from` to `top` cut from it. */
  private open(
    facet: number,
    dimension: number,
    from: number,
    top: number,
  ): number[][] | undefined {
    const { words } = this;
    if (2 * top - from + words > this.stack.length) this.stack = withRoom(this.stack, 2 * top);
    const { stack } = this;
    let size = 0;
    let hash = dimension;
    for (let w = 0; w < words; w++) {
      size += popcount(stack[facet + w]);
      hash = scramble(hash ^ stack[facet + w]);
    }
    this.spend(top - from);
    const found = this.meet(facet, dimension, from, top);
    if (size === dimension + 1 && this.losesEachPoint(facet, found)) return undefined;
    if (found > 0 && this.sizes[0] === size - 1 && dimension > 1)
      return this.openPyramid(facet, dimension, found, top);
    const known = this.recall(hash, facet, dimension);
    if (known >= 0) return this.unpaired(known, facet, found);
    const count = this.maximalTraces(facet, found, top);
    const chain = this.defect(facet, dimension, top, count);
    if (!chain) this.remember(hash, facet, dimension, top, count);
    return chain;
  }

  /**
   * A point that is all that some trace lacks is the apex of a pyramid. The other facets of a pyramid
   * are those of its base with the apex. So only the base is opened, against the facets that hold the
   * apex. This takes off as many apexes at once as leave an edge, and writes the base at `base`.
   */
  private openPyramid(
    face: number,
    dimension: number,
    found: number,
    base: number,
  ): number[][] | undefined {
    const { words, stack, met, sizes } = this;
    for (let w = 0; w < words; w++) stack[base + w] = stack[face + w];
    let apexes = 0;
    for (let i = 0; i < found && sizes[i] === sizes[0] && apexes < dimension - 1; i++) {
      if (isWithin(stack, base, stack, met[i], words)) continue;
      for (let w = 0; w < words; w++) stack[base + w] &= stack[met[i] + w];
      apexes++;
    }
    let end = base + words;
    for (let i = apexes; i < found; i++) {
      let lacking = 0;
      for (let w = 0; w < words; w++) {
        stack[end + w] = stack[met[i] + w];
        lacking |= stack[face + w] & ~stack[base + w] & ~stack[end + w];
      }
      if (lacking === 0) end += words;
    }
    const chain = this.open(base, dimension - apexes, base + words, end);
    return chain && [...this.facesDownTo(base, face), ...chain];
  }

  /** The faces below `face` that lose one more apex each, down to `base`. */
  private facesDownTo(base: number, face: number): number[][] {
    const [inner, outer] = [base, face].map((at) => membersOf(this.stack, at, this.words));
    return outer
      .filter((point) => !inner.includes(point))
      .map((apex) => outer.filter((point) => point > apex || inner.includes(point)));
  }

  private meet(facet: number, least: number, from: number, top: number): number {
    const { words, stack, met, sizes } = this;
    let found = 0;
    for (let other = from; other < top; other += words) {
      let shared = 0;
      for (let w = 0; w < words; w++) shared += popcount(stack[facet + w] & stack[other + w]);
      if (shared < least || other === facet) continue;
      let place = found++;
      for (; place > 0 && sizes[place - 1] < shared; place--) {
        sizes[place] = sizes[place - 1];
        met[place] = met[place - 1];
      }
      sizes[place] = shared;
      met[place] = other;
    }
    return found;
  }

  /** A simplex has all its ridges when each of its points is missed by a facet that holds the rest. */
  private losesEachPoint(facet: number, found: number): boolean {
    const { words, stack, met } = this;
    for (let w = 0; w < words; w++) {
      let kept = stack[facet + w];
      for (let i = 0; i < found; i++) kept &= stack[met[i] + w];
      if (kept !== 0) return false;
    }
    return true;
  }

  /** Pushes the maximal traces on the stack at `top`, and returns their count. */
  private maximalTraces(facet: number, found: number, top: number): number {
    const { words, stack, met, folds } = this;
    let end = top;
    for (let i = 0, count = 0; i < found; i++) {
      let fold = 0;
      for (let w = 0; w < words; w++) {
        stack[end + w] = stack[facet + w] & stack[met[i] + w];
        fold |= stack[end + w];
      }
      let k = 0;
      while (
        k < count &&
        (fold & ~folds[k] || !isWithin(stack, end, stack, top + k * words, words))
      )
        k++;
      if (k < count) continue;
      folds[count++] = fold;
      end += words;
    }
    this.spend((found * (end - top)) >> 1);
    return (end - top) / words;
  }

  /** The first known facet of a proven face that lies in none of the facets that meet it here. */
  private unpaired(known: number, face: number, found: number): number[][] | undefined {
    const { words, stack, store, met, folds } = this;
    const count = store[known + 1];
    this.spend((count * found) >> 1);
    for (let i = 0; i < found; i++) {
      folds[i] = 0;
      for (let w = 0; w < words; w++) folds[i] |= stack[face + w] & stack[met[i] + w];
    }
    for (let k = 1; k <= count; k++) {
      const ridge = known + 2 + k * words;
      let fold = 0;
      for (let w = 0; w < words; w++) fold |= store[ridge + w];
      let i = 0;
      while (i < found && (fold & ~folds[i] || !isWithin(store, ridge, stack, met[i], words))) i++;
      if (i === found) return [membersOf(store, ridge, words)];
    }
    return undefined;
  }

  /** The point on the most facets, short of all: pulling it leaves the fewest to open. */
  private bestPoint(face: number, from: number, top: number): number {
    const { words, stack, misses } = this;
    let [best, fewest] = [-1, Infinity];
    for (let w = 0; w < words; w++) {
      const own = stack[face + w];
      for (let rest = own; rest !== 0; rest &= rest - 1) misses[lowestBit(rest)] = 0;
      for (let facet = from + w; facet < top && own !== 0; facet += words) {
        for (let rest = own & ~stack[facet]; rest !== 0; rest &= rest - 1)
          misses[lowestBit(rest)]++;
      }
      for (let rest = own; rest !== 0; rest &= rest - 1) {
        const count = misses[lowestBit(rest)];
        if (count === 0 || count >= fewest) continue;
        best = 32 * w + lowestBit(rest);
        fewest = count;
      }
    }
    return best;
  }

  private recall(hash: number, face: number, dimension: number): number {
    const { words, stack, store } = this;
    const known = this.proven.get(hash);
    if (known === undefined || store[known] !== dimension) return -1;
    for (let w = 0; w < words; w++) if (store[known + 2 + w] !== stack[face + w]) return -1;
    return known;
  }

  private remember(
    hash: number,
    face: number,
    dimension: number,
    from: number,
    count: number,
  ): void {
    const { words, stack } = this;
    const length = 2 + (count + 1) * words;
    if (this.stored + length > MEMORY) this.forget();
    this.store = withRoom(this.store, this.stored + length);
    const { store, stored } = this;
    store[stored] = dimension;
    store[stored + 1] = count;
    for (let w = 0; w < words; w++) store[stored + 2 + w] = stack[face + w];
    for (let w = 0; w < count * words; w++) store[stored + 2 + words + w] = stack[from + w];
    this.proven.set(hash, stored);
    this.stored += length;
  }
}

function isWithin(
  sets: Int32Array,
  inner: number,
  others: Int32Array,
  outer: number,
  words: number,
): boolean {
  for (let w = 0; w < words; w++) if (sets[inner + w] & ~others[outer + w]) return false;
  return true;
}
