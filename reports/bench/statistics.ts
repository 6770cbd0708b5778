export { geometricMean, mean, median } from '../../suites/bench/statistics.js';

/** With three significant digits, or whole from a thousand up. */
export function figure(value: number): string {
  return value.toLocaleString(
    'en',
    value >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}

export function duration(milliseconds: number): string {
  return milliseconds >= 999.5 ? `${figure(milliseconds / 1000)} s` : `${figure(milliseconds)} ms`;
}

/** A ratio, with two significant digits. */
export function times(ratio: number): string {
  return figure(Number(ratio.toPrecision(2)));
}
