// The incremental hull in space, with the outside sets of Quickhull. It takes points that span
// space, and is right unless it is told to make a slip.
import { distinct, pick, range } from '../../core/lists.js';
import type { Points } from '../../tasks/points/point-task.js';
import { best, minus, type Point, rough, side, turn } from './predicates.js';

export interface SpaceSlips {
  /** No slip: points are added as they come, and not the furthest first. */
  inOrder?: boolean;
  /** Whether the last point is above the face on the others. */
  sees?(a: Point, b: Point, c: Point, d: Point): boolean;
  edgeKey?(from: number, to: number): number | string;
  /** The first points of the first tetrahedron, which are taken on trust. */
  start?(points: Points): number[];
  mostHorizonEdges?: number;
  /** Points that later ones have left on an edge or in a face stay in the mesh. */
  keepsFlatCorners?: boolean;
}

interface Face {
  corners: number[];
  outside: number[];
  isGone?: boolean;
}

function edgesOf([a, b, c]: number[]): number[][] {
  return [
    [a, b],
    [b, c],
    [c, a],
  ];
}

function isIndependent(points: Points): boolean {
  const [a, b, c, d] = points;
  if (d) return side(a, b, c, d) !== 0;
  if (!c) return distinct(points).length === points.length;
  const shadow = (p: Point, axis: number): Point => p.toSpliced(axis, 1);
  return range(3).some((axis) => turn(shadow(a, axis), shadow(b, axis), shadow(c, axis)) !== 0);
}

function tetrahedron(points: Points, start: number[]): number[][] {
  const chosen = [...start];
  for (let i = 0; i < points.length && chosen.length < 4; i++)
    if (isIndependent(pick(points, [...chosen, i]))) chosen.push(i);
  if (chosen.length < 4) throw new Error('the points are coplanar');
  const [p, q, r, s] = pick(points, chosen);
  const [a, b, c, d] = side(p, q, r, s) < 0 ? chosen : pick(chosen, [1, 0, 2, 3]);
  return [[a, b, c], ...edgesOf([a, b, c]).map(([from, to]) => [to, from, d])];
}

class Surface {
  readonly faces: Face[] = [];
  private readonly owners = new Map<number | string, Face>();
  /** For each point that is still outside, the face whose set holds it. */
  private readonly holders: (Face | undefined)[] = [];

  constructor(
    private readonly points: Points,
    private readonly slips: SpaceSlips,
  ) {
    this.add(tetrahedron(points, slips.start?.(points) ?? []), range(points.length));
    for (const i of slips.inOrder ? range(points.length) : []) {
      const face = this.holders[i];
      if (face) this.raise(face, i);
    }
    for (const face of this.faces)
      if (!face.isGone && face.outside.length > 0) this.raise(face, this.furthest(face));
  }

  /** The points at which three creases meet. */
  corners(): number[] {
    const creases = this.points.map(() => 0);
    for (const { corners } of this.faces.filter(({ isGone }) => !isGone)) {
      const [a, b, c] = pick(this.points, corners);
      for (const edge of edgesOf(corners)) {
        const far = this.across(edge).corners.find((i) => !edge.includes(i)) ?? edge[0];
        if (side(a, b, c, this.points[far]) !== 0) creases[edge[0]]++;
      }
    }
    return range(creases.length).filter((i) => creases[i] > 2);
  }

  private key(from: number, to: number): number | string {
    return this.slips.edgeKey?.(from, to) ?? from * this.points.length + to;
  }

  private across([from, to]: number[]): Face {
    const face = this.owners.get(this.key(to, from));
    if (!face || face.isGone) throw new Error('an edge has no twin');
    return face;
  }

  private sees({ corners }: Face, i: number): boolean {
    const [a, b, c, d] = pick(this.points, [...corners, i]);
    return !corners.includes(i) && (this.slips.sees?.(a, b, c, d) ?? side(a, b, c, d) > 0);
  }

  private add(triangles: number[][], orphans: number[]): void {
    const faces = triangles.map((corners): Face => ({ corners, outside: [] }));
    for (const face of faces)
      for (const [from, to] of edgesOf(face.corners)) this.owners.set(this.key(from, to), face);
    for (const i of orphans) {
      this.holders[i] = faces.find((face) => this.sees(face, i));
      this.holders[i]?.outside.push(i);
    }
    this.faces.push(...faces);
  }

  private furthest(face: Face): number {
    const [a, b, c] = pick(this.points, face.corners);
    const [u, v] = [minus(b, a), minus(c, a)];
    const heights = face.outside.map((i) => [i, rough(u, v, minus(this.points[i], a))[0]]);
    return best(heights, (p, q) => p[1] > q[1])[0];
  }

  /** Replaces all that a point above this face sees by a cone from that point. */
  private raise(face: Face, apex: number): void {
    const [seen, horizon] = [new Set([face]), [] as number[][]];
    for (const edge of edgesIn(seen)) {
      const next = this.across(edge);
      if (seen.has(next) || this.sees(next, apex)) seen.add(next);
      else horizon.push(edge);
    }
    for (const gone of seen) gone.isGone = true;
    this.add(
      horizon.slice(0, this.slips.mostHorizonEdges).map((edge) => [...edge, apex]),
      [...seen].flatMap(({ outside }) => outside).filter((i) => i !== apex),
    );
  }
}

/** Goes on into the faces that are added meanwhile. */
function* edgesIn(faces: Set<Face>): Generator<number[]> {
  for (const { corners } of faces) yield* edgesOf(corners);
}

/** Triangles that face outward. */
export function incrementalHull(points: Points, slips: SpaceSlips = {}): number[][] {
  const surface = new Surface(points, slips);
  const triangles = surface.faces.filter(({ isGone }) => !isGone).map(({ corners }) => corners);
  if (slips.keepsFlatCorners) return triangles;
  const corners = surface.corners();
  if (corners.length === new Set(triangles.flat()).size) return triangles;
  return incrementalHull(pick(points, corners)).map((triangle) => pick(corners, triangle));
}

export function cornersInSpace(points: Points, slips?: SpaceSlips): Points {
  return pick(points, [...new Set(incrementalHull(points, slips).flat())]);
}
