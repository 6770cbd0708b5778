// Whether a ring or a mesh goes once around an inner point, the right way, without folding back.
import { groupBy } from '../../core/lists.js';
import { type Verdict, wrong } from '../../core/verdict.js';
import { derived } from '../places.js';
import { notClosed, openEdges } from './edges.js';
import type { Outline } from './outline.js';
import type { Piece, Sight } from './sight.js';

/** 1 for counter-clockwise and outward, -1 for clockwise and inward, and 0 for either. */
export type Way = -1 | 0 | 1;

/** The first of these pieces that rounding cannot have turned over, if there is one. */
export type Folds = (pieces: readonly Piece[]) => Piece | undefined;

export function windingFault(
  outline: Outline,
  sight: Sight,
  way: Way,
  firstFold: Folds,
): Verdict | undefined {
  const isRing = outline.form === 'ring';
  const open = isRing ? [] : openEdges(outline.loops, outline.places);
  if (open.length > 0) return twistedFace(outline, sight, firstFold) ?? notClosed(outline, open);
  const met = sight.crossings();
  const winding = met.reduce((total, { turn }) => total + turn, 0);
  const { text, cited: row } = derived('inner point', 'point', sight.eye);
  const whole = isRing ? 'the ring' : 'the surface';
  if (winding === 0)
    return wrong({ type: 'missing', message: `${whole} does not enclose ${text}`, row });
  if (Math.abs(winding) > 1) {
    const [a, b] = met.map(({ cell }) => outline.name(cell));
    const message = `${whole} goes ${Math.abs(winding)} times around ${text}: seen from there, ${a} overlaps ${b}`;
    return wrong({ type: 'overlap', message, row });
  }
  const fold = firstFold(sight.pieces.filter(({ turn }) => turn === -winding));
  if (fold) return foldsBack(outline, sight, outline.name(fold.cell), fold.corners);
  if (way !== -winding) return undefined;
  const words = isRing ? ['counter-clockwise', 'clockwise'] : ['outward', 'inward'];
  const [is, wanted] = winding > 0 ? words : words.toReversed();
  const message = isRing
    ? `the ring runs ${is} (with y up), but it must run ${wanted}`
    : `the faces point ${is}, but they must point ${wanted}: seen from outside, ${outline.name(met[0].cell)} runs ${winding > 0 ? 'counter-' : ''}clockwise`;
  return wrong({ type: 'orientation', message });
}

export function foldsBack(
  outline: Outline,
  sight: Sight,
  part: string,
  corners: readonly number[],
): Verdict {
  const { text, cited } = derived('inner point', 'point', sight.eye);
  const start = outline.form === 'ring' ? 'the ring doubles back' : 'the surface folds over';
  const places = corners.filter((corner) => corner < outline.places.length);
  return wrong({
    type: 'overlap',
    message: `${start}: seen from ${text}, ${part} turns against the rest`,
    row: cited,
    tight: outline.indices(places).map((i) => i + 1),
  });
}

/** A polygon that turns both ways about its own middle. It is the likely cause of an open edge. */
function twistedFace(outline: Outline, sight: Sight, firstFold: Folds): Verdict | undefined {
  const parts = sight.pieces.filter(({ cell }) => outline.cells[cell].length > 3);
  for (const pieces of groupBy(parts, ({ cell }) => String(cell)).values()) {
    const sides = [1, -1].map((way) => pieces.filter(({ turn }) => turn === way));
    if (sides.some(({ length }) => length === 0)) continue;
    const [a, b] = sides.map(firstFold);
    if (!a || !b) continue;
    const [one, other] = [a, b].map(({ corners }) => outline.edge(corners.slice(1)));
    return wrong({
      type: 'orientation',
      message: `the corners of ${outline.name(a.cell)} are out of order: it turns one way about its middle ${one}, and the other way ${other}`,
      tight: outline.indices(outline.cells[a.cell]).map((i) => i + 1),
    });
  }
  return undefined;
}
