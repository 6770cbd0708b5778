// The pulling complex of Definition 6.2, simplex by simplex: Algorithms B and C, and Theorem 6.4.

import { intersect, isSubset, maximal, range } from '../lists.js';
import type { Work } from '../work.js';
import type { Certificate, Incidences } from './incidences.js';

/** An ascending list of vertices. */
export type Simplex = readonly number[];

export interface OpenRidge {
  ridge: Simplex;
  /** The one facet of the complex that holds it. */
  simplex: Simplex;
}

type Face = readonly number[];

export class PullingComplex {
  private readonly dimension: number;
  private readonly rows: Face[] = [];
  private readonly marks: number[] = [];
  private readonly columns: number[][];

  constructor(
    { dimension, vertexCount, facets }: Incidences,
    private readonly work: Work,
  ) {
    this.dimension = dimension;
    this.columns = range(vertexCount).map(() => []);
    for (const row of facets) this.addRow(row);
  }

  get rowCount(): number {
    return this.rows.length;
  }

  addRow(row: Face): void {
    for (const vertex of row) this.columns[vertex].push(this.rows.length);
    this.rows.push(row);
    this.marks.push(markOf(row));
  }

  /** Algorithm B. If it finds none, the minor is incomplete. */
  findPullingFacet(): Simplex | undefined {
    const simplex: number[] = [];
    for (let face: Face = range(this.columns.length); simplex.length < this.dimension; ) {
      face = this.bases(face).reduce((best, base) => (base.length > best.length ? base : best), []);
      if (face.length === 0) return undefined;
      simplex.push(face[0]);
    }
    return simplex;
  }

  /**
   * Whether Algorithm B finds no facet for some way of choosing among the maximal faces, by size or
   * by inclusion. In a whole matrix each of them is a facet of the face before, so it never fails.
   */
  canFindNone(): boolean {
    const tried = new Set<string>();
    const fails = (face: Face, steps: number): boolean => {
      const key = `${steps} ${face}`;
      if (steps === 0 || tried.has(key)) return false;
      tried.add(key);
      const choices = maximal(this.bases(face));
      return choices.length === 0 || choices.some((base) => fails(base, steps - 1));
    };
    return fails(range(this.columns.length), this.dimension);
  }

  /** Algorithm C. */
  isPullingFacet(simplex: Simplex): boolean {
    this.work.count('facet tests');
    let face: Face | undefined;
    return simplex.every((vertex, i) =>
      this.someRowHolding(simplex.slice(i), (row) => {
        const cut = face ? intersect(face, row) : row;
        if (cut[0] === vertex) face = cut;
        return cut[0] === vertex;
      }),
    );
  }

  /** The facets of the complex that hold `ridge`. */
  facetsOn(ridge: Simplex): Simplex[] {
    return this.apexes(ridge)
      .map((vertex) => withVertex(ridge, vertex))
      .filter((simplex) => this.isPullingFacet(simplex));
  }

  /**
   * Walks the complex across its ridges, depth first, and pauses at each open one. If rows are added
   * meanwhile, it tries that ridge again, so it ends exactly when the minor is complete.
   */
  *openRidges(start: Simplex): Generator<OpenRidge> {
    const waiting: (OpenRidge & { key: string })[] = [];
    /** For each ridge that was met: whether a second simplex has been reached on it. */
    const isClosed = new Map<string, boolean>();
    const reach = (simplex: Simplex): void => {
      this.work.count('simplices');
      for (let i = 0; i < simplex.length; i++) {
        const ridge = simplex.toSpliced(i, 1);
        const key = String(ridge);
        const isSecond = isClosed.has(key);
        isClosed.set(key, isSecond);
        if (!isSecond) waiting.push({ ridge, simplex, key });
      }
    };
    reach(start);
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      if (isClosed.get(next.key)) continue;
      let other = this.facetAcross(next);
      for (; !other; other = this.facetAcross(next)) yield next;
      reach(other);
    }
  }

  /** Whether some row holds all these vertices and passes the test. The newest are tried first. */
  someRowHolding(vertices: Simplex, test: (row: Face) => boolean): boolean {
    const { rows, marks, columns } = this;
    if (vertices.length === 0) return rows.some(test);
    let among = columns[vertices[0]];
    for (const vertex of vertices)
      if (columns[vertex].length < among.length) among = columns[vertex];
    const mark = markOf(vertices);
    for (let k = among.length - 1; k >= 0; k--) {
      const i = among[k];
      if ((mark & ~marks[i]) === 0 && isSubset(vertices, rows[i]) && test(rows[i])) return true;
    }
    return false;
  }

  private facetAcross({ ridge, simplex }: OpenRidge): Simplex | undefined {
    const apex = this.apexes(ridge).find(
      (vertex) => !simplex.includes(vertex) && this.isPullingFacet(withVertex(ridge, vertex)),
    );
    return apex === undefined ? undefined : withVertex(ridge, apex);
  }

  /** Only vertices on a row with a ridge can add to it. */
  private apexes(ridge: Simplex): number[] {
    const found = new Set<number>();
    this.someRowHolding(ridge, (row) => {
      for (const vertex of row) if (!ridge.includes(vertex)) found.add(vertex);
      return false;
    });
    return [...found];
  }

  /** What the rows that miss the least vertex of a face have in common with it. */
  private bases(face: Face): Face[] {
    return this.rows
      .map((row) => intersect(face, row))
      .filter((trace) => trace.length > 0 && trace[0] !== face[0]);
  }
}

/** The vertices modulo 30, as bits: a subset has no bit that the larger set lacks. */
function markOf(vertices: Face): number {
  let mark = 0;
  for (const vertex of vertices) mark |= 1 << (vertex % 30);
  return mark;
}

export function withVertex(ridge: Simplex, vertex: number): Simplex {
  return [...ridge, vertex].sort((a, b) => a - b);
}

/** The checker of Theorem 6.4: Algorithm B in all its runs, or n - d + 1 calls of Algorithm C. */
export function checkCertificate(minor: Incidences, certificate: Certificate, work: Work): boolean {
  const complex = new PullingComplex(minor, work);
  if (certificate.type === 'no-facet') return complex.canFindNone();
  const ridge = [...new Set(certificate.ridge)].sort((a, b) => a - b);
  return ridge.length === minor.dimension - 1 && complex.facetsOn(ridge).length === 1;
}
