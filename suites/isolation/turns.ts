// The clock behind a time limit. While hullcheck is busy, say with the proof for another process's
// answer, it neither feeds a process nor reads from it, and that wait is not the process's fault.

const TURN_MS = 100;
/** A turn that comes later than this was held up. It counts for little, so the end still comes. */
const MOST_DELAY_MS = 50;
const HELD_UP_TURN_MS = 10;

/** Calls `look` ten times a second, and last when the time is used up. The result stops it. */
export function everyTurn(milliseconds: number, look: (isLast: boolean) => void): () => void {
  let [left, counted] = [milliseconds, performance.now()];
  let timer: NodeJS.Timeout | undefined;
  let immediate: NodeJS.Immediate | undefined;

  function wait(): void {
    const step = Math.max(1, Math.min(left, TURN_MS));
    const due = performance.now() + step;
    timer = setTimeout(() => {
      // What has arrived in the meantime is read first.
      immediate = setImmediate(turn, due);
    }, step);
  }

  function turn(due: number): void {
    const now = performance.now();
    left -= now - due > MOST_DELAY_MS ? HELD_UP_TURN_MS : now - counted;
    counted = now;
    look(left <= 0);
    if (left > 0) wait();
  }

  wait();
  return () => {
    clearTimeout(timer);
    clearImmediate(immediate);
  };
}
