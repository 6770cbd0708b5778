// Runs reverse search, beneath-beyond and double description by turns, and takes the answer of the
// first to finish.
//
// Each guesses from its progress what it still needs, and most turns go to the one that needs least.
// The guesses can be far off, so the others keep a small share. No choice is final until memory
// forces one.
import type { IntegerRow } from '../../../core/arithmetic/integer-row.js';
import type { PointedCone } from '../../../core/polyhedra/reduction.js';
import { Counters, type Work } from '../../../core/work.js';
import { beneathBeyond } from '../beneath-beyond/index.js';
import { COST } from '../costs.js';
import { type Contender, Cutting, Incremental, Pivoting } from './contenders.js';

/** Up to this size, no triangulation is much larger than the input. */
const LOW_SIZE = 4;
/** Beneath-beyond has this cost to itself, which is all that most inputs need. */
const HEAD_START = 2e6;
const WORTH_SPLITTING = 1e8;
/** A turn is this share of all the cost so far. */
const TURN = 1 / 16;

/**
 * The method that has finished. Reverse search, which need not hold its rows and can use more
 * threads, also wins by leading once it holds many, or once it is worth splitting.
 */
export function race(cone: PointedCone, work: Work, threads = 1): Contender {
  const incremental = new Incremental(cone, work);
  const cutting = new Cutting(cone, work, incremental);
  const pivoting = new Pivoting(cone, work, incremental);
  // Double description tends to guess low and beneath-beyond high, so a narrow lead counts for little.
  const hedge = (): number =>
    incremental.remaining < 2 * cutting.remaining ? cutting.cost / 2 : 0;
  // Each gets at least its share of the cost, and early on a trial besides.
  const dues: [Contender, (total: number) => number][] = [
    [incremental, (total) => Math.max(total / 24, hedge())],
    [cutting, (total) => total / 16 + Math.min(total / 3, 12 * HEAD_START)],
    [pivoting, (total) => total / 32 + Math.min(total / 6, 3 * HEAD_START)],
  ];
  // Threads also share the printing, which for long numbers is a good part of the whole.
  const printing = (): number =>
    threads > 1 && incremental.isWide ? incremental.simplices * cone.size * COST.printedEntry : 0;
  const timeLeft = (one: Contender): number =>
    (one.remaining + printing()) / (one === pivoting ? threads : 1);
  for (let total = 0; ; ) {
    const [starved] = dues.find(([one, due]) => !one.isFull && one.cost < due(total)) ?? [];
    const field = incremental.isFull ? [cutting, pivoting] : [incremental, cutting, pivoting];
    const next = starved ?? field.reduce((a, b) => (timeLeft(b) < timeLeft(a) ? b : a));
    const isRipe = pivoting.isFull || (threads > 1 && pivoting.cost > WORTH_SPLITTING);
    if (next === pivoting && !starved && isRipe) return next;
    const before = next.cost;
    const turn = Math.max(HEAD_START, TURN * total) / (starved ? 8 : 1);
    if (next.advance(before + turn)) return next;
    total += next.cost - before;
  }
}

export function auto(cone: PointedCone, work: Work): Iterable<IntegerRow> {
  return cone.size <= LOW_SIZE ? beneathBeyond(cone, work) : race(cone, work).rows();
}

/** The facets, unless reverse search on so many threads is as good: sooner, or done in a moment too. */
export function autoUnlessSplit(
  cone: PointedCone,
  work: Work,
  threads: number,
): Iterable<IntegerRow> | undefined {
  const trial = new Counters();
  const winner = race(cone, trial, threads);
  if (winner instanceof Pivoting) return undefined;
  if (
    winner instanceof Incremental &&
    new Pivoting(cone, trial, winner).remaining < WORTH_SPLITTING
  )
    return undefined;
  for (const [name, total] of Object.entries(trial.totals)) work.count(name, total);
  return winner.rows();
}
