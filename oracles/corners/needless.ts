// What an answer with the right set could do without.
import { factorial } from '../../core/arithmetic/combinatorics.js';
import { bitLength, numerator } from '../../core/arithmetic/numbers.js';
import { largestEntry, type Vector } from '../../core/arithmetic/vectors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { groupBy, pick, range } from '../../core/lists.js';
import { type Row, toRow } from '../../core/polyhedra/representation.js';
import type { Witness } from '../../core/verdict.js';
import type { Frame } from '../float/frame.js';
import { PointIndex } from '../float/points.js';
import { about } from '../hull/witnesses.js';
import { indexList } from '../listing.js';
import type { Outline } from './outline.js';

/** What rounding leaves in doubt. For an exact answer that is nothing. */
interface Doubt {
  /** The true vertices that a place may stand in for. */
  near(place: number): number[];
  /** Whether the code may have missed that these places are dependent. */
  hides(places: readonly number[]): boolean;
}

function doubtOf({ hull, places }: Outline, frame: Frame | undefined): Doubt {
  if (!frame) return { near: () => [], hides: () => false };
  let index: PointIndex | undefined;
  return {
    near(place) {
      index ??= new PointIndex(hull.vertices, frame);
      return index.near(places[place]);
    },
    hides: (dependent) => !isEvident(pick(places, dependent), frame),
  };
}

/** With a frame, only what rounding cannot explain. */
export function needless(outline: Outline, isFlat: boolean, frame?: Frame): Witness | undefined {
  const doubt = doubtOf(outline, frame);
  if (isFlat) return outline.form === 'ring' ? undefined : noVertex(outline, doubt);
  return noArea(outline, doubt) ?? repeated(outline, doubt) ?? noVertex(outline, doubt);
}

function repeated(outline: Outline, { near }: Doubt): Witness | undefined {
  for (const [cell, loop] of outline.loops.entries()) {
    if (new Set(loop).size === loop.length) continue;
    // Several vertices can be rounded to one place.
    const [twice] =
      [...groupBy(loop, String).values()].find(
        (copies) => copies.length > 1 && copies.length > near(copies[0]).length,
      ) ?? [];
    if (twice === undefined) continue;
    const where = outline.form === 'mesh' ? ` in ${outline.name(cell)}` : '';
    return about(
      'duplicate',
      outline.point(twice),
      `is listed twice${where} (equal points are one)`,
    );
  }
  return undefined;
}

function noArea(outline: Outline, { near, hides }: Doubt): Witness | undefined {
  if (outline.form !== 'mesh') return undefined;
  const face = outline.loops.findIndex((loop) => {
    const places = [...new Set(loop)];
    // No three vertices are in line.
    if (places.length >= 3 && places.every((place) => outline.isVertex(place))) return false;
    if (rank(pick(outline.places, places)) >= 3) return false;
    const meant = places.map(near);
    const isSliver = meant.every(({ length }) => length > 0) && new Set(meant.flat()).size >= 3;
    return !isSliver && (places.length < 3 || !hides(places));
  });
  if (face < 0) return undefined;
  const message = `${outline.name(face)} has no area: its corners are on one line`;
  const tight = outline.indices(outline.loops[face]).map((i) => i + 1);
  return { type: 'redundant', message, tight };
}

function noVertex(outline: Outline, { near, hides }: Doubt): Witness | undefined {
  const { listed, holders, hull } = outline;
  const isOnBoundary = (place: number): boolean =>
    holders[place].length > 0 ||
    (hull.isFlat && (outline.outside === undefined || !outline.isStranger(place)));
  for (const place of listed) {
    if (outline.isVertex(place) || !isOnBoundary(place) || near(place).length > 0) continue;
    const face = outline.faceAt(place);
    // With a vertex of its face gone, it may be a vertex of what is left.
    if (!face.every((vertex) => listed.has(vertex)) || hides([place, ...face])) continue;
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
