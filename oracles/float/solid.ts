import { type Rounded, rounded } from '../../core/arithmetic/integer-row.js';
import { isZero, unit, type Vector } from '../../core/arithmetic/vectors.js';
import { extremeRows, pick, range, transpose } from '../../core/lists.js';
import { homogeniseAs } from '../../core/polyhedra/cone.js';
import type { Representation } from '../../core/polyhedra/representation.js';
import { provenIncidences } from '../hull/incidences.js';
import { Frame, type Precision } from './frame.js';
import {
  bothWays,
  directionOf,
  orthogonalBasis,
  orthogonalPart,
  roughDot,
  slide,
  unitVector,
} from './metric.js';
import { Plane } from './plane.js';

/** The vertex that is lowest over a plane, and the vertices and rays within the allowance of it. */
export interface Survey {
  lowest: Vector;
  height: number;
  near: number[];
}

/**
 * The true polyhedron in both forms, with nothing left of how its rows were written: equations
 * and lines are orthogonal to each other, and facets and rays are orthogonal to those.
 */
export class Solid {
  readonly frame: Frame;
  /** With lines: of a section across them, through a given point or else through the origin. */
  readonly vertices: readonly Vector[];
  readonly rays: readonly Vector[];
  readonly lines: readonly Vector[];
  readonly facets: readonly Plane[];
  readonly equations: readonly Plane[];
  /** What lies on each facet, ascending. The vertices are numbered first, and then the rays. */
  readonly members: readonly (readonly number[])[];
  private readonly roughRays: readonly number[][];

  /** `truth` is the proven other representation of `input`, and the set is not empty. */
  constructor(
    readonly input: Representation,
    truth: Representation,
    precision: Precision,
  ) {
    const [given, other, tight] = minimalForms(input, truth);
    const [V, H] = input.kind === 'V' ? [given, other] : [other, given];
    const onRow = input.kind === 'V' ? tight : transpose(tight, H.rows.length);
    const [points, rays] = [true, false].map((is) =>
      range(V.rows.length).filter((i) => V.rows[i][0] > 0n === is),
    );
    const through = input.kind === 'V' ? V.rows[points[0]] : unit(input.dimension + 1, 0);
    this.lines = orthogonalBasis(V.linear);
    this.vertices = points.map((i) => slide(V.rows[i], this.lines, through));
    this.rays = rays.map((i) => orthogonalPart(V.rows[i], this.lines));
    this.roughRays = this.rays.map(unitVector);
    this.frame = new Frame(this.vertices, precision);

    const equations = orthogonalBasis(H.linear);
    const rows = H.rows.map((row) => orthogonalPart(row, equations));
    const proper = range(rows.length).filter((i) => !isZero(directionOf(rows[i])));
    const numbers = new Map([...points, ...rays].map((old, i) => [old, i]));
    this.equations = equations.map((row) => new Plane(row, this.frame));
    this.facets = proper.map((i) => new Plane(rows[i], this.frame));
    this.members = proper.map((i) =>
      onRow[i].map((j) => numbers.get(j) ?? 0).sort((a, b) => a - b),
    );
  }

  get isBounded(): boolean {
    return this.rays.length + this.lines.length === 0;
  }

  /** They generate the directions in which it has no end. */
  get directions(): Vector[] {
    return [...this.rays, ...bothWays(this.lines)];
  }

  /** They generate the inner normals of all inequalities that hold on it. */
  get normals(): Vector[] {
    const [facets, equations] = [this.facets, this.equations].map((planes) =>
      planes.map(({ row }) => directionOf(row)),
    );
    return [...facets, ...bothWays(equations)];
  }

  survey(plane: Plane): Survey {
    const { places, allowed } = this.frame;
    const { slop } = plane;
    let [least, candidates]: [number, number[]] = [Infinity, []];
    const near: number[] = [];
    for (let i = 0; i < places.length; i++) {
      const height = plane.roughHeight(places[i]);
      if (Math.abs(height) <= allowed.distance) near.push(i);
      if (height > least + 2 * slop) continue;
      if (height < least - 2 * slop) candidates = [];
      candidates.push(i);
      least = Math.min(least, height);
    }
    this.roughRays.forEach((ray, i) => {
      if (Math.abs(roughDot(plane.normal, ray)) <= allowed.angle) near.push(places.length + i);
    });
    return pick(this.vertices, candidates)
      .map((lowest) => ({ lowest, height: plane.height(lowest), near }))
      .reduce((a, b) => (b.height < a.height ? b : a));
  }
}

interface Form {
  rows: Vector[];
  linear: Vector[];
}

/** The input without its redundant rows, the truth, and the rows of the one on each of the other. */
function minimalForms(input: Representation, truth: Representation): [Form, Form, number[][]] {
  const [given, other] = [homogeniseAs(input, rounded), homogeniseAs(truth, rounded)];
  const holders = transpose(provenIncidences(given, other), given.rows.length);
  const extreme = extremeRows(holders, other.rows.length);
  const unmarked = given.rows.filter((_, i) => holders[i].length === other.rows.length);
  const exact = (rows: readonly Rounded[]): Vector[] => rows.map((row) => row.exact);
  return [
    { rows: exact(pick(given.rows, extreme)), linear: exact([...given.linear, ...unmarked]) },
    { rows: exact(other.rows), linear: exact(other.linear) },
    transpose(pick(holders, extreme), other.rows.length),
  ];
}
