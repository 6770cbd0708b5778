// npm run steering [-- SEED...]: how many faults each way of searching finds in equal time.
import { Session } from 'node:inspector/promises';
import { toDouble } from '../core/arithmetic/numbers.js';
import { range } from '../core/lists.js';
import { fromPoints } from '../core/polyhedra/representation.js';
import { isFailure } from '../core/verdict.js';
import { nudged } from '../generators/nudges.js';
import { markdownTable } from '../reports/check-markdown.js';
import { inProcess } from '../runners/adapters/in-process.js';
import { indexBlocks } from '../suites/check/blocks.js';
import { CaseSource, Rota, sample } from '../suites/check/cases.js';
import { climb, type Tried } from '../suites/check/steering.js';
import { Examiner } from '../suites/examiner.js';
import { withDefaults } from '../suites/settings.js';
import { Subject } from '../tasks/facts/subject.js';
import { taskNamed } from '../tasks/index.js';
import { coordinatesOf } from '../tasks/points/point-task.js';
import type { Mutant } from './mutants.js';

/** Processor time for one mutant and one seed. */
const SECONDS = 1;
const MOST_ROWS = 64;

// V8 counts blocks only in code that it compiles from here on.
const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
const { TEXTBOOK_MUTANTS } = await import('./textbook-mutants.js');
const { TOLERANCE_MUTANTS } = await import('./textbook/tolerances.js');

/** The blocks of the mutants that ran since the last call, each with the magnitude of its count. */
async function blocksRun(): Promise<string[]> {
  const { result } = await session.post('Profiler.takePreciseCoverage');
  return result
    .filter(({ url }) => url.includes('textbook'))
    .flatMap(({ scriptId, functions }) =>
      functions.flatMap(({ ranges }) =>
        ranges.map(({ startOffset, count }) => `${scriptId} ${startOffset} ${Math.clz32(count)}`),
      ),
    );
}

function now(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

type Signal = 'none' | 'error' | 'coverage';

function* steps(examiner: Examiner, signal: Signal, novel: Subject[]): Generator<Tried> {
  const { seed } = examiner.settings;
  const rota = new Rota(new CaseSource(seed), taskNamed(examiner.runner.methods[0]), examiner);
  for (const indices of indexBlocks(Infinity, { index: 1, count: 1 })) {
    const plain = indices.flatMap((index): Tried | [] => rota.caseAt(index) ?? []);
    yield* plain;
    const key = [seed, indices[0]];
    if (signal === 'error') yield* climb(plain, examiner, key, (subject) => ({ subject }));
    for (const k of range(novel.length > 0 ? indices.length : 0))
      yield sample([...key, k], (dice) => {
        const parent = dice.choose(novel);
        const before = coordinatesOf(parent).map((point) => point.map(toDouble));
        const input = fromPoints(parent.input.dimension, nudged(before, dice, 0));
        return { subject: new Subject({ ...parent.testCase, input }) };
      });
  }
}

/** Reading the coverage is not charged. */
async function isFound(mutant: Mutant, seed: number, signal: Signal): Promise<boolean> {
  const examiner = new Examiner(inProcess(mutant), withDefaults({ seed }));
  const [seen, novel] = [new Set<string>(), [] as Subject[]];
  let deadline = now() + SECONDS;
  for (const step of steps(examiner, signal, novel)) {
    // One large case would take all the time.
    if (step.subject.input.rows.length > 1000) continue;
    if (now() > deadline) break;
    step.trial = await examiner.examine(step.subject);
    if (isFailure(step.trial.verdict.status)) return true;
    if (signal !== 'coverage') continue;
    const [paused, before] = [now(), seen.size];
    for (const block of await blocksRun()) seen.add(block);
    if (seen.size > before && step.subject.input.rows.length <= MOST_ROWS) novel.push(step.subject);
    deadline += now() - paused;
  }
  return false;
}

const seeds = process.argv.length > 2 ? process.argv.slice(2).map(Number) : range(3, 1);
const rows = [['Mutants', 'Searches', 'No steering', 'By error', 'By coverage']];
for (const [name, mutants] of Object.entries({
  'Textbook slips': TEXTBOOK_MUTANTS,
  'Tolerances just too wide': TOLERANCE_MUTANTS,
})) {
  const found = { none: 0, error: 0, coverage: 0 };
  for (const seed of seeds)
    for (const mutant of mutants)
      for (const signal of Object.keys(found) as Signal[])
        found[signal] += Number(await isFound(mutant, seed, signal));
  rows.push([name, ...[seeds.length * mutants.length, ...Object.values(found)].map(String)]);
}
console.log(markdownTable(rows, 1));
