// Section 3.4: Algorithm 1 for any atomic lattice, from a subroutine that joins atoms. It need not be
// graded, so elements do not come in order of rank, and the face tree has nodes that wait for theirs.

import { InputError } from '../../core/errors.js';
import { type IndexPair, isSubset, range } from '../../core/lists.js';
import type { Work } from '../../core/work.js';

/** An ascending list of atoms. */
type Atoms = readonly number[];

export interface Lattice {
  /** The atoms below each element, ascending. The first element is the least. */
  elements: Atoms[];
  /** `[i, j]` wherever element j covers element i. */
  arcs: IndexPair[];
}

interface TreeNode {
  atoms: Atoms;
  children: Map<number, TreeNode>;
  element?: number;
}

export function closedSets(count: number, closure: (atoms: Atoms) => Atoms, work: Work): Lattice {
  const close = (atoms: Atoms): Atoms => {
    work.count('closures');
    const closed = closure(atoms);
    if (!isSubset(atoms, closed)) throw noClosure(`that of {${atoms}} is only {${closed}}`);
    return closed;
  };
  const join = (atoms: Atoms, atom: number): Atoms => close([...atoms, atom].sort((a, b) => a - b));
  const root: TreeNode = { atoms: close([]), children: new Map(), element: 0 };

  /** Section 2.4: the labels on the way are the canonical spanning set. */
  const locate = (atoms: Atoms): TreeNode => {
    for (let node = root; ; ) {
      const below = node.atoms;
      if (!isSubset(below, atoms))
        throw noClosure(`a part of the closed set {${atoms}} has the closure {${below}}`);
      const label = atoms.find((atom, i) => atom !== below[i]);
      if (label === undefined) return node;
      const child = node.children.get(label) ?? { atoms: join(below, label), children: new Map() };
      node.children.set(label, child);
      node = child;
    }
  };

  const [elements, arcs]: [Atoms[], IndexPair[]] = [[root.atoms], []];
  // The elements from `lower` on are the queue.
  for (const [lower, atoms] of elements.entries()) {
    const again = close(atoms);
    if (again.length > atoms.length) throw noClosure(`the closure {${atoms}} grows to {${again}}`);
    // Section 2.3: an atom loses its label if its join holds another atom that still has one.
    const labelled = new Set(range(count));
    for (const atom of atoms) labelled.delete(atom);
    for (const atom of labelled) {
      const above = join(atoms, atom);
      if (above.some((other) => other !== atom && labelled.has(other))) {
        labelled.delete(atom);
        continue;
      }
      const node = locate(above);
      node.element ??= elements.push(node.atoms) - 1;
      arcs.push([lower, node.element]);
    }
  }
  work.count('faces', elements.length);
  work.count('arcs', arcs.length);
  return { elements, arcs };
}

function noClosure(why: string): InputError {
  return new InputError(`this is no closure operator: ${why}`);
}
