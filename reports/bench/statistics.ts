export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const place = share * (sorted.length - 1);
  const below = Math.floor(place);
  return sorted[below] + (place - below) * (sorted[Math.ceil(place)] - sorted[below]);
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

export function mean(values: readonly number[]): number {
  return values.reduce((total, x) => total + x, 0) / values.length;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}

/** The slope of the least-squares line through the logarithms. It needs two different sizes. */
export function fittedExponent(points: readonly { x: number; y: number }[]): number | undefined {
  const [xs, ys] = [points.map(({ x }) => Math.log(x)), points.map(({ y }) => Math.log(y))];
  const [x0, y0] = [mean(xs), mean(ys)];
  if (new Set(xs).size < 2) return undefined;
  return mean(xs.map((x, i) => (x - x0) * (ys[i] - y0))) / mean(xs.map((x) => (x - x0) ** 2));
}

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
