import { InputError } from '../core/errors.js';
import { groupFailures } from '../core/failure-kinds.js';
import { distinct, groupBy } from '../core/lists.js';
import { compareRanks } from '../core/verdict.js';
import type { BenchRun, CheckRun, Run, RunHeader, SuiteResult } from '../suites/record.js';

function mergedHeader(runs: readonly RunHeader[]): Pick<RunHeader, 'seconds' | 'finished'> {
  return {
    seconds: runs.reduce((total, { seconds }) => total + seconds, 0),
    finished: runs.every(({ finished }) => finished),
  };
}

export function mergeRuns(runs: readonly Run[]): Run {
  if (runs.some(({ kind }) => kind !== runs[0].kind))
    throw new InputError('a check and a benchmark cannot be merged');
  return runs[0].kind === 'check'
    ? mergeChecks(runs as CheckRun[])
    : mergeBenchmarks(runs as BenchRun[]);
}

function mergeChecks(runs: readonly CheckRun[]): CheckRun {
  const [first] = runs;
  const all = runs.flatMap(({ suites }) => suites);
  const suites = [
    ...groupBy(all, ({ implementation, task }) => `${implementation} ${task}`).values(),
  ];
  const merged = {
    ...first,
    ...mergedHeader(runs),
    suites: suites.map(mergeSuites),
    times: runs.flatMap(({ times = [] }) => times),
    remarks: [...new Set(runs.flatMap(({ remarks = [] }) => remarks))],
    shortfalls: [...new Set(runs.flatMap(({ shortfalls = [] }) => shortfalls))],
  };
  if (runs.every(({ shards }) => !shards)) return merged;
  const plan = ({ shards, settings, environment, suites: own }: CheckRun): string =>
    JSON.stringify([
      shards?.count,
      settings,
      environment.hullcheck,
      own.map(({ implementation, task, domain }) => [implementation, task, domain]),
    ]);
  if (runs.some((run) => plan(run) !== plan(first))) {
    throw new InputError(
      'these are not shards of one check: their counts, settings, implementations or releases differ',
    );
  }
  const held = runs.flatMap(({ shards }) => shards?.held ?? []).sort((a, b) => a - b);
  const twice = held.find((shard, i) => shard === held[i + 1]);
  if (twice) throw new InputError(`shard ${twice} is given twice`);
  return { ...merged, shards: { count: first.shards?.count ?? 1, held, merged: true } };
}

/** Of each kind of fault, the finding is kept that a single run would have made. */
function mergeSuites(parts: SuiteResult[]): SuiteResult {
  const cases = parts
    .flatMap((part) => part.cases)
    .sort((a, b) => (a.index ?? -1) - (b.index ?? -1));
  const ranked = parts
    .flatMap(({ findings }) => findings)
    .sort((a, b) => compareRanks(a.rank, b.rank));
  const findings = groupFailures(ranked, ({ verdict }) => verdict).map((alike) => ({
    ...alike[0],
    cases: alike.flatMap((finding) => finding.cases).sort(),
  }));
  return {
    ...parts[0],
    cases,
    findings,
    stale: parts.flatMap(({ stale }) => stale),
    stopped: parts.find(({ stopped }) => stopped)?.stopped,
  };
}

/** Competitors of one name in different runs stay apart, as `name (2)`, where they share an instance. */
function mergeBenchmarks(runs: readonly BenchRun[]): BenchRun {
  if (runs.some(({ environment }) => environment.cpu !== runs[0].environment.cpu)) {
    throw new InputError(
      'these benchmarks are from different processors, and their times cannot be ranked together',
    );
  }
  const merged: BenchRun = {
    ...runs[0],
    ...mergedHeader(runs),
    competitors: [],
    cells: [],
    instances: [],
  };
  for (const [i, { competitors, cells, instances }] of runs.entries()) {
    const taken = new Set(
      merged.cells.map(({ instance, competitor }) => `${instance} ${competitor}`),
    );
    const clashing = new Set(
      cells
        .filter(({ instance, competitor }) => taken.has(`${instance} ${competitor}`))
        .map(({ competitor }) => competitor),
    );
    const nameOf = (name: string): string => (clashing.has(name) ? `${name} (${i + 1})` : name);
    merged.competitors = distinct(
      [...merged.competitors, ...competitors.map((one) => ({ ...one, name: nameOf(one.name) }))],
      ({ name }) => name,
    );
    merged.cells = merged.cells.concat(
      cells.map((cell) => ({ ...cell, competitor: nameOf(cell.competitor) })),
    );
    merged.instances = distinct([...merged.instances, ...instances], ({ id }) => id).map(
      (instance) => ({
        ...instance,
        outputSize:
          instance.outputSize ?? instances.find(({ id }) => id === instance.id)?.outputSize,
      }),
    );
  }
  return merged;
}
