// Judges rounded Voronoi vertices. The allowance is that of the sites. The centre of a sphere that is
// larger than their box is held to the same share of its radius, so each vertex has its own scale.
import { subsets } from '../../core/arithmetic/combinatorics.js';
import type { Vector } from '../../core/arithmetic/vectors.js';
import { pick, range } from '../../core/lists.js';
import { centreOf, sphereAbout } from '../../core/polyhedra/paraboloid.js';
import type { Verdict, Witness } from '../../core/verdict.js';
import type { Diagram } from '../delaunay/diagram.js';
import { breadth } from '../delaunay/flats.js';
import { depthsOf } from '../delaunay/margin.js';
import { exactOrMeasured } from '../delaunay/measure.js';
import { leastGap, type Match, Scatter } from '../delaunay/nearest.js';
import { furthestOf, radialGap, sphereThrough } from '../delaunay/spheres.js';
import { Frame } from '../float/frame.js';
import { Gauge, settled } from '../float/gauge.js';
import type { Precision, Reference } from '../float/index.js';
import { distance, roughDistance } from '../float/metric.js';
import { Solid } from '../float/solid.js';
import { derived } from '../places.js';
import { aboutListed, type Vertices } from './exact.js';
import { surplusPoint } from './repeats.js';

/** Sets of sites that are tried for a listed point, before its case is left open. */
const MOST_SUBSETS = 2000;

export function judgeRoundedVertices(
  hull: Reference,
  precision: Precision,
  vertices: Vertices,
  listed: readonly Vector[],
  exact: Verdict,
): Verdict {
  const { sites } = vertices.diagram;
  const frame = new Frame(sites.points, precision);
  if (sites.isFlat || listed.length === 0) return exactOrMeasured(exact, frame);
  return exactOrMeasured(exact, frame, () => {
    const comparison = new Comparison(vertices, listed, frame);
    return (
      comparison.strayPoint() ??
      comparison.lostVertex(() => new Solid(hull.input, hull.truth, precision)) ??
      comparison.verdict()
    );
  });
}

class Comparison {
  private readonly diagram: Diagram;
  private readonly gauge: Gauge;
  private readonly allowed: number;
  /** The centre of each cell, and the listed points. */
  private readonly real: Scatter;
  private readonly given: Scatter;
  /** For each listed point, a cell whose centre is near it. */
  private readonly cellOf: (number | undefined)[] = [];
  private open: Verdict | undefined;

  constructor(
    private readonly vertices: Vertices,
    private readonly listed: readonly Vector[],
    private readonly frame: Frame,
  ) {
    this.diagram = vertices.diagram;
    this.gauge = new Gauge(frame);
    this.allowed = frame.allowed.distance;
    this.real = new Scatter(vertices.centres, frame);
    this.given = new Scatter(listed, frame);
  }

  /** Each listed point is near a vertex, or is one of sites that were moved. */
  strayPoint(): Verdict | undefined {
    const { listed, allowed, vertices } = this;
    return this.hold(range(listed.length), (i) => {
      const place = this.given.places[i];
      const cell = this.real.nearest(place, this.radiusAt(place));
      let gap = cell === undefined ? Infinity : this.gap(i, cell);
      this.cellOf[i] = gap < allowed ? cell : undefined;
      if (!(gap < allowed)) gap = this.movementFor(listed[i]);
      if (gap < allowed) return { gap, witness: () => this.stray(i, 0) };
      const nearest = leastGap(vertices.centres.length, (k) => this.gap(i, k));
      if (!Number.isNaN(gap))
        return { gap: nearest.gap, witness: () => this.stray(i, nearest.index) };
      const reason = `too many sites are nearly as far from the point ${i} of the answer to tell whose centre it is`;
      this.open = { status: 'inconclusive', reason };
      return undefined;
    });
  }

