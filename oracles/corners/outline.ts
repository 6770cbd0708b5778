import type Fraction from 'fraction.js';
import { rounded } from '../../core/arithmetic/integer-row.js';
import { exact, exactDecimal, formatNumber, toDouble } from '../../core/arithmetic/numbers.js';
import { integerRow, type Vector } from '../../core/arithmetic/vectors.js';
import { intersect, pick, range, transpose } from '../../core/lists.js';
import type { Row } from '../../core/polyhedra/representation.js';
import { rowText } from '../../core/polyhedra/row-text.js';
import { incidences } from '../hull/incidences.js';
import type { Mention } from '../hull/witnesses.js';
import { AS_GIVEN, indexList, type Numbering } from '../listing.js';
import type { KnownHull } from './hull.js';

export type Form = 'ring' | 'mesh' | 'extreme';

export interface Listing {
  /** The V rows of the input, and after them any other points that the answer has. */
  points: readonly Row[];
  /** Indices into those: the faces of a mesh, and else a single list. */
  cells: readonly (readonly number[])[];
  numbering?: Numbering;
}

/**
 * An answer, laid against the true hull. It is told in places: equal points are one place, and the
 * first places are the true vertices, whether the answer has them or not.
 */
export class Outline {
  readonly places: Vector[];
  /** The lists of the answer. A closed loop has lost its last point. */
  readonly loops: number[][];
  /** What must lie in the boundary: the edges of a ring, the faces of a mesh, or single points. */
  readonly cells: number[][];
  readonly listed: ReadonlySet<number>;
  /** The places that are no input points. */
  readonly strangers: number[];
  /** One of those that is outside the hull. If there is one, none of them has holders. */
  readonly outside: number | undefined;
  /** For each place, the facets that it lies on. */
  readonly holders: number[][];
  /** For each place, its index in the listing. */
  private readonly sources: number[];
  private readonly numbering: Numbering;

  constructor(
    readonly hull: KnownHull,
    readonly form: Form,
    private readonly listing: Listing,
  ) {
    this.numbering = listing.numbering ?? AS_GIVEN;
    this.places = [...hull.vertices];
    this.sources = [...hull.vertexIndices];
    this.loops = this.located().map((loop) =>
      form !== 'extreme' && loop.length > hull.input.dimension && loop[0] === loop.at(-1)
        ? loop.slice(0, -1)
        : loop,
    );
    const all = this.loops.flat();
    this.listed = new Set(all);
    this.cells =
      form === 'mesh' ? this.loops : form === 'ring' ? edgesOf(all) : all.map((place) => [place]);
    this.holders = this.sources.map((i) => hull.holders[i] ?? []);
    this.strangers = range(this.places.length).filter((place) => this.isStranger(place));
    this.outside = this.strangers.length > 0 ? this.locateStrangers() : undefined;
  }

  private located(): number[][] {
    const { places, sources, listing } = this;
    const byValue = new Map(places.map((point, place) => [String(point), place]));
    const byIndex = new Map(sources.map((index, place) => [index, place]));
    const add = (index: number): number => {
      const point = integerRow(listing.points[index]);
      const place = byValue.get(String(point)) ?? places.push(point) - 1;
      byValue.set(String(point), place);
      byIndex.set(index, place);
      sources[place] = index;
      return place;
    };
    return listing.cells.map((cell) => cell.map((index) => byIndex.get(index) ?? add(index)));
  }

  private locateStrangers(): number | undefined {
    const { strangers, hull } = this;
    const rows = pick(this.places, strangers).map(rounded);
    const found = incidences({ size: hull.facets.size, rows, linear: [] }, hull.facets);
    if (!found.valid) return strangers[found.given.index];
    transpose(found.tight.toArrays(), rows.length).forEach((facets, i) => {
      this.holders[strangers[i]] = facets;
    });
    return undefined;
  }

  isStranger(place: number): boolean {
    return this.sources[place] >= this.hull.input.rows.length;
  }

  isVertex(place: number): boolean {
    return place < this.hull.vertices.length;
  }

  liesInFacet(cell: readonly number[]): boolean {
    return this.facetsAt(cell).length > 0;
  }

  facetsAt(cell: readonly number[]): number[] {
    // A vertex of high degree has a long list, which is searched and not walked.
    const [few, ...others] = pick(this.holders, cell).sort((a, b) => a.length - b.length);
    return few.filter((facet) => others.every((facets) => holds(facets, facet)));
  }

  /** The vertices of the least face that holds a place of the hull. */
  faceAt(place: number): number[] {
    const { members, vertices } = this.hull;
    const facets = pick(members, this.holders[place]);
    return facets.length > 0 ? facets.reduce(intersect) : range(vertices.length);
  }

  /** Such as `point 3 at (1, 0.5)`, with the index into the input. */
  point(place: number): Mention {
    const index = this.numbering(this.sources[place]);
    const row = this.listing.points[this.sources[place]];
    const [isOwn, coordinates] = [this.isStranger(place), rowText('point', row, spelt)];
    return {
      role: 'point',
      row,
      text: isOwn ? `the point ${coordinates}` : `point ${index} at ${coordinates}`,
      cited: { role: 'point', values: row.map(formatNumber), ...(!isOwn && { number: index + 1 }) },
    };
  }

  /** The indices into the input of those places that have one. */
  indices(places: readonly number[]): number[] {
    return places
      .filter((place) => !this.isStranger(place))
      .map((place) => this.numbering(this.sources[place]));
  }

  edge([from, to]: readonly number[]): string {
    return `from ${this.point(from).text} to ${this.point(to).text}`;
  }

  name(cell: number): string {
    const [places, given] = [this.cells[cell], this.listing.cells[cell]];
    if (this.form === 'extreme') return this.point(places[0]).text;
    if (this.form === 'ring') return `the edge ${this.edge(places)}`;
    return places.some((place) => this.isStranger(place))
      ? `face ${cell}`
      : `face ${cell} on the points ${indexList(given.map(this.numbering))}`;
  }
}

export function edgesOf(loop: readonly number[]): number[][] {
  return loop.map((from, i) => [from, loop[(i + 1) % loop.length]]);
}

function holds(ascending: readonly number[], item: number): boolean {
  let [from, to] = [0, ascending.length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if (ascending[middle] < item) from = middle + 1;
    else to = middle;
  }
  return ascending[from] === item;
}

/** As a decimal if it is a double or has one, and else as a fraction. */
function spelt(x: Fraction): string {
  const near = toDouble(x);
  const isSame = Number.isFinite(near) && [near, String(near)].some((y) => exact(y).equals(x));
  return isSame ? String(near) : (exactDecimal(x) ?? formatNumber(x));
}
