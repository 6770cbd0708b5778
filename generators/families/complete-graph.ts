// Vectors over the edges of the complete graph on n nodes.
import { binomial, subsets, tuples } from '../../core/arithmetic/combinatorics.js';
import { range } from '../../core/lists.js';
import type { Member } from '../family.js';

export function edgeVector(n: number, value: (i: number, j: number) => number): number[] {
  return Array.from(subsets(range(n), 2), ([i, j]) => value(i, j));
}

export function cuts(n: number): NonNullable<Member['V']> {
  const cut = (sides: number[]): number[] => edgeVector(n, (i, j) => sides[i] ^ (sides[j] ?? 0));
  return { count: 2 ** (n - 1), points: () => Array.from(tuples([0, 1], n - 1), cut) };
}

/** On each triangle, no edge exceeds the sum of the others, and the perimeter is at most 2. */
export function triangleInequalities(n: number): NonNullable<Member['H']> {
  const onTriangle = (nodes: number[], value: (i: number, j: number) => number): number[] =>
    edgeVector(n, (i, j) => (nodes.includes(i) && nodes.includes(j) ? value(i, j) : 0));
  const rows = (nodes: number[]): number[][] => [
    [2, ...onTriangle(nodes, () => -1)],
    ...nodes.map((k) => [0, ...onTriangle(nodes, (i, j) => (i === k || j === k ? 1 : -1))]),
  ];
  return { count: 4 * binomial(n, 3), inequalities: () => [...subsets(range(n), 3)].flatMap(rows) };
}
