// Ends the waiting for jobs when a run is interrupted, is out of time, or cannot go on.
import { KilledError, NoRoomError } from '../../core/errors.js';

/** A timer that is set for longer goes off at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export class Brake {
  /** Why it is on. An error is one that says nothing about the code under test. */
  cause: 'signal' | 'time' | Error | undefined;
  private readonly waiting = new Set<() => void>();
  private readonly timer: NodeJS.Timeout | undefined;
  private readonly onAbort = (): void => this.apply('signal');

  /** `end` is a moment, in milliseconds since 1970. */
  constructor(
    private readonly signal: AbortSignal | undefined,
    end = Infinity,
  ) {
    if (signal?.aborted) this.onAbort();
    signal?.addEventListener('abort', this.onAbort);
    const wait = end - Date.now();
    if (wait < LONGEST_TIMER_MS) this.timer = setTimeout(() => this.apply('time'), wait);
  }

  /** Undefined as soon as the brake is on, unless the result is there already. */
  race<T>(work: Promise<T>): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => resolve(undefined);
      work
        .then(resolve, (error) => {
          if (error instanceof KilledError || error instanceof NoRoomError) this.apply(error);
          else reject(error);
        })
        .finally(() => this.waiting.delete(giveUp));
      if (this.cause) setImmediate(giveUp);
      else this.waiting.add(giveUp);
    });
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.signal?.removeEventListener('abort', this.onAbort);
  }

  private apply(cause: Brake['cause']): void {
    this.cause ??= cause;
    for (const giveUp of this.waiting) giveUp();
  }
}
