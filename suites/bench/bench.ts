// A whole benchmark: who takes part, and on what.
import { InputError } from '../../core/errors.js';
import { distinct } from '../../core/lists.js';
import type { Runner } from '../../runners/adapters/runner.js';
import { type Competitor, moduleSource } from '../../runners/competitor.js';
import { presetVersion } from '../../runners/presets/index.js';
import { withRunners } from '../../runners/runners.js';
import { BUILT_INS } from '../../tasks/built-ins.js';
import { runHeader } from '../environment.js';
import { Examiner } from '../examiner.js';
import type { BenchRun, BenchSettings } from '../record.js';
import { runningClock } from './clock.js';
import type { PlannedInstance } from './instances.js';
import { type Entrant, methodFor, type OnProgress, Race } from './race.js';
import type { BenchSuite } from './suites.js';

export interface BenchRequest {
  competitors: readonly Competitor[];
  /** Those of them that were not asked for, and keep to the instances that name them. */
  fielded?: readonly Competitor[];
  claims?: BenchSuite['claims'];
  instances: readonly PlannedInstance[];
  tasks?: readonly string[];
  settings: BenchSettings;
  /** An unfinished run of the same benchmark, whose cells are kept. */
  earlier?: BenchRun;
  onProgress: OnProgress;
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

export async function runBench(request: BenchRequest): Promise<BenchRun> {
  const { settings, earlier } = request;
  const entrants: Entrant[] = [];
  await withRunners(request, async (runner, competitor) => {
    const rules = { ...settings, runs: null, time: null, strict: false };
    entrants.push({
      competitor,
      isFielded: request.fielded?.includes(competitor) ?? false,
      examiner: new Examiner(withoutSizeLimits(runner, competitor), rules),
    });
  });
  const instances = distinct(request.instances, ({ instance }) => instance.id).filter((planned) =>
    entrants.some((entrant) => methodFor(entrant, planned)),
  );
  if (instances.length === 0)
    throw new InputError('there is no instance for the tasks that these implementations offer');
  // A program's waiting cannot be seen, and all in one run go by one clock.
  const lessWaiting = request.competitors.every(({ use }) => moduleSource(use)) && runningClock();
  const fresh: BenchRun = {
    ...runHeader(),
    kind: 'bench',
    settings,
    competitors: entrants.map(({ examiner, competitor }) => ({
      name: examiner.runner.name,
      version: presetVersion(competitor.use),
      ...(lessWaiting && { lessWaiting: true as const }),
    })),
    instances: instances.map(({ instance }) => instance),
    cells: [],
  };
  if (earlier) expectSameBenchmark(earlier, fresh);
  const run = await new Race(earlier ?? fresh, entrants, instances, request.onProgress).run();
  return { ...run, finished: true, claims: request.claims?.(run, instances) };
}

function expectSameBenchmark(earlier: BenchRun, now: BenchRun): void {
  if (!earlier.settings.processes)
    throw new InputError(
      'cannot resume: the saved run is from a release that measured otherwise. Start afresh',
    );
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
