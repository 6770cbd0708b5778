// What an answer with the right set could do without.
import { factorial } from '../../core/arithmetic/combinatorics.js';
import { bitLength, numerator } from '../../core/arithmetic/numbers.js';
import { largestEntry, type Vector } from '../../core/arithmetic/vectors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { pick, range } from '../../core/lists.js';
import { type Row, toRow } from '../../core/polyhedra/representation.js';
import type { Witness } from '../../core/verdict.js';
import type { Frame } from '../float/frame.js';
import { distance } from '../float/metric.js';
import { about } from '../hull/witnesses.js';
import { indexList } from '../listing.js';
import type { Outline } from './outline.js';

/** With a frame, only what rounding cannot have hidden from the code. */
export function needless(outline: Outline, isFlat: boolean, frame?: Frame): Witness | undefined {
  if (isFlat) return outline.form === 'ring' ? undefined : noVertex(outline, frame);
  return noArea(outline, frame) ?? repeated(outline) ?? noVertex(outline, frame);
}

function repeated(outline: Outline): Witness | undefined {
  for (const [cell, loop] of outline.loops.entries()) {
    const once = new Set(loop);
    const twice = loop.find((place) => !once.delete(place));
    if (twice === undefined) continue;
    const where = outline.form === 'mesh' ? ` in ${outline.name(cell)}` : '';
    return about('duplicate', outline.point(twice), `is listed twice${where}, or with its copy`);
  }
  return undefined;
}

function noArea(outline: Outline, frame?: Frame): Witness | undefined {
  if (outline.form !== 'mesh') return undefined;
  const face = outline.loops.findIndex((loop) => {
    const places = [...new Set(loop)];
    if (places.length < 3) return true;
    // No three vertices are in line.
    if (places.every((place) => outline.isVertex(place))) return false;
    const corners = pick(outline.places, places);
    return rank(corners) < 3 && (!frame || isEvident(corners, frame));
  });
  if (face < 0) return undefined;
  const message = `${outline.name(face)} has no area: its corners are on one line`;
  const tight = outline.indices(outline.loops[face]).map((i) => i + 1);
  return { type: 'redundant', message, tight };
}

function noVertex(outline: Outline, frame?: Frame): Witness | undefined {
  const { listed, places, holders, hull } = outline;
  const isOnBoundary = (place: number): boolean =>
    holders[place].length > 0 ||
    (hull.isFlat && (outline.outside === undefined || !outline.isStranger(place)));
  for (const place of listed) {
    if (outline.isVertex(place) || !isOnBoundary(place)) continue;
    const face = outline.faceAt(place);
    // Next to a vertex, or with a vertex gone, the point may stand in for that.
    const isSpare = (vertex: number): boolean =>
      listed.has(vertex) &&
      distance(places[place], places[vertex]) > (frame?.allowed.distance ?? 0);
    if (frame && !(face.every(isSpare) && isEvident(pick(places, [place, ...face]), frame)))
      continue;
    const why = `is no vertex: it lies between the points ${indexList(outline.indices(face))}`;
    return about('redundant', outline.point(place), why);
  }
  return undefined;
}

/**
 * Whether the arithmetic can see that these points are dependent: their span is parallel to the
 * axes, or every determinant of their differences is computed without rounding.
 */
export function isEvident(points: readonly Vector[], { precision }: Frame): boolean {
  const rows = points.map((point) => toRow('V', point));
  const varying = range(rows[0].length)
    .map((j) => rows.map((row) => row[j]))
    .filter((column) => column.some((x) => !x.equals(column[0])));
  if (varying.length === rank(points) - 1) return true;
  const bits = varying.reduce((total, column) => total + bitsOfDifferences(column), 0);
  return 2 ** bits * Number(factorial(varying.length)) * precision.roundoff <= 1;
}

/** Enough for any difference of these numbers, which are not all equal. */
function bitsOfDifferences(column: Row): number {
  if (column.some(({ d }) => (d & (d - 1n)) !== 0n)) return Infinity;
  const scale = largestEntry(column.map(({ d }) => d));
  const whole = column.map((x) => numerator(x) * (scale / x.d));
  const steps = whole.map((x) => x - whole[0]);
  const ones = steps.reduce((all, step) => all | step);
  return bitLength(largestEntry(steps) / (ones & -ones)) + 1;
}
