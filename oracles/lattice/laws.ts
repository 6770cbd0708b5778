// What holds in the face lattice of every polytope. None of these proves a lattice right.
import { range } from '../../core/lists.js';

export interface Graded {
  /** Of each face. */
  dimensions: readonly number[];
  /** Arc k goes from `lower[k]` up to `upper[k]`. Without arcs, the diamond property is not tried. */
  lower?: readonly number[];
  upper?: readonly number[];
}

interface Shape {
  simplicial?: boolean;
  simple?: boolean;
}

/** f0 to f(d-1). */
export function fVector(dimensions: readonly number[], dimension: number): number[] {
  const counts = range(Math.max(0, dimension)).fill(0);
  for (const k of dimensions) if (k >= 0 && k < dimension) counts[k]++;
  return counts;
}

function choose(n: number, k: number): bigint {
  return k < 0 || k > n
    ? 0n
    : range(k).reduce((product, i) => (product * BigInt(n - i)) / BigInt(i + 1), 1n);
}

function euler(f: number[]): boolean {
  return (
    f.reduce((total, count, k) => total + (k % 2 === 0 ? count : -count), 0) === 2 * (f.length % 2)
  );
}

/** The h-vector of a simplicial polytope reads the same backwards. */
function dehnSommerville(f: number[]): boolean {
  const d = f.length;
  const h = range(d + 1).map((k) =>
    range(k + 1).reduce(
      (total, i) => total + (-1n) ** BigInt(k - i) * choose(d - i, k - i) * BigInt(f[i - 1] ?? 1),
      0n,
    ),
  );
  return h.every((entry, k) => entry === h[d - k]);
}

/** McMullen: no count exceeds that of the cyclic polytope with as many vertices. */
function upperBound(f: number[]): boolean {
  const d = f.length;
  const h = range(d + 1)
    .map((i) => Math.min(i, d - i))
    .map((i) => choose(f[0] - d - 1 + i, i));
  return f.every(
    (count, k) =>
      count <= h.reduce((total, entry, i) => total + entry * choose(d - i, k + 1 - i), 0n),
  );
}

/** Between two faces whose dimensions differ by 2 lie exactly two others. */
function diamonds({ dimensions, lower = [], upper = [] }: Graded): boolean {
  const above = dimensions.map((): number[] => []);
  lower.forEach((face, k) => {
    above[face].push(upper[k]);
  });
  const paths = new Int32Array(dimensions.length);
  return above.every((middles) => {
    for (const middle of middles) for (const top of above[middle]) paths[top]++;
    for (const middle of middles) {
      for (const top of above[middle]) {
        if (paths[top] !== 2 && paths[top] !== 0) return false;
        paths[top] = 0;
      }
    }
    return true;
  });
}

/** The names of the laws that a claimed lattice of a polytope of this dimension breaks. */
export function brokenLaws(lattice: Graded, dimension: number, shape: Shape = {}): string[] {
  return brokenLawsOf(fVector(lattice.dimensions, dimension), diamonds(lattice), shape);
}

/** The same from the f-vector, where the arcs have been tried apart or are not known. */
export function brokenLawsOf(f: number[], hasDiamonds = true, shape: Shape = {}): string[] {
  const symmetric =
    (!shape.simplicial || dehnSommerville(f)) && (!shape.simple || dehnSommerville(f.toReversed()));
  const laws = {
    "Euler's relation": euler(f),
    'the diamond property': hasDiamonds,
    'the Dehn-Sommerville equations': symmetric,
    'the upper bound theorem': upperBound(f) && upperBound(f.toReversed()),
  };
  return Object.entries(laws).flatMap(([name, holds]) => (holds ? [] : [name]));
}
