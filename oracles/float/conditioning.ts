// Whether floating point can fairly be expected to get a case right. Doubles are used here: this
// decides only whether a failure counts by default, never whether an answer is right.
import { homogenise } from '../../core/cone.js';
import { rank } from '../../core/linear-algebra.js';
import { ratio, toDouble } from '../../core/numbers.js';
import { type Representation, type Row, represent, splitRows } from '../../core/representation.js';
import { someFacet } from '../../core/rotation.js';
import { dot, unit, type Vector } from '../../core/vectors.js';
import { cosine, direction, Frame, orthogonalPart } from './frame.js';

/** The least angle between a row and a hyperplane that it is not exactly on. */
const LEAST_GAP = 1e-4;
/** Rows mix a constant with coordinates, so for them the absolute size matters too. */
const [SMALLEST, LARGEST] = [2 ** -10, 2 ** 10];
/** Beyond this, determinants of up to ten rows overflow or underflow. */
const WIDEST_SCALE = 2 ** 100;

/** Nothing is nearly, but not exactly, incident or dependent, whatever the size of the whole. */
export function wellConditionedShape(input: Representation, truth: Representation): boolean {
  const frame = new Frame(input, truth);
  const scale = toDouble(frame.scale);
  if (scale > WIDEST_SCALE || scale < 1 / WIDEST_SCALE) return false;
  const rows = input.rows.map((row) => frame.scaled(input.kind, row));
  if (input.kind === 'H') rows.push(unit(input.dimension + 1, 0));
  const directions = rows.map(direction);
  const clear = splitRows(truth).plain.every((row) => {
    const normal = orthogonalPart(frame.scaled(truth.kind, row), frame.linear);
    const along = direction(normal);
    return rows.every(
      (v, i) => Math.abs(cosine(directions[i], along)) >= LEAST_GAP || dot(v, normal) === 0n,
    );
  });
  return clear && clearRank(rows, LEAST_GAP) === rank(rows);
}

export function wellConditionedForRows(input: Representation, truth: Representation): boolean {
  const sizes = [...input.rows.flat(), new Frame(input, truth).scale].map((x) => toDouble(x.abs()));
  if (sizes.some((size) => size !== 0 && (size < SMALLEST || size > LARGEST))) return false;
  return input.kind === 'H' && truth.rows.length === 0
    ? clearlyEmpty(input)
    : wellConditionedShape(input, truth);
}

/** How many of the vectors stand out from the span of the others by at least `gap`. */
export function clearRank(vectors: readonly Vector[], gap: number): number {
  let rests = vectors.map(direction);
  for (let found = 0; ; found++) {
    const longest = rests.reduce((u, v) => (cosine(v, v) > cosine(u, u) ? v : u), []);
    const square = cosine(longest, longest);
    if (square < Math.max(gap, 1e-13) ** 2) return found;
    rests = rests.map((v) => v.map((x, i) => x - (cosine(v, longest) / square) * longest[i]));
  }
}

/** Still empty after every constraint has been loosened a little. */
function clearlyEmpty(input: Representation): boolean {
  const { plain, linear } = splitRows(input);
  const loosened = (row: Row): Row =>
    row.with(
      0,
      row.reduce((b, x) => b.add(x.abs().mul(ratio(1n, BigInt(1 / LEAST_GAP)))), row[0]),
    );
  const halves = linear.flatMap((row) => [row, row.map((x) => x.neg())]);
  const system = homogenise(represent('H', input.dimension, [...plain, ...halves].map(loosened)));
  return someFacet(system, unit(system.size, 0)) === undefined;
}
