// Sweep by sweep, in rounds. Each round gives every competitor a fresh process, and these take turns.
import { groupBy } from '../../core/lists.js';
import { hitLimit, PASS, type Verdict } from '../../core/verdict.js';
import { Dice } from '../../generators/dice.js';
import { generate } from '../../generators/recipe.js';
import { type Competitor, moduleSource } from '../../runners/competitor.js';
import { Subject } from '../../tasks/facts/subject.js';
import { taskNamed, taskOf } from '../../tasks/index.js';
import type { BenchCompetitor, Cell, Timing } from '../bench-record.js';
import type { Examiner } from '../examiner.js';
import type { BenchRun } from '../record.js';
import type { PlannedInstance } from './instances.js';
import { Measurement, rounded, SLICES, worstOf } from './measurement.js';
import { estimateOf, reach } from './statistics.js';
import { Stopwatch } from './stopwatch.js';
import { isTimed, type TimedCell, Times } from './times.js';

export interface Entrant {
  competitor: Competitor;
  /** For its domain and its way of judging. Its own process is not asked. */
  examiner: Examiner;
  /** Set for a built-in that runs only where it is in an instance's field. */
  isFielded: boolean;
}

/** Hears of the run whenever it has grown, and of what comes next. */
export type OnProgress = (run: BenchRun, step: string, share: number) => void;

/** One process of an entrant, under its own name or its second. Its times go to that field. */
interface Turn {
  entrant: Entrant;
  entry: BenchCompetitor;
  field: 'processes' | 'again';
  stopwatch: Stopwatch;
}

/** Further rounds follow until each time is known within this factor. */
const PRECISION = 1.06;
/** Later processes get this many times the limit, so that a time just under it is measured. */
const LENIENCE = 3;

export function methodFor(
  { competitor, examiner, isFielded }: Entrant,
  { instance, spec }: PlannedInstance,
): string | undefined {
  if (isFielded && spec?.field && !spec.field.includes(competitor.use ?? '')) return undefined;
  return examiner.runner.methods.find((method) => taskOf(method) === instance.task);
}

function roundsOf({ processes }: TimedCell): number {
  return processes?.length ?? 1;
}

function withProcess(cell: TimedCell, field: Turn['field'], timing: Timing): TimedCell {
  const processes = [...(cell[field] ?? []), ...(timing.processes ?? [])];
  const grown = { ...cell, [field]: processes, ...worstOf([cell, timing]) };
  if (field === 'again') return grown;
  return {
    ...grown,
    samples: [...cell.samples, ...timing.samples].sort((a, b) => a - b),
    calibration: rounded(
      cell.calibration * (timing.calibration / cell.calibration) ** (1 / processes.length),
    ),
  };
}

/** Whether each time above the floor is known well, apart from a program's start-up. */
export function isSteady(times: Times, cell: TimedCell): boolean {
  return times.of(cell).isShort || reach(estimateOf(times.steadied(cell))) <= PRECISION;
}

/** All that it needs to go on is in the record, so an interrupted run resumes at any point. */
export class Race {
  private readonly started = performance.now();
  private readonly before: number;
  private readonly least: number;
  private readonly most: number;
  private readonly dice: Dice;
  private share = 0;
  /** By instance, way of judging and digest. */
  private readonly verdicts = new Map<string, Verdict>();

  constructor(
    private readonly record: BenchRun,
    private readonly entrants: Entrant[],
    private readonly instances: PlannedInstance[],
    private readonly onProgress: OnProgress,
  ) {
    this.before = record.seconds;
    this.dice = Dice.seeded(record.settings.seed | 0);
    [this.least, this.most] = record.settings.processes ?? [1, 1];
  }

  async run(): Promise<BenchRun> {
    const sweeps = groupBy(this.instances, ({ instance }) => `${instance.task} ${instance.sweep}`);
    for (const [i, sweep] of [...sweeps.values()].entries()) {
      const field = this.entrants.filter((one) => sweep.some((planned) => methodFor(one, planned)));
      for (let round = 0; this.needs(round, sweep); round++) {
        this.share = (i + round / Math.max(this.least, round + 1)) / sweeps.size;
        const turns = field.map((entrant) => this.turn(entrant, 'processes', round));
        if (round > 0) turns.push(this.turn(this.twinOf(field, sweep), 'again', round));
        try {
          await this.round(turns, sweep, round);
        } finally {
          await Promise.all(turns.map(({ stopwatch }) => stopwatch.close()));
        }
      }
    }
    this.share = 1;
    this.report('done');
    return this.record;
  }

  private report(step: string): void {
    this.record.seconds = this.before + Math.round(performance.now() - this.started) / 1000;
    this.onProgress(this.record, step, this.share);
  }

  private timedCells(sweep: PlannedInstance[]): TimedCell[] {
    const ids = new Set(sweep.map(({ instance }) => instance.id));
    return this.record.cells.filter(isTimed).filter(({ instance }) => ids.has(instance));
  }

  private needs(round: number, sweep: PlannedInstance[]): boolean {
    const times = new Times(this.record);
    const isOpen = (cell: TimedCell): boolean => roundsOf(cell) > round || !isSteady(times, cell);
    return round < this.least || (round < this.most && this.timedCells(sweep).some(isOpen));
  }

