/** A time that is this share of the best so far, or less, shows the compiler still at work. */
const GAIN = 0.9;
/** Fewer calls show no trend, and any of them may be held up by the compiler. */
const LEAST_CALLS = 4;
/** Milliseconds. Slower code gets by with fewer calls and samples. */
export const SLOW = 300;

/** Follows the times of a warm-up. It never ends early: compiling has pauses that look like its end. */
export class Trend {
  /** Milliseconds, with the work around the clock. */
  private spent = 0;
  best = Infinity;
  private lastGain = 0;
  private calls = 0;

  add(time: number, round: number): void {
    this.spent += round;
    this.calls++;
    if (time > GAIN * this.best) return;
    if (this.best < Infinity) this.lastGain = this.spent;
    this.best = time;
  }

  /** Whether the last third has brought a gain. */
  get isFalling(): boolean {
    return this.spent < 1.5 * this.lastGain;
  }

  /** Times that are still falling get up to twice as long. */
  isOver(milliseconds: number): boolean {
    if (this.calls < LEAST_CALLS && this.best < SLOW) return false;
    return this.spent >= (this.isFalling ? 2 : 1) * milliseconds;
  }
}