  /** Each cell has a listed point for a centre, or is a sliver along the hull. */
  lostVertex(solid: () => Solid): Verdict | undefined {
    const { diagram, allowed, vertices } = this;
    const matches = this.real.places.map((place, cell): Match => {
      const index = this.given.nearest(place, this.radiusAt(place));
      return { index: index ?? -1, gap: index === undefined ? Infinity : this.gap(index, cell) };
    });
    const gaps = matches.map(({ gap }) => gap);
    const isLost = (cell: number): boolean => !(gaps[cell] < allowed);
    const all = range(gaps.length);
    for (const cell of all.filter(isLost)) {
      const around = diagram.holders[diagram.quietest(diagram.cells[cell])];
      const nearby = new Set(pick(matches, around).map(({ index }) => index));
      nearby.delete(-1);
      gaps[cell] = this.standIn(cell, nearby);
    }
    const lost = all.filter(isLost);
    if (lost.length > 0) {
      const depths = depthsOf(solid(), diagram.sites.points, pick(diagram.cells, lost));
      for (const [k, cell] of lost.entries()) gaps[cell] = depths[k];
    }
    return this.hold(all, (cell) => {
      let gap = isLost(cell) ? this.standIn(cell, this.listed.keys()) : gaps[cell];
      if (!(gap < allowed)) gap = leastGap(this.listed.length, (i) => this.gap(i, cell)).gap;
      return { gap, witness: () => vertices.missing(cell) };
    });
  }

  verdict(): Verdict {
    const { vertices, listed, cellOf, allowed } = this;
    return this.open ?? this.gauge.verdict(surplusPoint(vertices, listed, cellOf, allowed));
  }

  /** Stops at the first item that is beyond the allowance. */
  private hold(
    items: readonly number[],
    read: (item: number) => { gap: number; witness(): Witness } | undefined,
  ): Verdict | undefined {
    for (const item of items) {
      const reading = read(item);
      if (!reading || reading.gap <= this.gauge.distance) continue;
      const fault = this.gauge.hold('distance', [settled(reading.gap, reading.witness)]);
      if (fault) return fault;
    }
    return undefined;
  }

  private stray(i: number, cell: number): Witness {
    const { text } = derived('nearest vertex', 'point', this.vertices.centres[cell]);
    return aboutListed('extra', this.listed, i, `is away from ${text}`);
  }

  /** Within which to look for a match. */
  private radiusAt(place: readonly number[]): number {
    return this.allowed * (1 + Math.hypot(...place) / this.frame.size);
  }

  private gap(i: number, cell: number): number {
    return this.scaledGap(this.listed[i], this.vertices.centres[cell], this.diagram.cells[cell][0]);
  }

  /** The distance from the centre of a sphere through the site, with that shrunk to the sites' size. */
  private scaledGap(point: Vector, centre: Vector, site: number): number {
    const radius = distance(centre, this.diagram.sites.points[site]);
    const gap = distance(point, centre) / Math.max(1, radius / this.frame.size);
    return Number.isNaN(gap) ? Infinity : gap;
  }

  /**
   * How far sites must move for the point to be a vertex. Beyond mere rounding, it must also be near
   * the centre of d + 1 of them, unless those form a sliver. NaN if not all such sets were tried.
   */
  private movementFor(point: Vector): number {
    const { diagram, frame, allowed } = this;
    const { sites } = diagram;
    const count = sites.dimension + 1;
    const shell = diagram.shell(sphereAbout(point), sites.distinct[0], 2 * allowed);
    const nearest = [...shell].sort(([, a], [, b]) => a - b);
    if (nearest.length < count) return Infinity;
    const rounding = allowed - frame.precision.tolerance * frame.size;
    if (nearest[count - 1][1] / 2 < rounding) return nearest[count - 1][1] / 2;
    let tried = 0;
    for (const chosen of subsets(nearest, count)) {
      if (++tried > MOST_SUBSETS) return Number.NaN;
      const corners = chosen.map(([site]) => site);
      const movement = chosen[count - 1][1] / 2;
      if (breadth(pick(sites.points, corners)) <= allowed) return movement;
      const gap = this.scaledGap(point, centreOf(sphereThrough(sites, corners)), corners[0]);
      if (gap < allowed) return Math.max(gap, movement);
    }
    return Infinity;
  }

  /** How far sites must move for one of these listed points to be the centre of the cell. */
  private standIn(cell: number, candidates: Iterable<number>): number {
    const { diagram, frame, allowed } = this;
    const { sites } = diagram;
    const corners = diagram.cells[cell];
    const places = pick(frame.places, corners);
    let least = Infinity;
    for (const i of candidates) {
      const radii = places.map((place) => roughDistance(place, this.given.places[i]));
      const [inner, outer] = [Math.min(...radii), Math.max(...radii)];
      if (outer - inner > 2 * allowed + (outer + frame.size) * 2 ** -44) continue;
      const sphere = sphereAbout(this.listed[i]);
      const nearest = diagram.nearest(sphere, diagram.quietest(corners));
      least = Math.min(
        least,
        radialGap(sites, sphere, furthestOf(sites, sphere, corners), nearest) / 2,
      );
      if (least <= frame.rounding.distance) break;
    }
    return least;
  }
}
