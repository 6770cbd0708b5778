// From times to what may be claimed of them. The run, its reports and `compare` all go by this file.

/** Milliseconds. A shorter time says more of the timer and the compiler than of the code. */
export const FLOOR = 1;
/** A ratio is claimed only if its whole interval lies beyond this factor. */
export const MARGIN = 1.1;
/** Of the intervals that are shown, and of those that a claim rests on. */
export const CONFIDENCE = { shown: 0.95, claimed: 0.99 } as const;
export const LEAST_SIZES = 4;
/** Assumed of a time from a single process. Two such times differ from a factor of 1.5 on. */
const LONE_ERROR = 0.085;
/** The distance between the quartiles of a normal distribution, in standard deviations. */
const QUARTILES_APART = 1.349;

export type Interval = [low: number, high: number];

/** The logarithm of a time or of a ratio, with its standard error and degrees of freedom. */
export interface Estimate {
  centre: number;
  error: number;
  freedom: number;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, x) => total + x, 0);
}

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
  return sum(values) / values.length;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}

const criticalValues = new Map<string, number>();

/**
 * The t that Student's distribution stays within with this probability. With t = sqrt(freedom) tan(a),
 * the density of the angle a is in proportion to cos(a)^(freedom - 1).
 */
export function student(confidence: number, degrees: number): number {
  const freedom = Math.min(Math.floor(10 * degrees + 1e-6) / 10, 1000);
  const key = `${confidence} ${freedom}`;
  const known = criticalValues.get(key);
  if (known) return known;
  const steps = 2000;
  const width = Math.PI / 2 / steps;
  const slices = Array.from(
    { length: steps },
    (_, i) => Math.cos((i + 0.5) * width) ** (freedom - 1),
  );
  let [i, left] = [0, confidence * sum(slices)];
  while (left > slices[i]) left -= slices[i++];
  const t = Math.sqrt(freedom) * Math.tan((i + left / slices[i]) * width);
  criticalValues.set(key, t);
  return t;
}

/** From one time for each process. Only where there is one process do its `samples` count. */
export function estimateOf(times: readonly number[], samples: readonly number[] = times): Estimate {
  const logs = times.map(Math.log);
  const [centre, freedom] = [mean(logs), logs.length - 1];
  if (freedom > 0) {
    const variance = sum(logs.map((x) => (x - centre) ** 2)) / freedom;
    return { centre, error: Math.sqrt(variance / logs.length), freedom };
  }
  const spread = Math.log(quantile(samples, 0.75) / quantile(samples, 0.25)) / QUARTILES_APART;
  return { centre, error: Math.max(LONE_ERROR, spread || 0), freedom: Infinity };
}

/** A weighted sum of independent estimates, with the freedom of Welch and Satterthwaite. */
export function combined(parts: readonly Estimate[], weights: readonly number[]): Estimate {
  const variances = parts.map(({ error }, i) => (weights[i] * error) ** 2);
  const doubt = sum(variances.map((variance, i) => variance ** 2 / parts[i].freedom));
  return {
    centre: sum(parts.map(({ centre }, i) => weights[i] * centre)),
    error: Math.sqrt(sum(variances)),
    freedom: doubt > 0 ? sum(variances) ** 2 / doubt : Infinity,
  };
}

export function ratioOf(time: Estimate, to: Estimate): Estimate {
  return combined([time, to], [1, -1]);
}

/** The true value is within this factor of the estimated one. */
export function reach({ error, freedom }: Estimate, confidence: number = CONFIDENCE.shown): number {
  return Math.exp(student(confidence, freedom) * error);
}

export function intervalOf(estimate: Estimate, confidence?: number): Interval {
  const [value, factor] = [Math.exp(estimate.centre), reach(estimate, confidence)];
  return [value / factor, value * factor];
}

/** The one rule for rankings and regressions. `noise` is how far one code differed from itself. */
export function isSlower(ratio: Estimate, noise: number): boolean {
  return ratio.centre > Math.log(noise) && intervalOf(ratio, CONFIDENCE.claimed)[0] > MARGIN;
}

export interface Exponent {
  value: number;
  interval: Interval;
}

/**
 * The slope of the least-squares line through the logarithms, if there are enough sizes. Its interval
 * comes from the residuals, or from the errors of the times where those give a wider one.
 */
export function fittedExponent(
  points: readonly { size: number; time: Estimate }[],
): Exponent | undefined {
  if (new Set(points.map(({ size }) => size)).size < LEAST_SIZES) return undefined;
  const times = points.map(({ time }) => time);
  const [x0, y0] = [
    mean(points.map(({ size }) => Math.log(size))),
    mean(times.map(({ centre }) => centre)),
  ];
  const xs = points.map(({ size }) => Math.log(size) - x0);
  const span = sum(xs.map((x) => x * x));
  const slope = combined(
    times,
    xs.map((x) => x / span),
  );
  const [value, freedom] = [slope.centre, points.length - 2];
  const misfit = sum(times.map(({ centre }, i) => (centre - y0 - value * xs[i]) ** 2)) / freedom;
  const half = Math.max(
    student(CONFIDENCE.shown, freedom) * Math.sqrt(misfit / span),
    student(CONFIDENCE.shown, slope.freedom) * slope.error,
  );
  return { value, interval: [value - half, value + half] };
}

export function exponentText({ value, interval: [low, high] }: Exponent): string {
  return `${value.toFixed(2)} \u00b1 ${((high - low) / 2).toFixed(2)}`;
}
