// The Voronoi vertices are the centres of the cells of any Delaunay triangulation.
import type { Vector } from '../../core/arithmetic/vectors.js';
import { distinct, range } from '../../core/lists.js';
import { centreOf, sphereAbout } from '../../core/polyhedra/paraboloid.js';
import { PASS, redundant, type Verdict, type Witness, wrong } from '../../core/verdict.js';
import type { Diagram } from '../delaunay/diagram.js';
import { about } from '../hull/witnesses.js';
import { indexList } from '../listing.js';
import { derived } from '../places.js';

export class Vertices {
  /** One for each cell of the triangulation. */
  readonly centres: readonly Vector[];

  constructor(readonly diagram: Diagram) {
    this.centres = range(diagram.cells.length).map((cell) => centreOf(diagram.sphere(cell)));
  }

  /** Each vertex once. */
  get points(): Vector[] {
    return distinct(this.centres);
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
  const real = new Set(vertices.centres.map(String));
  const extra = listed.findIndex((point) => !real.has(String(point)));
  if (extra >= 0)
    return wrong(aboutListed('extra', listed, extra, whyNot(vertices.diagram, listed[extra])));
  const keys = listed.map(String);
  const present = new Set(keys);
  const absent = vertices.centres.findIndex((centre) => !present.has(String(centre)));
  if (absent >= 0) return wrong(vertices.missing(absent));
  const repeat = keys.findIndex((key) => !present.delete(key));
  if (repeat < 0) return PASS;
  const why = `repeats the point ${keys.indexOf(keys[repeat])}`;
  return redundant(aboutListed('duplicate', listed, repeat, why));
}

function whyNot(diagram: Diagram, point: Vector): string {
  const { dimension, distinct: all } = diagram.sites;
  const nearest = [...diagram.shell(sphereAbout(point), all[0], 0).keys()].sort((a, b) => a - b);
  return `is no vertex: that takes ${dimension + 1} independent nearest sites, and it has ${indexList(nearest)}`;
}
