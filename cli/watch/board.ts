// What a watched command and its watcher both see.

const MOST_COUNTS = 3;

export type Notice = { counting: string } | { listens: NodeJS.Signals };

export class Board {
  /** In the order in which they began. */
  readonly counts: Float64Array;
  /** When the command last wrote to the terminal. */
  private readonly written: Float64Array;
  /** Whether a line of progress stands there. */
  private readonly drawn: Int32Array;

  constructor(readonly buffer = new SharedArrayBuffer(8 * (MOST_COUNTS + 2))) {
    this.counts = new Float64Array(buffer, 0, MOST_COUNTS);
    this.written = new Float64Array(buffer, 8 * MOST_COUNTS, 1);
    this.drawn = new Int32Array(buffer, 8 * (MOST_COUNTS + 1), 1);
  }

  /** Returns whether there is a line to wipe first. */
  claimTerminal(): boolean {
    this.written[0] = Date.now();
    return Atomics.exchange(this.drawn, 0, 0) === 1;
  }

  /** Returns false if the command has written within so many milliseconds. */
  claimLine(quiet: number): boolean {
    if (Date.now() - this.written[0] < quiet) return false;
    Atomics.store(this.drawn, 0, 1);
    return true;
  }
}

export const WIPE = '\r\x1b[K';
