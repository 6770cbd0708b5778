// A whole benchmark: sweep by sweep, one competitor at a time.

import { InputError } from '../../core/errors.js';
import { distinct, groupBy } from '../../core/lists.js';
import { hitLimit, PASS, type Verdict } from '../../core/verdict.js';
import { generate } from '../../generators/recipe.js';
import type { Runner } from '../../runners/adapters/runner.js';
import { type Competitor, moduleSource } from '../../runners/competitor.js';
import { presetVersion } from '../../runners/presets/index.js';
import { withRunners } from '../../runners/runners.js';
import { BUILT_INS } from '../../tasks/built-ins.js';
import { Subject } from '../../tasks/facts/subject.js';
import { taskNamed, taskOf } from '../../tasks/index.js';
import type { Cell } from '../bench-record.js';
import { runHeader } from '../environment.js';
import { Examiner } from '../examiner.js';
import type { BenchRun, BenchSettings } from '../record.js';
import type { PlannedInstance } from './instances.js';
import { Stopwatch } from './stopwatch.js';

export interface BenchRequest {
  competitors: readonly Competitor[];
  instances: readonly PlannedInstance[];
  tasks?: readonly string[];
  settings: BenchSettings;
  /** An unfinished run of the same benchmark, whose cells are kept. */
  earlier?: BenchRun;
  /** Hears of the run whenever it has grown, and of what comes next. */
  onProgress(run: BenchRun, step: string, share: number): void;
}

interface Entrant {
  competitor: Competitor;
  /** For its domain and its way of judging. Its own process is not asked. */
  examiner: Examiner;
}

/** A built-in's size limits are for checks. Here the timeout is the limit. */
function withoutSizeLimits(runner: Runner, { use, domain }: Competitor): Runner {
  if (!BUILT_INS.some(({ name }) => name === use)) return runner;
  const byTask = Object.entries(runner.domain.byTask ?? {}).map(([task, own]) => [
    task,
    {
      ...own,
      maxRows: domain?.maxRows,
      maxOutputRows: domain?.maxOutputRows,
      maxBases: domain?.maxBases,
      maxFlags: domain?.maxFlags,
    },
  ]);
  return { ...runner, domain: { byTask: Object.fromEntries(byTask) } };
}

function methodFor({ examiner }: Entrant, task: string): string | undefined {
  return examiner.runner.methods.find((method) => taskOf(method) === task);
}

export async function runBench(request: BenchRequest): Promise<BenchRun> {
  const { settings, earlier } = request;
  const entrants: Entrant[] = [];
  await withRunners(request, async (runner, competitor) => {
    const rules = { ...settings, runs: null, time: null, strict: false };
    entrants.push({
      competitor,
      examiner: new Examiner(withoutSizeLimits(runner, competitor), rules),
    });
  });
  const instances = distinct(request.instances, ({ instance }) => instance.id).filter(
    ({ instance }) => entrants.some((entrant) => methodFor(entrant, instance.task)),
  );
  if (instances.length === 0)
    throw new InputError('there is no instance for the tasks that these implementations offer');
  const fresh: BenchRun = {
    ...runHeader(),
    kind: 'bench',
    settings,
    competitors: entrants.map(({ examiner, competitor }) => ({
      name: examiner.runner.name,
      version: presetVersion(competitor.use),
    })),
    instances: instances.map(({ instance }) => instance),
    cells: [],
  };
  if (earlier) expectSameBenchmark(earlier, fresh);
  return new Race(earlier ?? fresh, request, entrants, instances).run();
}

function expectSameBenchmark(earlier: BenchRun, now: BenchRun): void {
  const aspects = {
    settings: (run: BenchRun): unknown => run.settings,
    implementations: (run: BenchRun): unknown =>
      run.competitors.map(({ name, version }) => [name, version]),
    instances: (run: BenchRun): unknown => run.instances.map(({ id }) => id),
    'machine or version': (run: BenchRun): unknown => run.environment,
  };
  const changed = Object.entries(aspects).find(
    ([, of]) => JSON.stringify(of(earlier)) !== JSON.stringify(of(now)),
  );
  if (changed)
    throw new InputError(
      `cannot resume: the saved run differs in its ${changed[0]}. Repeat the same command with --resume`,
    );
}

