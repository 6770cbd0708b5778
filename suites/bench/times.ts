// The times of a run's cells at one speed of the machine, their ratios, and the run's noise.
import type { Cell, Measurements, ProcessTime } from '../bench-record.js';
import {
  combined,
  type Estimate,
  estimateOf,
  FLOOR,
  geometricMean,
  isSlower,
  median,
  ratioOf,
} from './statistics.js';

/** Differences below this share of the start-up time are within its own noise. */
const RESOLUTION = 0.2;
/** Milliseconds. A clock can read 0, which has no logarithm. */
const LEAST_TIME = 1e-4;

export type TimedCell = Extract<Cell, { status: 'pass' }>;

export interface Time {
  /** Milliseconds: the geometric mean over the processes, less the program's start-up. */
  net: number;
  /** The time is lost in the start-up, and `net` is only the least that could be told apart. */
  unresolved: boolean;
  /** It is unresolved or under the floor, so all that counts is that it is at most `estimate`. */
  isShort: boolean;
  estimate: Estimate;
}

/** Where one competitor differed most from itself under another name. */
export interface Noise {
  factor: number;
  cell: TimedCell;
}

export function isTimed(cell: Cell): cell is TimedCell {
  return cell.status === 'pass';
}

export function startupOf(run: Measurements, competitor: string): number {
  const samples = run.competitors.find(({ name }) => name === competitor)?.startup;
  return samples?.length ? median(samples) : 0;
}

export class Times {
  /** Undefined unless some time above the floor was measured under both names. */
  readonly noise: Noise | undefined;
  /** The median calibration of all processes. */
  private readonly usual: number;

  constructor(private readonly run: Measurements) {
    const timed = run.cells.filter(isTimed);
    this.usual = median(timed.flatMap(({ processes = [] }) => processes.map(({ pace }) => pace)));
    const gaps = timed.flatMap((cell) => {
      if (!cell.again) return [];
      const [own, again] = [this.of(cell), this.of(cell, cell.again)];
      const factor = Math.exp(Math.abs(own.estimate.centre - again.estimate.centre));
      return own.isShort && again.isShort ? [] : [{ factor, cell }];
    });
    this.noise = gaps.sort((a, b) => b.factor - a.factor)[0];
  }

  /** One time for each process, as if the machine had kept its usual speed. With the start-up. */
  steadied(cell: TimedCell, processes: ProcessTime[] | undefined = cell.processes): number[] {
    const times = processes?.map(({ time, pace }) => (time * this.usual) / pace);
    return (times ?? [median(cell.samples)]).map((time) => Math.max(time, LEAST_TIME));
  }

  /** What the cell's calibration would then have been. */
  calibration({ calibration, processes }: TimedCell): number {
    return processes
      ? (calibration * this.usual) / geometricMean(processes.map(({ pace }) => pace))
      : calibration;
  }

  of(cell: TimedCell, processes?: ProcessTime[]): Time {
    const startup = startupOf(this.run, cell.competitor);
    const whole = estimateOf(this.steadied(cell, processes), cell.samples);
    const rest = Math.exp(whole.centre) - startup;
    const net = Math.max(rest, RESOLUTION * startup);
    const counted = Math.max(net, FLOOR);
    // What is subtracted takes none of the error with it, and brings its own.
    const slack = { centre: 0, error: RESOLUTION / 2, freedom: Infinity };
    const { error, freedom } = combined(
      [whole, slack],
      [(counted + startup) / counted, startup / counted],
    );
    return {
      net,
      unresolved: net > rest,
      isShort: counted > rest,
      estimate: { centre: Math.log(counted), error, freedom },
    };
  }

  losesTo(time: Time, other: Time): boolean {
    return (
      !time.isShort && isSlower(ratioOf(time.estimate, other.estimate), this.noise?.factor ?? 1)
    );
  }
}
