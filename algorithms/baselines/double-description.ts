// T. S. Motzkin, H. Raiffa, G. L. Thompson and R. M. Thrall, "The Double Description Method",
// Contributions to the Theory of Games II (1953).
//
// Idea: keep the extreme rays of the cone cut out by the rows so far. A further row removes the
// rays that violate it and adds one for each edge that it crosses.
//
// Cost: depends on the largest intermediate cone, which can dwarf both input and output.
// Degeneracy costs nothing extra.
//
// Departures: rows are added in lexicographic order, and edges are kept from step to step, so
// that the combinatorial adjacency test runs only among the rays on the new hyperplane.
import { adjacency } from '../../core/adjacency.js';
import { dotSign, type Rounded, rounded } from '../../core/dot-sign.js';
import { independent, nullspace } from '../../core/linear-algebra.js';
import { intersect, pick } from '../../core/lists.js';
import type { Sign } from '../../core/numbers.js';
import type { PointedCone } from '../../core/reduction.js';
import { combine, compareVectors, dot, negate, type Vector } from '../../core/vectors.js';
import type { Work } from '../../core/work.js';

interface Ray {
  readonly vector: Rounded;
  /** The rows so far on which the ray lies, by the step at which they were added. */
  readonly tight: number[];
  neighbours: Ray[];
  /** Its side of the row being added. */
  side: Sign;
}

export function doubleDescription({ size, rows }: PointedCone, work: Work): Vector[] {
  const sorted = rows.toSorted(compareVectors);
  const first = pick(sorted, independent(size, sorted));
  let rays = simplexCone(first);
  work.peak('peak rays', size);
  sorted
    .filter((row) => !first.includes(row))
    .forEach((row, k) => {
      rays = addRow(rays, rounded(row), size + k, work);
      work.peak('peak rays', rays.length);
    });
  return rays.map((ray) => ray.vector.exact);
}

function simplexCone(rows: Vector[]): Ray[] {
  const rays = rows.map((row, i): Ray => {
    const [vector] = nullspace(rows.length, rows.toSpliced(i, 1));
    return {
      vector: rounded(dot(vector, row) > 0n ? vector : negate(vector)),
      tight: [...rows.keys()].toSpliced(i, 1),
      neighbours: [],
      side: 1,
    };
  });
  for (const ray of rays) ray.neighbours = rays.filter((other) => other !== ray);
  return rays;
}

function addRow(rays: Ray[], row: Rounded, step: number, work: Work): Ray[] {
  for (const ray of rays) ray.side = dotSign(ray.vector, row);
  const cut = rays.filter((ray) => ray.side < 0);
  if (cut.length === 0) return rays;
  const created: Ray[] = [];
  for (const outer of cut) {
    const depth = -dot(outer.vector.exact, row.exact);
    for (const inner of outer.neighbours.filter((ray) => ray.side > 0)) {
      const height = dot(inner.vector.exact, row.exact);
      const crossing: Ray = {
        vector: rounded(combine(height, outer.vector.exact, depth, inner.vector.exact)),
        tight: intersect(outer.tight, inner.tight),
        neighbours: [inner],
        side: 0,
      };
      inner.neighbours[inner.neighbours.indexOf(outer)] = crossing;
      created.push(crossing);
    }
  }
  work.count('rays', created.length);
  const kept = rays.filter((ray) => ray.side >= 0).concat(created);
  const facet = kept.filter((ray) => ray.side === 0);
  for (const ray of facet) ray.neighbours = ray.neighbours.filter((other) => other.side > 0);
  // With the new row, an edge lies on at least size - 2 rows.
  adjacency(
    facet.map(({ tight }) => tight),
    row.exact.length - 3,
    work,
  ).forEach((others, i) => {
    for (const other of others) facet[i].neighbours.push(facet[other]);
  });
  for (const ray of facet) ray.tight.push(step);
  return kept;
}
