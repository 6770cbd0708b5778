import { lowestBit, withRoom } from '../../core/arithmetic/bits.js';
import { InputError } from '../../core/errors.js';

/**
 * Section 2.4. A face is found by its canonical spanning set: from the empty face, always follow
 * the least atom that is not yet spanned. Each node keeps its atoms as a bit set, so that the walk
 * needs no closures. Faces come in order of rank, so only the last step can be new.
 */
export class FaceTree {
  size = 1;
  /** The atoms of each node, `words` apiece. */
  atoms: Int32Array;
  private readonly children = new Map<number, number>();

  constructor(private readonly words: number) {
    this.atoms = new Int32Array(words * 256);
  }

  /** The node of the face whose atoms stand in `sets` from `at` on. A new one gets the next number. */
  locate(sets: Int32Array, at: number): number {
    const { words, atoms } = this;
    for (let node = 0; ; ) {
      let label = -1;
      for (let w = words - 1; w >= 0; w--) {
        const own = atoms[node * words + w];
        const lacking = sets[at + w] & ~own;
        if ((own & ~sets[at + w]) !== 0) throw notGraded();
        if (lacking !== 0) label = 32 * w + lowestBit(lacking);
      }
      if (label < 0) return node;
      const key = node * words * 32 + label;
      const child = this.children.get(key);
      if (child === undefined) return this.create(key, sets, at);
      node = child;
    }
  }

  private create(key: number, sets: Int32Array, at: number): number {
    const start = this.size * this.words;
    this.atoms = withRoom(this.atoms, start + this.words);
    for (let w = 0; w < this.words; w++) this.atoms[start + w] = sets[at + w];
    this.children.set(key, this.size);
    return this.size++;
  }
}

export function notGraded(): InputError {
  return new InputError(
    'this is no face lattice: chains between the same two faces differ in length',
  );
}
