// Judges a Delaunay triangulation: exactly first, and then by distance. docs/delaunay.md has the
// theorems.
import { integerRow } from '../../core/arithmetic/vectors.js';
import { pick, range } from '../../core/lists.js';
import type { Row } from '../../core/polyhedra/representation.js';
import { type Verdict, type Witness, wrong } from '../../core/verdict.js';
import { Frame } from '../float/frame.js';
import { Gauge, settled } from '../float/gauge.js';
import type { Precision, Reference } from '../float/index.js';
import { Solid } from '../float/solid.js';
import { about } from '../hull/witnesses.js';
import { derived } from '../places.js';
import { Cells } from './cells.js';
import type { Diagram } from './diagram.js';
import { judgeTriangulation } from './exact.js';
import { exactOrMeasured } from './measure.js';
import { nearestAmong } from './nearest.js';
import { judgeRoundedCells } from './rounded.js';
import type { Sites } from './sites.js';

/** The question, and the proven facts about it, which are asked for only where they are needed. */
export interface SiteReference {
  sites: Sites;
  diagram(): Diagram;
  hull: Reference;
}

export interface Triangulation {
  /** The sites, and after them any other points that the answer has. */
  points: readonly Row[];
  /** Each has d + 1 indices into the points. */
  cells: readonly (readonly number[])[];
}

export function judgeDelaunay(
  { sites, diagram, hull }: SiteReference,
  { points, cells }: Triangulation,
  { precision, strict }: { precision?: Precision; strict: boolean },
): Verdict {
  const count = sites.points.length;
  const strangers = points.slice(count).map(integerRow);
  const stranger = (k: number): Witness =>
    about('extra', derived('corner', 'point', strangers[k]), 'is none of the sites');
  const own = strangers.length > 0 ? undefined : new Cells(sites, cells);
  const exact = own ? judgeTriangulation(own) : wrong(stranger(0));
  if (!precision) return exact;
  const frame = new Frame(sites.points, precision);
  if (strict)
    return exact.status === 'pass'
      ? { ...exact, error: 0, allowed: 0, measure: 'distance' }
      : exact;
  if (sites.isFlat || cells.length === 0) return exactOrMeasured(exact, frame);
  return exactOrMeasured(exact, frame, () => {
    const gauge = new Gauge(frame);
    // A corner that was rounded on its way out stands for the nearest site.
    const found = own ? [] : nearestAmong(sites.points, strangers, frame);
    const numbers = [...range(count), ...found.map(({ index }) => index)];
    const snapped = (): number[][] => cells.map((cell) => pick(numbers, cell));
    return (
      gauge.hold(
        'distance',
        found.map(({ gap }, k) => settled(gap, () => stranger(k))),
      ) ??
      judgeRoundedCells(own ?? new Cells(sites, snapped()), {
        diagram: diagram(),
        solid: () => new Solid(hull.input, hull.truth, precision),
        frame,
        gauge,
      })
    );
  });
}
