import { InputError } from '../core/errors.js';
import { distinct } from '../core/lists.js';
import type { BenchRun, CheckRun, Run, RunHeader } from '../suites/record.js';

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
  return { ...runs[0], ...mergedHeader(runs), suites: runs.flatMap(({ suites }) => suites) };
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
