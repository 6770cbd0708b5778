// Judges a surface that rounding has touched. A cell stands for the convex hull of its points, and
// nothing rests on its own plane, since that of a sliver can point anywhere. The error is how deep a
// cell reaches, or how far a vertex of one side is outside the hull of the other.
import { rank } from '../../../core/linear-algebra.js';
import { distinct, intersect, pick, range, transpose } from '../../../core/lists.js';
import { locate } from '../../../core/lp.js';
import type { Vector } from '../../../core/vectors.js';
import { type Verdict, type Witness, wrong } from '../../../core/verdict.js';
import { needless } from '../../hull/witnesses.js';
import { indexList } from '../../listing.js';
import { derived } from '../../places.js';
import { Gauge, type Reading } from '../gauge.js';
import { centroid, distance, nearestPoint } from '../metric.js';
import { outsideOf, PointIndex } from '../points.js';
import type { Solid } from '../solid.js';
import { type Corners, openSide, type Piece, piecesOf, sidesOf } from './chain.js';
import { type Depth, deepestOf, deepPoint, depthBounds } from './depth.js';
import { View } from './view.js';

export interface Surface {
  /** Primitive. */
  points: readonly Vector[];
  /** Lists of indices into the points. */
  cells: readonly (readonly number[])[];
  /** Set where the points are the input's own, so that none can be outside. */
  isGiven?: boolean;
}

/** `exact` is what the exact oracle has against it. */
export function judgeSurface(solid: Solid, surface: Surface, exact: Verdict): Verdict {
  return new Inspection(solid, surface, exact).verdict();
}

class Inspection {
  private readonly gauge: Gauge;
  private readonly points: readonly Vector[];
  /** The index of the first point at each place. */
  private readonly firsts = new Map<string, number>();
  /** The cells by those indices, and for each point the cells that have it. */
  private readonly cells: Corners[];
  private readonly holders: number[][];
  private readonly pieces: Piece[];
  private readonly centre: Depth;

  constructor(
    private readonly solid: Solid,
    private readonly surface: Surface,
    private readonly exact: Verdict,
  ) {
    const { points, cells } = surface;
    const first = points
      .map(String)
      .map((key, i) => this.firsts.get(key) ?? (this.firsts.set(key, i) && i));
    this.gauge = new Gauge(solid.frame);
    this.points = points;
    this.cells = cells.map((cell) => [...new Set(pick(first, cell))].sort((a, b) => a - b));
    this.holders = transpose(this.cells, points.length);
    this.pieces = piecesOf(this.cells, solid.input.dimension, points.length);
    this.centre = deepPoint(solid);
  }

  verdict(): Verdict {
    return (
      this.exactFault() ??
      this.strayVertex() ??
      this.lostVertex() ??
      this.deepCell() ??
      this.cellInCell() ??
      this.hole() ??
      this.winding() ??
      this.bareFacet() ??
      this.gauge.verdict()
    );
  }

  /** Whether some point is deeper than any cell may reach. */
  private get isThick(): boolean {
    return this.centre.depth > this.solid.frame.allowed.distance;
  }

  private name(cell: number): string {
    return `the cell ${indexList(this.surface.cells[cell])}`;
  }

  /** Cells that lie exactly in the facets have met no rounding, unless they are slivers. */
  private exactFault(): Verdict | undefined {
    const { exact, cells, solid } = this;
    const type = 'witness' in exact && exact.witness.type;
    const hasPolygons = cells.some(({ length }) => length > solid.input.dimension);
    return this.isThick && (type === 'missing' || (type === 'overlap' && hasPolygons))
      ? exact
      : undefined;
  }

