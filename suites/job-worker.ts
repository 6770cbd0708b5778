// One process of a pool, which does the jobs of checks and of searches.
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { InputError } from '../core/errors.js';
import { withFile } from '../formats/files.js';
import { serve } from '../runners/adapters/serve.js';
import { frameOf } from '../runners/workers/frames.js';
import { outcomeOf } from '../runners/workers/outcome.js';
import type { CheckJob } from './check/jobs.js';
import type { CheckWorker } from './check/worker.js';
import { VERSION } from './environment.js';
import { type SubtreesJob, SubtreeWorker } from './search/subtrees.js';

const { registry, spool } = JSON.parse(process.argv[2]);
const subtrees = new SubtreeWorker();
let checks: CheckWorker | undefined;

async function perform(job: CheckJob | SubtreesJob): Promise<unknown> {
  const { release } = job.entry;
  if (release !== VERSION)
    throw new InputError(`a worker runs hullcheck ${VERSION}, but the job is from ${release}`);
  if (job.type !== 'subtrees') {
    checks ??= new (await import('./check/worker.js')).CheckWorker(registry);
    return checks.run(job);
  }
  const found = subtrees.run(job);
  if (spool === undefined) return found;
  // One write to a file that is open for appending does not mix with another's.
  withFile(dirname(tmpdir()), 'write to this folder', () => writeFileSync(spool, found.text));
  return { ...found, text: '' };
}

serve(async () => [{}, (job) => outcomeOf(perform(job as unknown as CheckJob))], frameOf);
