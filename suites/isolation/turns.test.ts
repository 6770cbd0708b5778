import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { everyTurn } from './turns.js';

/** Time that passed while no timer could run. */
let heldUp = 0;
let looks = [];

beforeEach(() => {
  vi.useFakeTimers({
    toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'clearImmediate', 'Date'],
  });
  vi.spyOn(performance, 'now').mockImplementation(() => Date.now() + heldUp);
  [heldUp, looks] = [0, []];
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const start = (milliseconds) => everyTurn(milliseconds, (isLast) => looks.push(isLast));

test('the last turn comes when the time is used up', () => {
  start(250);
  vi.advanceTimersByTime(249);
  expect(looks).toEqual([false, false]);
  vi.advanceTimersByTime(1000);
  expect(looks).toEqual([false, false, true]);
});

test('time in which hullcheck is held up does not use up the limit', () => {
  start(250);
  heldUp += 60_000;
  vi.advanceTimersByTime(300);
  expect(looks).not.toContain(true);
  vi.advanceTimersByTime(100);
  expect(looks).toContain(true);
});

test('the end comes even if every turn is held up', () => {
  start(250);
  for (let turn = 0; turn < 100; turn++) {
    heldUp += 500;
    vi.advanceTimersToNextTimer();
  }
  expect(looks.at(-1)).toBe(true);
});

test('a stopped clock takes no more turns', () => {
  const stop = start(250);
  vi.advanceTimersByTime(150);
  stop();
  vi.advanceTimersByTime(1000);
  expect(looks).toEqual([false]);
});
