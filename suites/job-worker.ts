// One process of a pool, which does the jobs of checks and of searches.
import { InputError } from '../core/errors.js';
import { serve } from '../runners/adapters/serve.js';
import { frameOf } from '../runners/workers/frames.js';
import { outcomeOf } from '../runners/workers/outcome.js';
import type { CheckJob } from './check/jobs.js';
import type { CheckWorker } from './check/worker.js';
import { thisRelease } from './environment.js';
import { type SearchJob, SearchWorker } from './search/worker.js';

const { registry } = JSON.parse(process.argv[2]);
const searches = new SearchWorker();
let checks: CheckWorker | undefined;

async function perform(job: CheckJob | SearchJob): Promise<unknown> {
  const { release } = job.entry;
  if (release !== thisRelease())
    throw new InputError(
      `a worker runs hullcheck ${thisRelease()}, but the job is from ${release}`,
    );
  if (job.type === 'subtrees' || job.type === 'share') return searches.run(job);
  checks ??= new (await import('./check/worker.js')).CheckWorker(registry);
  return checks.run(job);
}

serve(async () => [{}, (job) => outcomeOf(perform(job as unknown as CheckJob))], frameOf);
