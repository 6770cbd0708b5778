// `npm run survey [-- [--reuse] NAME...]`. docs/survey.md says what it does.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf } from '../core/errors.js';
import { chooseByName } from '../core/names.js';
import { type Checked, checkEntry } from './checks.js';
import { examplesOf } from './examples.js';
import { install, installedVersion } from './install.js';
import { LIBRARIES } from './libraries/index.js';
import type { Library } from './library.js';
import { pageOf } from './page.js';
import { BUILD, FAULTS, ROOT } from './programs.js';
import {
  filesOf,
  type Result,
  type Results,
  readResults,
  tallyOf,
  writeResults,
} from './results.js';

async function survey(library: Library, reuse: boolean): Promise<Result> {
  const checked: Checked[] = [];
  for (const entry of library.entries) checked.push(await checkEntry(library, entry, reuse));
  const { hullcheck, node, platform, cpu } = checked[0].run.environment;
  return {
    version: (await installedVersion(library)) as string,
    machine: `hullcheck ${hullcheck}, Node ${node}, ${platform}, ${cpu}`,
    tallies: checked.map(({ run }, i) => tallyOf(run, library.entries[i].label)),
    ...(await examplesOf(
      library,
      checked.flatMap(({ sightings }) => sightings),
    )),
  };
}

/** What is on disk stays whole, whenever the survey is stopped. */
function record(library: Library, result: Result): void {
  const all: Results = { ...readResults(), [library.name]: result };
  const results = Object.fromEntries(
    LIBRARIES.flatMap(({ name }) => (all[name] ? [[name, all[name]]] : [])),
  );
  writeResults(results);
  writeFileSync(join(ROOT, 'docs/survey.md'), pageOf(LIBRARIES, results));
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { reuse: { type: 'boolean', default: false } },
    allowPositionals: true,
  });
  const chosen = [...new Set(positionals)].map((name) => chooseByName('library', name, LIBRARIES));
  const waiting = chosen.length > 0 ? chosen : [...LIBRARIES];
  await install(waiting);
  for (const folder of [BUILD, FAULTS]) mkdirSync(folder, { recursive: true });
  // Those with many entries take longest, so they start first.
  waiting.sort((a, b) => a.entries.length - b.entries.length);
  async function work(): Promise<void> {
    for (let library = waiting.pop(); library; library = waiting.pop()) {
      try {
        const result = await survey(library, values.reuse);
        record(library, result);
        const found = result.examples.map(({ reading }) => reading).join(', ');
        console.log(
          [`${library.name}: ${found || 'no reading applies'}`, ...result.open].join('\n  '),
        );
        if (result.open.length > 0) process.exitCode ||= 1;
      } catch (error) {
        console.error(`${library.name} keeps its last result, because ${messageOf(error)}`);
        process.exitCode = 2;
      }
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  const kept = filesOf(readResults());
  for (const file of readdirSync(FAULTS)) if (!kept.includes(file)) rmSync(join(FAULTS, file));
}

await main().catch((error) => {
  console.error(`survey: ${messageOf(error)}`);
  process.exitCode = 2;
});
