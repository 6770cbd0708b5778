import { isatty } from 'node:tty';
import { oneLine } from '../reports/escape.js';
import { write } from './output.js';

const BAR = 24;

/** On a terminal, a bar with the time left. Elsewhere, a plain line for each new step. */
export class Progress {
  private readonly live = isatty(2) && process.env.TERM !== 'dumb';
  private readonly started = performance.now();
  private drawn = 0;
  private step = '';
  /** What was done before we began, in a run that is resumed. */
  private head: number | undefined;

  /** `share` is the part of the whole that is done. */
  update(step: string, share: number): void {
    const now = performance.now();
    const isNew = step !== this.step;
    this.step = step;
    this.head ??= share;
    if (!this.live) {
      if (isNew) write(2, `[${String(Math.round(100 * share)).padStart(3)}%] ${oneLine(step)}\n`);
    } else if (isNew || now - this.drawn > 100) {
      this.drawn = now;
      const bar = '#'.repeat(Math.round(BAR * Math.min(share, 1))).padEnd(BAR, '-');
      const done = share - this.head;
      const seconds = Math.ceil(((now - this.started) * (1 - share)) / done / 1000);
      const left = done > 0.02 ? ` ${duration(Math.max(0, seconds))} left` : '';
      write(
        2,
        `\r\x1b[K${`[${bar}]${left}  ${oneLine(step)}`.slice(0, (process.stderr.columns || 80) - 1)}`,
      );
    }
  }

  clear(): void {
    if (this.live) write(2, '\r\x1b[K');
  }
}

function duration(seconds: number): string {
  return seconds < 90 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}
