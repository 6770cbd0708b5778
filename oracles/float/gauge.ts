import { type Accuracy, accuracyText, type Verdict, type Witness } from '../../core/verdict.js';
import type { Frame } from './frame.js';

type Measure = Accuracy['measure'];

/** An error, and the place that has it. */
export interface Reading {
  error: number;
  witness(): Witness;
}

/** Something that may be off. */
export interface Suspect {
  /** Proven to be no less than its error, and cheap. */
  bound: number;
  read(): Reading;
}

/** Errors have a relative error far below this. One so near to the allowance decides nothing. */
const MARGIN = 2 ** -40;
/** Readings that are taken only to sharpen the figure, when the verdict is already known. */
const SHARPENINGS = 8;

/** Holds errors against the allowance, and keeps the largest of each measure. */
export class Gauge {
  private readonly largest: Record<Measure, number> = { distance: 0, angle: 0 };

  constructor(private readonly frame: Frame) {}

  /** A wrong verdict if one of the suspects is beyond the allowance. */
  hold(measure: Measure, suspects: readonly Suspect[]): Verdict | undefined {
    const allowed = this.frame.allowed[measure];
    // A bound of a few roundings is as good as a reading.
    const floor = this.frame.rounding[measure] / 4;
    let [worst, spare]: [Reading | undefined, number] = [undefined, SHARPENINGS];
    for (const { bound, read } of suspects.toSorted((a, b) => b.bound - a.bound || 0)) {
      const known = Math.max(this.largest[measure], worst?.error ?? 0);
      const decides = known <= allowed * (1 + MARGIN) && !(bound < allowed * (1 - MARGIN));
      if (!decides && (bound <= Math.max(known, floor) || spare-- <= 0)) {
        this.largest[measure] = Math.max(known, bound);
        break;
      }
      const reading = read();
      if (!(reading.error <= (worst?.error ?? 0))) worst = reading;
    }
    if (worst && !(worst.error <= allowed * (1 + MARGIN))) return this.wrong(measure, worst);
    this.largest[measure] = Math.max(this.largest[measure], worst?.error ?? 0);
    return undefined;
  }

  private wrong(measure: Measure, { error, witness }: Reading): Verdict {
    const allowed = this.frame.allowed[measure];
    const accuracy = { error: Math.min(error, Number.MAX_VALUE), allowed, measure };
    const { message, ...rest } = witness();
    const whole = `${message}. The error is ${accuracyText(accuracy)}`;
    return { status: 'wrong', witness: { ...rest, message: whole }, ...accuracy };
  }

  /** The largest distance so far. */
  get distance(): number {
    return this.largest.distance;
  }

  /** Whether the errors so far are no more than plain rounding. */
  get isRounding(): boolean {
    const { rounding } = this.frame;
    return this.largest.distance <= rounding.distance && this.largest.angle <= rounding.angle;
  }

  /** For an answer in which nothing was beyond the allowance. */
  verdict(needless?: Witness): Verdict {
    const { allowed } = this.frame;
    const share = (measure: Measure): number => this.largest[measure] / allowed[measure];
    const measure = share('angle') > share('distance') ? 'angle' : 'distance';
    // Only the exact oracle can show that there is no error at all.
    const error = Math.max(this.largest[measure], Number.MIN_VALUE);
    const accuracy = { error, allowed: allowed[measure], measure } as const;
    if (!(share(measure) < 1 - MARGIN)) {
      return {
        status: 'inconclusive',
        reason: `too close to call: it is off by ${accuracyText(accuracy)}`,
      };
    }
    return needless
      ? { status: 'redundant', witness: needless, ...accuracy }
      : { status: 'pass', ...accuracy };
  }
}

/** For an error that is known already. */
export function settled(error: number, witness: () => Witness): Suspect {
  return { bound: error, read: () => ({ error, witness }) };
}
