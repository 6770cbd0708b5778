// The ways in which a claim is put to the cells of a run.
import { hitLimit } from '../../../core/verdict.js';
import type { Subject } from '../../../tasks/facts/subject.js';
import type { Cell, Measurements, Plot, Result } from '../../bench-record.js';
import type { PlannedInstance } from '../instances.js';
import {
  exponentText,
  fittedExponent,
  intervalOf,
  LEAST_SIZES,
  ratioOf,
  reach,
} from '../statistics.js';
import { isTimed, type Time, type TimedCell, Times } from '../times.js';

/** One competitor's proven answer on one instance. */
export interface Sample {
  sweep: string;
  label: string;
  subject: Subject;
  rows: number;
  dimension: number;
  output: number;
  counters: Record<string, number>;
  time: Time;
}

/** A number that is read off a sample, and how a report calls it. */
export type Quantity = [name: string, of: (sample: Sample) => number];

/** A competitor's samples on some instances, from the smallest up. */
export interface Track {
  name: string;
  samples: Sample[];
  /** The first instance on which it ran into a limit. */
  stoppedAt?: string;
}

/** Caches and longer numbers add to any bound on steps, so an exponent may be this much above it. */
export const TOLERANCE = 0.25;

export function counter(name: string): Quantity {
  return [name, ({ counters }) => counters[name]];
}

function shown(value: number): string {
  return value.toLocaleString(
    'en',
    value < 100 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 0 },
  );
}

function undecided(evidence: string): Result {
  return { outcome: 'undecided', evidence };
}

/** Of a track over several sweeps, the last is drawn. */
function plotOf(up: string, lines: [string, Track, (sample: Sample) => number][]): Plot {
  const series = lines.map(([name, { samples }, of]) => ({
    name,
    points: samples
      .filter(({ sweep }) => sweep === samples.at(-1)?.sweep)
      .map((sample) => ({ x: sample.rows + sample.output, y: of(sample) }))
      .filter(({ y }) => y > 0),
  }));
  return { across: 'input rows + output size', up, series };
}

function timePlot(tracks: Track[], [across, size]: Quantity): Plot {
  const series = tracks.map(({ name, samples }) => ({
    name,
    points: samples.map((sample) => {
      const { net, isShort, estimate } = sample.time;
      return {
        x: size(sample),
        y: net,
        ...(isShort ? { isHollow: true } : { within: reach(estimate) }),
      };
    }),
  }));
  return { across, up: 'milliseconds', series };
}

function related(
  track: Track,
  [name, value]: Quantity,
  [words, holds]: [string, (a: number, b: number) => boolean],
  [bound, limit]: Quantity,
): Result {
  const { samples } = track;
  if (samples.length === 0 || samples.some((one) => !Number.isFinite(value(one) + limit(one))))
    return undecided(`${track.name} has no count of ${name} to hold against ${bound}`);
  const broken = samples.find((one) => !holds(value(one), limit(one)));
  const cited = broken ?? samples[samples.length - 1];
  const figures = `${[...new Set([value(cited), limit(cited)])].map(shown).join(' against ')} on ${cited.label}`;
  const scope = samples.length > 1 ? ` on all ${samples.length} instances` : '';
  return {
    outcome: broken ? 'failed' : 'held',
    evidence: broken
      ? `not ${name} ${words} ${bound}: ${figures}`
      : `${name} ${words} ${bound}${scope}: ${figures}`,
    plot: plotOf('count', [
      [name, track, value],
      [bound, track, limit],
    ]),
  };
}

export function atMost(track: Track, value: Quantity, bound: Quantity): Result {
  return related(track, value, ['\u2264', (a, b) => a <= b], bound);
}

export function exactly(track: Track, value: Quantity, bound: Quantity): Result {
  return related(track, value, ['=', (a, b) => a === b], bound);
}

/** Holds if the whole interval of the exponent is below the bound, and fails if it is above. */
export function growsAtMost(track: Track, size: Quantity, power = 1): Result {
  const telling = track.samples.filter(({ time }) => !time.isShort);
  const exponent = fittedExponent(
    telling.map((one) => ({ size: size[1](one), time: one.time.estimate })),
  );
  if (!exponent)
    return undecided(`${track.name} has fewer than ${LEAST_SIZES} times above the floor`);
  const [low, high] = exponent.interval;
  return {
    outcome: high <= power + TOLERANCE ? 'held' : low > power + TOLERANCE ? 'failed' : 'undecided',
    evidence: `the time grows like ${size[0]} to the power ${exponentText(exponent)}, where ${power} is claimed`,
    plot: timePlot([track], size),
  };
}

