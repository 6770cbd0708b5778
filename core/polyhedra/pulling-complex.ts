// The pulling complex of Definition 6.2, simplex by simplex: Algorithms B and C, and Theorem 6.4.

import { intersect, range, transpose } from '../lists.js';
import type { Work } from '../work.js';
import type { Certificate, Incidences } from './incidences.js';

/** An ascending list of vertices. */
export type Simplex = readonly number[];

export interface OpenRidge {
  ridge: Simplex;
  /** The one facet of the complex that holds it. */
  simplex: Simplex;
}

export class PullingComplex {
  private readonly dimension: number;
  private readonly rows: (readonly number[])[];
  private readonly columns: number[][];

  constructor(
    { dimension, vertexCount, facets }: Incidences,
    private readonly work: Work,
  ) {
    this.dimension = dimension;
    this.rows = [...facets];
    this.columns = transpose(facets, vertexCount);
  }

  addRow(row: readonly number[]): void {
    for (const vertex of row) this.columns[vertex].push(this.rows.length);
    this.rows.push(row);
  }

  /** Algorithm B. If it finds none, the minor is incomplete. */
  findPullingFacet(): Simplex | undefined {
    const simplex: number[] = [];
    for (
      let face = range(this.columns.length);
      simplex.length < this.dimension;
      simplex.push(face[0])
    ) {
      const [least] = face;
      const traces = this.rows
        .map((row) => intersect(face, row))
        .filter((trace) => trace[0] !== least);
      face = traces.reduce((best, trace) => (trace.length > best.length ? trace : best), []);
      if (face.length === 0) return undefined;
    }
    return simplex;
  }

  /** Algorithm C. */
  isPullingFacet(simplex: Simplex): boolean {
    this.work.count('facet tests');
    const holding: number[][] = [];
    for (let i = simplex.length - 1; i >= 0; i--) {
      const column = this.columns[simplex[i]];
      holding[i] = holding[i + 1] ? intersect(holding[i + 1], column) : column;
    }
    let face: readonly number[] | undefined;
    return simplex.every((vertex, i) => {
      const cut = (row: number): readonly number[] =>
        face ? intersect(face, this.rows[row]) : this.rows[row];
      const row = holding[i].find((candidate) => cut(candidate)[0] === vertex);
      if (row !== undefined) face = cut(row);
      return row !== undefined;
    });
  }

  /** The facets of the complex that hold `ridge`. Only vertices on a row with it can add to it. */
  facetsOn(ridge: Simplex): Simplex[] {
    const rows =
      ridge.length > 0
        ? ridge.map((vertex) => this.columns[vertex]).reduce(intersect)
        : range(this.rows.length);
    return [...new Set(rows.flatMap((row) => this.rows[row]))]
      .filter((vertex) => !ridge.includes(vertex))
      .map((vertex) => withVertex(ridge, vertex))
      .filter((simplex) => this.isPullingFacet(simplex));
  }

  /**
   * Walks the complex across its ridges, and pauses at each open one. If rows are added meanwhile,
   * it tries that ridge again, so it ends exactly when the minor is complete.
   */
  *openRidges(start: Simplex): Generator<OpenRidge> {
    const reached = new Map([[String(start), start]]);
    const closed = new Set<string>();
    for (const simplex of reached.values()) {
      this.work.count('simplices');
      for (const ridge of simplex.map((_, i) => simplex.toSpliced(i, 1))) {
        if (closed.delete(String(ridge))) continue;
        let pair = this.facetsOn(ridge);
        for (; pair.length < 2; pair = this.facetsOn(ridge)) yield { ridge, simplex };
        closed.add(String(ridge));
        for (const other of pair) reached.set(String(other), other);
      }
    }
  }
}

export function withVertex(ridge: Simplex, vertex: number): Simplex {
  return [...ridge, vertex].sort((a, b) => a - b);
}

/** The polynomial checker of Theorem 6.4: one call of Algorithm B, or n - d + 1 of Algorithm C. */
export function checkCertificate(minor: Incidences, certificate: Certificate, work: Work): boolean {
  const complex = new PullingComplex(minor, work);
  if (certificate.type === 'no-facet') return complex.findPullingFacet() === undefined;
  const ridge = [...new Set(certificate.ridge)].sort((a, b) => a - b);
  return ridge.length === minor.dimension - 1 && complex.facetsOn(ridge).length === 1;
}