  private strayVertex(): Verdict | undefined {
    const { solid, points } = this;
    if (this.surface.isGiven) return undefined;
    const suspects = outsideOf(
      new PointIndex(solid.vertices, solid.frame),
      [],
      points,
      (i, nearest) =>
        needless(
          'violation',
          derived(`mesh's vertex ${i},`, 'point', points[i]),
          `is outside the hull, where ${derived('nearest point is', 'point', nearest).text}`,
        ),
    );
    const isInside = (point: Vector): boolean => {
      const place = solid.frame.place(point);
      return solid.facets.every(
        (facet) => facet.roughHeight(place) > 2 * facet.slop || facet.height(point) >= 0,
      );
    };
    return this.gauge.hold(
      'distance',
      suspects.filter(({ bound }, i) => bound < Infinity || !isInside(points[i])),
    );
  }

  private lostVertex(): Verdict | undefined {
    const { vertices, frame } = this.solid;
    const used = new PointIndex(
      this.points.filter((_, i) => this.holders[i].length > 0),
      frame,
    );
    const suspects = outsideOf(used, [], vertices, (i, nearest) =>
      needless(
        'missing',
        derived('vertex', 'point', vertices[i]),
        `is outside the hull of all cells, where ${derived('nearest point is', 'point', nearest).text}`,
      ),
    );
    return this.gauge.hold('distance', suspects);
  }

  private deepCell(): Verdict | undefined {
    const { solid, points, cells } = this;
    const read = (cell: number): Reading => {
      const { point, depth } = deepestOf(solid, pick(points, cells[cell]));
      const witness = (): Witness => {
        const { text, cited } = derived('point', 'point', point);
        const message = `${this.name(cell)} reaches into the hull, down to ${text}`;
        return {
          type: 'off-boundary',
          message,
          row: cited,
          tight: this.surface.cells[cell].map((i) => i + 1),
        };
      };
      return { error: depth, witness };
    };
    const bounds = depthBounds(solid, points, cells);
    return this.gauge.hold(
      'distance',
      bounds.map((bound, cell) => ({ bound, read: () => read(cell) })),
    );
  }

  /** The pieces of a polygon would not show this. */
  private cellInCell(): Verdict | undefined {
    const { cells, holders, points, solid } = this;
    const { dimension } = solid.input;
    for (const [small, cell] of this.isThick ? cells.entries() : []) {
      const large = pick(holders, cell)
        .reduce(intersect)
        .find((k) => k !== small && cells[k].length > dimension);
      if (large !== undefined && rank(pick(points, cell)) >= dimension)
        return wrong({
          type: 'overlap',
          message: `${this.name(small)} is covered twice: it lies within ${this.name(large)}`,
        });
    }
    return undefined;
  }

  private hole(): Verdict | undefined {
    const { cells, pieces, points, solid } = this;
    const side = openSide(
      pieces.map(({ corners }) => corners),
      points,
    );
    const divided = new Set(pieces.map(({ cell }) => cell));
    const polygons = range(cells.length).filter(
      (cell) => cells[cell].length > solid.input.dimension,
    );
    if (!side && pieces.length > 0 && polygons.every((cell) => divided.has(cell))) return undefined;
    if (polygons.length > 0) return this.gapAmongPolygons();
    if (!side)
      return wrong({
        type: 'missing',
        message: `the surface is not closed: no cell has ${solid.input.dimension} different points`,
      });
    const at = pieces.filter(({ corners }) =>
      sidesOf(corners).some((other) => String(other) === String(side)),
    );
    const ends =
      at.length === 1
        ? `only ${this.name(at[0].cell)} has`
        : `${at.length} cells, an odd number, have`;
    const message = `the surface is not closed: ${ends} the side ${indexList(side)}, at ${derived('point', 'point', centroid(pick(points, side.length > 0 ? side : at[0].corners))).text}`;
    return wrong({ type: 'missing', message, tight: side.map((i) => i + 1) });
  }

