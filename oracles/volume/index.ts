// Judges a volume. The error of a rounded one is a distance: how far the boundary must move, in or
// out, for the polytope to have that volume.
import type Fraction from 'fraction.js';
import {
  formatNumber,
  fromDouble,
  parseNumber,
  toDouble,
  ZERO,
} from '../../core/arithmetic/numbers.js';
import { type Representation, represent } from '../../core/polyhedra/representation.js';
import {
  accuracyText,
  PASS,
  roughly,
  type Verdict,
  type Witness,
  wrong,
} from '../../core/verdict.js';
import { type Precision, type Reference, solidOf } from '../float/index.js';
import type { Solid } from '../float/solid.js';
import { type Change, gain, loss } from './bounds.js';
import { type Measures, measure } from './measure.js';

/** Gives the proven other representation. */
type Hull = (input: Representation) => Representation;

const EXACT: Precision = { tolerance: 0, roundoff: 0 };
/** A facet is moved with a relative error far below this. */
const MARGIN = 2 ** -40;

/** The reference is bounded. */
export function provenVolume(reference: Reference): Fraction {
  const solid = solidOf(reference, EXACT);
  return (solid && measure(solid, Infinity)?.volume) ?? ZERO;
}

export function judgeVolume(
  reference: Reference,
  answer: Fraction,
  { precision, budget }: { precision?: Precision; budget: number },
  hull: Hull,
): Verdict {
  const solid = solidOf(reference, precision ?? EXACT);
  const measures = solid ? measure(solid, budget) : { volume: ZERO, surface: ZERO };
  if (!measures)
    return { status: 'inconclusive', reason: `the volume was not found in ${budget} steps` };
  const isExact = answer.equals(measures.volume);
  const witness = (): Witness => mismatch(measures.volume, answer, solid);
  if (!precision || !solid) return isExact ? PASS : wrong(witness());
  const { isMeasurable, allowed } = solid.frame;
  if (isExact) {
    const distance = isMeasurable ? allowed.distance : 0;
    return { status: 'pass', error: 0, allowed: distance, measure: 'distance' };
  }
  if (isMeasurable) return judgeRounded(solid, measures, answer, hull, witness());
  const reason =
    'the answer is not exact, and the points are too large or too small to measure its error';
  return { status: 'inconclusive', reason };
}

function judgeRounded(
  solid: Solid,
  measures: Measures,
  answer: Fraction,
  hull: Hull,
  { type, message }: Witness,
): Verdict {
  const { volume } = measures;
  const allowed = solid.frame.allowed.distance;
  // No body has a negative volume. What is below 0 is held to the same limit as an excess.
  const isNegative = answer.lt(ZERO);
  const excess = isNegative ? answer.neg() : answer.sub(volume);
  const deficit = isNegative ? volume : volume.sub(answer);
  const gaps: [Fraction, Change][] = [];
  if (excess.gt(ZERO)) gaps.push([excess, gain(measures, solid.vertices)]);
  if (deficit.gt(ZERO)) gaps.push([deficit, loss(measures, solid.input.dimension)]);
  const coveredBy = (bound: keyof Change) => (distance: number) =>
    gaps.every(([gap, change]) => change[bound](fromDouble(distance)).gte(gap));
  const [surely, perhaps] = [coveredBy('atLeast'), coveredBy('atMost')];
  const accuracy = (error: number) => ({ error, allowed, measure: 'distance' }) as const;
  const passing = (error: number): Verdict => ({ status: 'pass', ...accuracy(error) });
  const failing = (error: number): Verdict => {
    const how = `The error, as the distance that the boundary must move, is ${accuracyText(accuracy(error))}`;
    return {
      status: 'wrong',
      witness: { type, message: `${message}. ${how}` },
      ...accuracy(error),
    };
  };
  if (surely(allowed)) return passing(threshold(surely, Number.MIN_VALUE, allowed)[1]);
  if (!perhaps(allowed)) return failing(threshold(perhaps, allowed, Number.MAX_VALUE)[0]);

  // The bounds part on thin shapes. What is left of those after shrinking can be measured itself.
  if (deficit.gt(ZERO)) {
    const [near, far] = [allowed * (1 - MARGIN), allowed * (1 + MARGIN)];
    const losesEnough = (distance: number): boolean =>
      volume.sub(innerVolume(solid, distance, hull)).gte(deficit);
    const isCovered = !isNegative || gaps[0][1].atLeast(fromDouble(near)).gte(excess);
    if (isCovered && losesEnough(near)) return passing(allowed);
    if (!losesEnough(far)) return failing(allowed * (1 + MARGIN / 2));
  }
  const reason = `too close to call: ${message}, and that is about what moving the boundary by the allowed ${roughly(allowed)} does`;
  return { status: 'inconclusive', reason };
}

/** Of the polytope with each facet moved inwards. */
function innerVolume({ facets, input: { dimension } }: Solid, by: number, hull: Hull): Fraction {
  const input = represent(
    'H',
    dimension,
    facets.map((facet) => facet.pushed(-by)),
  );
  return provenVolume({ input, truth: hull(input) });
}

/** Narrows down, to four digits, the distance from which on a test holds. */
function threshold(holds: (distance: number) => boolean, from: number, to: number): number[] {
  let [low, high] = [from, to];
  for (let step = 0; step < 24; step++) {
    const middle = Math.sqrt(low) * Math.sqrt(high);
    if (middle <= low || middle >= high) break;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return [low, high];
}

function mismatch(volume: Fraction, answer: Fraction, solid: Solid | undefined): Witness {
  const why = !solid ? 'the set is empty, so ' : volume.n === 0n ? 'the input is flat, so ' : '';
  const near = toDouble(volume) === toDouble(answer);
  const [right, given] = [spelled(volume, near), spelled(answer, near)];
  const factor = volume.n === 0n ? 0 : toDouble(answer.div(volume));
  const isTelling = factor > 0 && Number.isFinite(factor) && Math.abs(factor - 1) > 0.005;
  const times = isTelling ? `, which is ${roughly(factor)} times that` : '';
  return {
    type: 'volume',
    message: `${why}the volume is ${right}, but the answer is ${given}${times}`,
  };
}

/** A long fraction is given as a decimal, unless that would hide the difference. */
function spelled(x: Fraction, inFull: boolean): string {
  const [text, double] = [formatNumber(x), toDouble(x)];
  if (text.length <= 16 || !Number.isFinite(double) || double === 0) return text;
  if (parseNumber(String(double)).equals(x)) return String(double);
  return inFull ? text : `${fromDouble(double).equals(x) ? '' : 'about '}${double}`;
}