class Race {
  private readonly started = performance.now();
  private readonly before: number;
  private readonly total: number;
  /** By instance, way of judging and digest. */
  private readonly verdicts = new Map<string, Verdict>();

  constructor(
    private readonly record: BenchRun,
    private readonly request: BenchRequest,
    private readonly entrants: Entrant[],
    private readonly instances: PlannedInstance[],
  ) {
    this.before = record.seconds;
    this.total = instances.flatMap(({ instance }) =>
      entrants.filter((entrant) => methodFor(entrant, instance.task)),
    ).length;
  }

  async run(): Promise<BenchRun> {
    for (const [i, entrant] of this.entrants.entries())
      this.record.competitors[i].startup ??= await this.startup(entrant);
    for (const sweep of groupBy(
      this.instances,
      ({ instance }) => `${instance.task} ${instance.sweep}`,
    ).values()) {
      for (const entrant of this.entrants) await this.sweep(entrant, sweep);
    }
    this.record.finished = true;
    this.report('done');
    return this.record;
  }

  private report(step: string): void {
    this.record.seconds = this.before + Math.round(performance.now() - this.started) / 1000;
    this.request.onProgress(this.record, step, this.record.cells.length / this.total);
  }

  /** What a program takes for the smallest simplex in its domain. */
  private async startup({ competitor, examiner }: Entrant): Promise<number[] | undefined> {
    if (moduleSource(competitor.use) || examiner.runner.timed) return undefined;
    this.report('measuring start-up times');
    const [task] = examiner.runner.methods;
    const { minDimension = 1 } = examiner.restrictions(task);
    const input = generate({ words: ['simplex', minDimension], kind: taskNamed(task).kinds[0] });
    const stopwatch = new Stopwatch(competitor, {
      ...this.request.settings,
      sampleTime: 0.4,
      timeout: 10,
    });
    const measured = await stopwatch
      .measure(new Subject({ task, input }), () => PASS)
      .finally(() => stopwatch.close());
    return 'timing' in measured ? measured.timing.samples : undefined;
  }

  private async sweep(entrant: Entrant, sweep: PlannedInstance[]): Promise<void> {
    const method = methodFor(entrant, sweep[0].instance.task);
    if (!method) return;
    const competitor = entrant.examiner.runner.name;
    const stopwatch = new Stopwatch(entrant.competitor, this.request.settings);
    try {
      let outgrown = false;
      for (const planned of sweep) {
        const key = { instance: planned.instance.id, competitor };
        let cell = this.record.cells.find(
          (other) => other.instance === key.instance && other.competitor === competitor,
        );
        if (!cell) {
          this.report(`${planned.instance.task} of ${planned.instance.sweep}: ${competitor}`);
          cell = outgrown
            ? { ...key, status: 'skipped' }
            : await this.cell(entrant, stopwatch, planned, method);
          this.record.cells.push(cell);
        }
        outgrown ||= 'verdict' in cell && hitLimit(cell.verdict);
      }
    } finally {
      await stopwatch.close();
    }
  }

  private async cell(
    { examiner }: Entrant,
    stopwatch: Stopwatch,
    planned: PlannedInstance,
    task: string,
  ): Promise<Cell> {
    const key = { instance: planned.instance.id, competitor: examiner.runner.name };
    const subject =
      task === planned.instance.task
        ? planned.subject
        : new Subject({ ...planned.subject.testCase, task });
    const reason = examiner.refusal(subject);
    if (reason)
      return { ...key, status: 'unsupported', verdict: { status: 'unsupported', reason } };
    const measured = await stopwatch.measure(subject, (reply, digest) => {
      const name = `${subject.id} ${JSON.stringify(examiner.rules(subject))} ${digest}`;
      const verdict = this.verdicts.get(name) ?? examiner.judge(subject, reply);
      this.verdicts.set(name, verdict);
      return verdict;
    });
    if ('verdict' in measured)
      return { ...key, status: measured.verdict.status, verdict: measured.verdict };
    const instance = this.record.instances[this.instances.indexOf(planned)];
    instance.outputSize = Math.min(instance.outputSize ?? Infinity, measured.outputSize);
    return { ...key, status: 'pass', ...measured.timing };
  }
}
