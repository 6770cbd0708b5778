// The exact volume of a polytope, from the pulling triangulation of its proven incidences.
import type Fraction from 'fraction.js';
import { abs, bitLength, ratio, ZERO } from '../../core/arithmetic/numbers.js';
import { dot, type Vector } from '../../core/arithmetic/vectors.js';
import { maximal, pick, range } from '../../core/lists.js';
import { lengthOf, UNIT } from '../float/metric.js';
import type { Solid } from '../float/solid.js';

type Face = readonly number[];

export interface Measures {
  volume: Fraction;
  /** With a relative error below 2^-50. A polytope in a hyperplane has two sides. */
  surface: Fraction;
}

/** The solid is bounded. Undefined if it has more simplices than the budget pays for. */
export function measure(solid: Solid, budget: number): Measures | undefined {
  const { vertices, facets, equations, members, input } = solid;
  const { dimension } = input;
  if (equations.length > 1) return { volume: ZERO, surface: ZERO };
  const pulling = new Pulling(vertices, budget / (dimension + 1) ** 3);
  const isFlat = equations.length === 1;
  const sidesOf = isFlat ? () => members : sidesAmong(members, dimension - 1);
  const [apex] = vertices;
  let [volume, surface] = [ZERO, ZERO];
  for (const [k, { row }] of (isFlat ? equations : facets).entries()) {
    const face = isFlat ? range(vertices.length) : members[k];
    const area = pulling.areaOverNormal(row, face, () => sidesOf(k));
    if (pulling.isSpent) return undefined;
    volume = volume.add(area.mul(dot(row, apex)));
    surface = surface.add(shortened(area.mul(lengthOf(row))));
  }
  const orders = range(dimension - 1, 1).reduce((product, k) => product * BigInt(k), 1n);
  return {
    volume: volume.div(apex[0] * orders * BigInt(dimension)),
    surface: surface.mul(ratio(isFlat ? 2n : 1n, UNIT * orders)),
  };
}

/** A number that is not negative, rounded down to 80 bits or more, which keeps denominators short. */
export function shortened({ n, d }: Fraction): Fraction {
  const shift = BigInt(Math.max(0, 80 + bitLength(d) - bitLength(n)));
  return ratio((n << shift) / d, 1n << shift);
}

/** Given all facets of one face, and their dimension: the facets of each of them. */
function sidesAmong(faces: readonly Face[], dimension: number): (index: number) => Face[] {
  let holders: Map<number, number[]> | undefined;
  return (index) => {
    holders ??= holdersOf(faces);
    const own = faces[index];
    const met = own.map((vertex) => holders?.get(vertex) ?? []);
    const traces = [...holdersOf(met)].filter(
      ([other, { length }]) => other !== index && length >= dimension,
    );
    return maximal(traces.map(([, places]) => pick(own, places)));
  };
}

/** As `transpose`, for a few members out of many. */
function holdersOf(sets: readonly Face[]): Map<number, number[]> {
  const holders = new Map<number, number[]>();
  sets.forEach((set, i) => {
    for (const member of set) holders.get(member)?.push(i) ?? holders.set(member, [i]);
  });
  return holders;
}

/** The vertices of a face, with the apexes above it eliminated from them as by Bareiss. */
interface Stage {
  rows: Map<number, Vector>;
  pivot: bigint;
  /** The product of those apexes' first entries. */
  scale: bigint;
}

class Pulling {
  constructor(
    private readonly vertices: readonly Vector[],
    private simplicesLeft: number,
  ) {}

  get isSpent(): boolean {
    return this.simplicesLeft < 0;
  }

  /** (d - 1)! times the area of a face in this hyperplane, over the length of the normal. */
  areaOverNormal(plane: Vector, face: Face, sides: () => readonly Face[]): Fraction {
    // Dropping a coordinate shrinks the area by that coordinate's share of the normal.
    const axis = plane.findLastIndex((x) => x !== 0n);
    const rows = new Map(face.map((i) => [i, this.vertices[i].toSpliced(axis, 1)]));
    return this.determinants(face, sides, { rows, pivot: 1n, scale: abs(plane[axis]) });
  }

  /** A face is the union of the pyramids from its first vertex over the facets that miss it. */
  private determinants(face: Face, sides: () => readonly Face[], above: Stage): Fraction {
    if (this.isSpent) return ZERO;
    const [apex, ...rest] = face;
    const rowOf = (i: number): Vector => above.rows.get(i) as Vector;
    const top = rowOf(apex);
    const column = top.findIndex((x) => x !== 0n);
    const [pivot, scale] = [top[column], above.scale * this.vertices[apex][0]];
    if (rest.length === 0) {
      this.simplicesLeft--;
      return ratio(abs(pivot), scale);
    }
    const eliminated = (row: Vector): Vector =>
      row.map((x, j) => (x * pivot - row[column] * top[j]) / above.pivot).toSpliced(column, 1);
    const stage = { rows: new Map(rest.map((i) => [i, eliminated(rowOf(i))])), pivot, scale };
    if (face.length === top.length) return this.determinants(rest, () => [], stage);
    const own = sides();
    const sidesOf = sidesAmong(own, top.length - 2);
    return own.reduce(
      (total, side, k) =>
        side[0] === apex ? total : total.add(this.determinants(side, () => sidesOf(k), stage)),
      ZERO,
    );
  }
}
