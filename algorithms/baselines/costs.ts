// What the steps of the hull methods take, in rough nanoseconds. `auto` shares its time by these
// rather than by a clock, so that its answers and counts are the same on every machine.
export const COST = {
  /** Reverse search: a basis, and each entry of its tableau. */
  basis: 400,
  firstBasisEntry: 200,
  tableauEntry: 2.5,
  /** Beneath-beyond: each corner of a new simplex, and each entry of its normal or of a height. */
  corner: 100,
  normalEntry: 10,
  heightEntry: 2,
  /** Double description: each entry of a new ray or of a product, and each word of a set. */
  sortedEntry: 300,
  rayEntry: 60,
  productEntry: 1.5,
  word: 2,
  /** Any method: reducing and printing a long number of the answer. */
  printedEntry: 700,
} as const;

/** Of a product and a sum in `bigint`, for numbers of about this size. It may have overflowed to NaN. */
export function wideCost(magnitude: number): number {
  const size = Math.abs(magnitude);
  return 50 + (size < Infinity ? Math.log2(size + 1) : 1024) / 4;
}