/** Their samples on the largest instance that both have answered. */
function lastShared(own: Track, rival: Track): [Sample, Sample] | undefined {
  return own.samples
    .flatMap((a) =>
      rival.samples.filter((b) => b.label === a.label).map((b): [Sample, Sample] => [a, b]),
    )
    .at(-1);
}

/** Of a comparison that would hold or fail, but for a limit that its winner alone ran into. */
function unlessStopped(result: Result, own: Track, rival: Track): Result {
  const [winner, loser] = result.outcome === 'held' ? [own, rival] : [rival, own];
  return winner.stoppedAt && winner.samples.length < loser.samples.length
    ? {
        ...result,
        outcome: 'undecided',
        evidence: `${result.evidence}, but ${winner.name} ran into a limit on ${winner.stoppedAt}`,
      }
    : result;
}

export function doesLess(own: Track, steps: Quantity, rival: Track, rivalSteps: Quantity): Result {
  const pair = lastShared(own, rival);
  const [a, b] = pair ? [steps[1](pair[0]), rivalSteps[1](pair[1])] : [Number.NaN, Number.NaN];
  if (!pair || !Number.isFinite(a + b))
    return undecided(`${own.name} and ${rival.name} have no counts on one instance`);
  const result: Result = {
    outcome: a < b ? 'held' : 'failed',
    evidence: `${shown(a)} ${steps[0]} against ${shown(b)} ${rivalSteps[0]} of ${rival.name} on ${pair[0].label}`,
    plot: plotOf(`${steps[0]}, against ${rivalSteps[0]}`, [
      [own.name, own, steps[1]],
      [rival.name, rival, rivalSteps[1]],
    ]),
  };
  return unlessStopped(result, own, rival);
}

/** Fails if any part fails, and holds if all do. */
export function allOf(...parts: Result[]): Result {
  const outcome = (['failed', 'undecided'] as const).find((bad) =>
    parts.some((part) => part.outcome === bad),
  );
  return {
    ...parts[0],
    outcome: outcome ?? 'held',
    evidence: parts.map(({ evidence }) => evidence).join('; '),
  };
}

export class Evidence {
  private readonly times: Times;

  constructor(private readonly run: Measurements) {
    this.times = new Times(run);
  }

  track(name: string, instances: readonly PlannedInstance[]): Track {
    const cellOf = ({ instance }: PlannedInstance): Cell | undefined =>
      this.run.cells.find((cell) => cell.competitor === name && cell.instance === instance.id);
    const stopped = instances.find((planned) => {
      const cell = cellOf(planned);
      return cell && 'verdict' in cell && hitLimit(cell.verdict);
    });
    const samples = instances.flatMap((planned) => {
      const cell = cellOf(planned);
      return cell && isTimed(cell) ? [this.sample(planned, cell)] : [];
    });
    return { name, samples, stoppedAt: stopped?.instance.label };
  }

  /** By the rule for rankings. */
  isFaster(own: Track, rival: Track): Result {
    const pair = lastShared(own, rival);
    if (!pair) return undecided(`${own.name} and ${rival.name} have no times on one instance`);
    const [{ time: a, label }, { time: b }] = pair;
    const outcome = this.times.losesTo(b, a)
      ? 'held'
      : this.times.losesTo(a, b)
        ? 'failed'
        : 'undecided';
    const ratio =
      outcome === 'held' ? ratioOf(b.estimate, a.estimate) : ratioOf(a.estimate, b.estimate);
    const [bound, factor] =
      a.isShort || b.isShort ? ['at least ', intervalOf(ratio)[0]] : ['', Math.exp(ratio.centre)];
    const relation =
      outcome === 'undecided'
        ? 'cannot be told from'
        : `is ${bound}${shown(factor)} times as ${outcome === 'held' ? 'fast' : 'slow'} as`;
    const result: Result = {
      outcome,
      evidence: `${own.name} ${relation} ${rival.name} on ${label}`,
      plot: timePlot(
        [own, rival],
        ['input rows + output size', ({ rows, output }) => rows + output],
      ),
    };
    return outcome === 'undecided' ? result : unlessStopped(result, own, rival);
  }

  private sample({ instance, subject }: PlannedInstance, cell: TimedCell): Sample {
    const { outputSize = 0 } = this.run.instances.find(({ id }) => id === instance.id) ?? {};
    return {
      ...instance,
      subject,
      output: outputSize,
      counters: cell.counters,
      time: this.times.of(cell),
    };
  }
}