  /** The one with the most times above the floor, and of those the quickest. */
  private twinOf(field: Entrant[], sweep: PlannedInstance[]): Entrant {
    const [cells, all] = [this.timedCells(sweep), new Times(this.record)];
    const merits = field.map((entrant) => {
      const own = cells.filter(({ competitor }) => competitor === entrant.examiner.runner.name);
      const times = own.map((cell) => all.of(cell));
      return {
        entrant,
        isChosen: Number(own.some(({ again }) => again)),
        telling: times.filter(({ isShort }) => !isShort).length,
        timed: times.length,
        cost: times.reduce((total, { net }) => total + net, 0),
      };
    });
    return merits.sort(
      (a, b) =>
        b.isChosen - a.isChosen || b.telling - a.telling || b.timed - a.timed || a.cost - b.cost,
    )[0].entrant;
  }

  private turn(entrant: Entrant, field: Turn['field'], round: number): Turn {
    const { settings, competitors } = this.record;
    const entry = competitors[this.entrants.indexOf(entrant)];
    const own = {
      ...settings,
      timeout: settings.timeout * (round === 0 ? 1 : LENIENCE),
      sampleTime: settings.sampleTime / this.least,
    };
    const stopwatch = new Stopwatch(entrant.competitor, own, entry.lessWaiting === true);
    return { entrant, entry, field, stopwatch };
  }

  private async round(turns: Turn[], sweep: PlannedInstance[], round: number): Promise<void> {
    const [outgrown, busy] = [new Set<Entrant>(), new Set<Turn>()];
    for (const planned of sweep) {
      const { task, label } = planned.instance;
      const due = turns.filter((turn) => this.isDue(turn, planned, round));
      const taking = due.filter(({ entrant }) => !outgrown.has(entrant));
      if (taking.length > 0) this.report(`${task} of ${label}, round ${round + 1}`);
      const measurements = new Map<Turn, Measurement>();
      for (const turn of this.dice.shuffle(taking)) {
        measurements.set(turn, await this.begin(turn, planned));
        busy.add(turn);
      }
      await this.interleave([...measurements.values()]);
      for (const turn of due) this.keep(turn, planned, measurements.get(turn));
      for (const turn of turns) {
        const cell = this.cellOf(turn, planned);
        if (cell && 'verdict' in cell && hitLimit(cell.verdict)) outgrown.add(turn.entrant);
      }
    }
    for (const turn of busy) await this.addStartup(turn);
  }

  private async interleave(measurements: Measurement[]): Promise<void> {
    for (let slice = 0; slice < SLICES; slice++)
      for (const measurement of this.dice.shuffle(measurements)) await measurement.slice();
  }

  private cellOf({ entry }: Turn, { instance: { id } }: PlannedInstance): Cell | undefined {
    return this.record.cells.find((cell) => cell.instance === id && cell.competitor === entry.name);
  }

  private isDue(turn: Turn, planned: PlannedInstance, round: number): boolean {
    const cell = this.cellOf(turn, planned);
    if (!cell) return methodFor(turn.entrant, planned) !== undefined;
    return cell.status === 'pass' && roundsOf(cell) <= round;
  }

  /** A failure in any one process takes the place of the cell's times. */
  private keep(turn: Turn, planned: PlannedInstance, measurement?: Measurement): void {
    const { cells, instances } = this.record;
    const [old, measured] = [this.cellOf(turn, planned), measurement?.result()];
    if (old && old.status !== 'pass') return;
    const key = { instance: planned.instance.id, competitor: turn.entry.name };
    const place = old ? cells.indexOf(old) : cells.length;
    if (!measured) cells[place] = { ...key, status: 'skipped' };
    else if ('verdict' in measured)
      cells[place] = { ...key, status: measured.verdict.status, ...measured };
    else {
      const { timing, outputSize } = measured;
      cells[place] = old
        ? withProcess(old, turn.field, timing)
        : { ...key, status: 'pass', ...timing };
      const instance = instances[this.instances.indexOf(planned)];
      instance.outputSize = Math.min(instance.outputSize ?? Infinity, outputSize);
    }
  }

  private async begin(
    { entrant, stopwatch }: Turn,
    planned: PlannedInstance,
  ): Promise<Measurement> {
    const { examiner } = entrant;
    const task = methodFor(entrant, planned) ?? planned.instance.task;
    const subject =
      task === planned.instance.task
        ? planned.subject
        : new Subject({ ...planned.subject.testCase, task });
    const measurement = new Measurement(stopwatch, (reply, digest) => {
      const name = `${subject.id} ${JSON.stringify(examiner.rules(subject))} ${digest}`;
      const verdict = this.verdicts.get(name) ?? examiner.judge(subject, reply);
      this.verdicts.set(name, verdict);
      return verdict;
    });
    const reason = examiner.refusal(subject);
    if (reason) measurement.fail({ status: 'unsupported', reason });
    else await measurement.begin(subject);
    return measurement;
  }

  /** What a program takes for the smallest simplex in its domain, under the same load as its times. */
  private async addStartup({ entrant, entry, stopwatch }: Turn): Promise<void> {
    const { competitor, examiner } = entrant;
    if (moduleSource(competitor.use) || examiner.runner.timed) return;
    const [task] = examiner.runner.methods;
    const { minDimension = 1 } = examiner.restrictions(task);
    const input = generate({ words: ['simplex', minDimension], kind: taskNamed(task).kinds[0] });
    const measurement = new Measurement(stopwatch, () => PASS);
    await measurement.begin(new Subject({ task, input }));
    await this.interleave([measurement]);
    const measured = measurement.result();
    if ('timing' in measured)
      entry.startup = [...(entry.startup ?? []), measured.timing.processes[0].time];
  }
}
