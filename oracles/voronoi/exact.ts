// The Voronoi vertices are the centres of the cells of any Delaunay triangulation.
import { primitive, type Vector } from '../../core/arithmetic/vectors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { distinct, pick, range } from '../../core/lists.js';
import { centreOf, sphereAbout } from '../../core/polyhedra/paraboloid.js';
import { PASS, redundant, type Verdict, type Witness, wrong } from '../../core/verdict.js';
import type { Diagram } from '../delaunay/diagram.js';
import { about } from '../hull/witnesses.js';
import { indexList } from '../listing.js';
import { derived } from '../places.js';

export class Vertices {
  /** One for each cell of the triangulation, not in lowest terms. */
  readonly centres: readonly Vector[];
  private reduced: Vector[] | undefined;

  constructor(readonly diagram: Diagram) {
    this.centres = range(diagram.cells.length).map((cell) => centreOf(diagram.sphere(cell)));
  }

  /** The same in lowest terms, which takes longer than all the rest. */
  get primitives(): Vector[] {
    this.reduced ??= this.centres.map(primitive);
    return this.reduced;
  }

  /** Each vertex once. */
  get points(): Vector[] {
    return distinct(this.primitives);
  }

  missing(cell: number): Witness {
    const { cells, sites } = this.diagram;
    const why = `is missing: it is the centre of an empty ${sites.sphere} through the sites ${indexList(cells[cell])}`;
    const witness = about('missing', derived('vertex', 'point', this.centres[cell]), why);
    return { ...witness, tight: cells[cell].map((i) => i + 1) };
  }
}

export function aboutListed(
  type: string,
  listed: readonly Vector[],
  i: number,
  why: string,
): Witness {
  return about(type, derived(`point ${i} of the answer,`, 'point', listed[i]), why);
}

/** The listed points are primitive. */
export function judgeVertices(vertices: Vertices, listed: readonly Vector[]): Verdict {
  // A rounded answer nearly always shows itself at once.
  const early = listed
    .slice(0, 3)
    .map((_, i) => noVertex(vertices.diagram, listed, i))
    .find(Boolean);
  if (early) return early;
  const real = vertices.primitives.map(String);
  const isReal = new Set(real);
  const keys = listed.map(String);
  const extra = keys.findIndex((key) => !isReal.has(key));
  if (extra >= 0) return noVertex(vertices.diagram, listed, extra) as Verdict;
  const present = new Set(keys);
  const absent = real.findIndex((key) => !present.has(key));
  if (absent >= 0) return wrong(vertices.missing(absent));
  const repeat = keys.findIndex((key) => !present.delete(key));
  if (repeat < 0) return PASS;
  const why = `repeats the point ${keys.indexOf(keys[repeat])}`;
  return redundant(aboutListed('duplicate', listed, repeat, why));
}

/** By the definition. Undefined if the point is a vertex. */
function noVertex(diagram: Diagram, listed: readonly Vector[], i: number): Verdict | undefined {
  const { dimension, points } = diagram.sites;
  const nearest = [...diagram.shell(sphereAbout(listed[i]), 0, 0).keys()].sort((a, b) => a - b);
  if (rank(pick(points, nearest)) > dimension) return undefined;
  const why = `is no vertex: that takes ${dimension + 1} independent nearest sites, and it has ${indexList(nearest)}`;
  return wrong(aboutListed('extra', listed, i, why));
}
