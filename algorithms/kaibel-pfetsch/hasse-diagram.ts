import type { Work } from '../../core/work.js';
import { FaceTree, notGraded } from './face-tree.js';

/** A graded atomic lattice, as far as Algorithm 1 needs it. */
export interface AtomicLattice<Face> {
  /** The length of a bit set of atoms. */
  readonly words: number;
  readonly bottom: Face;
  /** After `covers`, the atoms of H(v) stand here from `v * words` on. */
  readonly joins: Int32Array;
  /** Steps 7 and 8: one atom v for each minimal H(v). The atoms of H stand in `sets` from `at` on. */
  covers(face: Face, sets: Int32Array, at: number): number[];
  join(face: Face, atom: number): Face;
}

export interface HasseDiagram<Face> {
  faces: Face[];
  ranks: number[];
  /** Arc k goes from `lower[k]` up to `upper[k]`. */
  lower: number[];
  upper: number[];
  /** The atoms of each face, as bit sets. */
  atoms: Int32Array;
}

/** Algorithm 1. Faces of rank `topRank` stay out of the queue, which gives the skeleton of 3.2. */
export function hasseDiagram<Face>(
  lattice: AtomicLattice<Face>,
  work: Work,
  topRank = Infinity,
): HasseDiagram<Face> {
  const { words, joins } = lattice;
  const tree = new FaceTree(words);
  const [faces, ranks] = [[lattice.bottom], [0]];
  const [lower, upper]: number[][] = [[], []];
  // The nodes from `node` on are the queue.
  for (let node = 0; node < faces.length && ranks[node] < topRank; node++) {
    for (const atom of lattice.covers(faces[node], tree.atoms, node * words)) {
      const cover = tree.locate(joins, atom * words);
      if (cover === faces.length) {
        faces.push(lattice.join(faces[node], atom));
        ranks.push(ranks[node] + 1);
      } else if (ranks[cover] !== ranks[node] + 1) {
        throw notGraded();
      }
      lower.push(node);
      upper.push(cover);
    }
  }
  work.count('faces', faces.length);
  work.count('arcs', lower.length);
  return { faces, ranks, lower, upper, atoms: tree.atoms };
}
