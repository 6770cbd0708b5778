// How a check spends its `time`. Moments are in milliseconds since 1970, since they go to workers.

/** Once something has failed, the rest of the time is kept for shrinking. */
const FOR_CASES = 2 / 3;
/** The reports take a moment: so much of the time is left for them, up to a second. */
const FOR_REPORTS = 0.1;
/** A worker needs a moment to start a process before a call, and to judge the answer after it. */
const [SLACK_SECONDS, LEAST_WAIT_SECONDS] = [0.5, 2];

export interface Clock {
  /** After this the job begins no further case or step of shrinking, unless that is owed. */
  until: number;
  /** The same, where a failure has been seen. */
  untilFailed?: number;
  /** Whether a case of each task is owed. One that cannot be run is inconclusive. */
  isOwed?: boolean;
  /** The end of the run's time. See `Examiner.deadline`. */
  deadline: number;
}

export class Schedule {
  private readonly deadline: number;
  private readonly workEnd: number;
  /** When whatever is still under way is given up. */
  readonly end: number;

  constructor(
    private readonly start: number,
    private readonly seconds: number,
    timeout: number,
  ) {
    this.deadline = start + seconds * 1000;
    this.workEnd = this.deadline - Math.min(1, FOR_REPORTS * seconds) * 1000;
    this.end = this.deadline + Math.max(timeout + SLACK_SECONDS, LEAST_WAIT_SECONDS) * 1000;
  }

  /** For the cases of the first of so many implementations that have yet to run. */
  forCases(sharers: number): Clock & { untilFailed: number } {
    const untilFailed = shareOf(this.start + FOR_CASES * this.seconds * 1000, sharers);
    return { until: shareOf(this.workEnd, sharers), untilFailed, deadline: this.deadline };
  }

  /** For the first of so many faults. */
  forShrinking(sharers: number): Clock {
    return { until: shareOf(this.workEnd, sharers), deadline: this.workEnd };
  }
}

function shareOf(end: number, sharers: number): number {
  const now = Date.now();
  return Math.min(end, now + (end - now) / sharers);
}