  /** Polygons might close up if they were divided otherwise, so a hole needs a proof of its own. */
  private gapAmongPolygons(): Verdict {
    const { point: eye } = this.centre;
    for (const { middle, cells } of this.isThick ? this.probes() : []) {
      const isMet = (cell: number): boolean =>
        locate(middle, pick(this.points, this.cells[cell]), [eye]).inside;
      if (cells.some(isMet)) continue;
      const [from, through] = [
        derived('inner point', 'point', eye),
        derived('point', 'point', middle),
      ];
      const message = `the surface is not closed: the ray from ${from.text} through ${through.text} meets no cell`;
      return wrong({ type: 'missing', message, row: through.cited });
    }
    const reason =
      'the cells are within the allowance, but do not meet side to side. Give them as triangles or simplices';
    return this.bareFacet(true) ?? { status: 'inconclusive', reason };
  }

  /** The surface goes round the centre once, and folds over in slivers at most. */
  private winding(): Verdict | undefined {
    const { centre, isThick, solid, gauge } = this;
    // In a flat polytope, folds can be told from rounding only where that is flatter still.
    const fine = Math.min(solid.frame.allowed.distance, centre.depth / 64);
    if (!isThick && gauge.distance >= fine) return undefined;
    const sliver = gauge.distance < fine ? fine : solid.frame.allowed.distance;
    const view = new View(centre.point, this.points, this.pieces);
    const sheets = view.sheets();
    const eye = derived('inner point', 'point', centre.point);
    const outside = wrong({
      type: 'missing',
      message: `the surface does not enclose ${eye.text}`,
      row: eye.cited,
    });
    for (const sheet of sheets) {
      const wide = sheet.find((piece) => view.clearance(piece, solid.frame) > sliver);
      if (!wide) continue;
      const { point, ahead, behind } = view.lineThrough(wide);
      if (isThick && ahead.length === 2 && behind.length === 0) return outside;
      if (isThick ? ahead.length === 1 : ahead.length + behind.length <= 2) continue;
      const { text, cited } = derived('point', 'point', point);
      const [first, second] = (ahead.length > 1 ? ahead : behind).map(({ cell }) =>
        this.name(cell),
      );
      const message = `the boundary is covered more than once: ${first} and ${second} overlap around ${text}`;
      return wrong({ type: 'overlap', message, row: cited });
    }
    const isEnclosed = sheets.length > 0 && view.lineThrough(sheets[0][0]).ahead.length % 2 === 1;
    return isEnclosed || !isThick ? undefined : outside;
  }

  /** In a thin polytope a surface can be shallow and still far from a facet. */
  private bareFacet(isOpen = false): Verdict | undefined {
    const { gauge, centre, solid } = this;
    const { size, allowed } = solid.frame;
    // Else the way from a boundary point to the centre meets the surface within the allowance.
    if (!isOpen && this.isThick && gauge.distance * size <= allowed.distance * centre.depth)
      return undefined;
    for (const { middle, cells } of this.probes()) {
      let error = Infinity;
      const isNear = (cell: number): boolean => {
        error = Math.min(
          error,
          distance(middle, nearestPoint(middle, pick(this.points, this.cells[cell]))),
        );
        return error <= allowed.distance;
      };
      if (cells.some(isNear)) continue;
      const witness = (): Witness =>
        needless('missing', derived('boundary point', 'point', middle), 'is away from every cell');
      return gauge.wrong('distance', { error, witness });
    }
    return undefined;
  }

  /** The middle of each facet that no cell holds whole, and all cells, the likeliest to meet it first. */
  private *probes(): Generator<{ middle: Vector; cells: number[] }> {
    const { solid, holders, points } = this;
    const index = new PointIndex(points, solid.frame);
    for (const members of solid.members) {
      const corners = pick(solid.vertices, members);
      const same = corners.map((corner) => holders[this.firsts.get(String(corner)) ?? -1] ?? []);
      if (same.reduce(intersect).length > 0) continue;
      const near = corners.map((corner) => distinct(pick(holders, index.near(corner)).flat()));
      const shares = transpose(near, this.cells.length);
      yield {
        middle: centroid(corners),
        cells: range(shares.length).sort((a, b) => shares[b].length - shares[a].length),
      };
    }
  }
}
