// Cells that lie in facets, close up, all turn one way and wind once around an inner point cover the
// boundary exactly once.
import type { Vector } from '../../core/arithmetic/vectors.js';
import { independent } from '../../core/linear/linear-algebra.js';
import { pick } from '../../core/lists.js';
import { type Verdict, type Witness, wrong } from '../../core/verdict.js';
import { centroid } from '../float/metric.js';
import { about } from '../hull/witnesses.js';
import { derived } from '../places.js';
import type { Outline } from './outline.js';
import { Sight } from './sight.js';
import { type Way, windingFault } from './winding.js';

/** Why the answer is not the right set, if it is not. */
export function exactFault(outline: Outline, way: Way): Verdict | undefined {
  const { hull, form, outside, listed, cells, places } = outline;
  if (outside !== undefined)
    return wrong(about('violation', outline.point(outside), 'is outside the hull'));
  const lost = hull.vertices.findIndex((_, place) => !listed.has(place));
  if (lost >= 0) {
    const why = listed.size === 0 ? 'the answer is empty' : 'the answer does not have it';
    return wrong(about('missing', outline.point(lost), `is a vertex of the hull, but ${why}`));
  }
  if (!hasInside(outline)) return undefined;
  const deep = cells.findIndex((cell) => !outline.liesInFacet(cell));
  if (deep >= 0) {
    const dents = cells[deep].filter((place) => outline.holders[place].length === 0);
    const inner = centroid(pick(places, dents.length > 0 ? [dents[0]] : cells[deep]));
    return wrong(reachesIn(outline, deep, inner));
  }
  if (form === 'extreme') return undefined;
  const eye = centroid(pick(hull.vertices, independent(hull.facets.size, hull.vertices)));
  return windingFault(outline, new Sight(eye, places, cells), way, ([first]) => first);
}

/** Whether there are places to keep out of. Of flat hulls, a polygon and up has them for `extreme`. */
export function hasInside({ hull, form }: Outline): boolean {
  return !hull.isFlat || (form === 'extreme' && hull.dimension >= 2);
}

/** `point` is in the cell, and inside the hull. */
export function reachesIn(outline: Outline, cell: number, point: Vector): Witness {
  const corners = outline.cells[cell];
  const tight = outline.indices(corners).map((i) => i + 1);
  const inner = derived('point', 'point', point);
  const dent = corners.find((place) => String(outline.places[place]) === String(point));
  if (outline.form === 'extreme')
    return about('extra', outline.point(corners[0]), 'is listed, but it is inside the hull');
  if (dent !== undefined) {
    const why = `is inside the hull, so the ${outline.form} has a dent at ${outline.name(cell)}`;
    return { ...about('off-boundary', outline.point(dent), why), tight };
  }
  const message = `${outline.name(cell)} cuts through the hull: ${inner.text} on it is inside`;
  return { type: 'off-boundary', message, row: inner.cited, tight };
}
