// One process of the pool.
import { serve } from '../adapters/serve.js';
import { frameOf } from './frames.js';
import { InlineBackend } from './inline.js';
import type { Job } from './job.js';
import { outcomeOf } from './outcome.js';

serve(async () => {
  const backend = new InlineBackend(JSON.parse(process.argv[2]), { readsAhead: true });
  return [{}, (job) => outcomeOf(backend.run(job as unknown as Job))];
}, frameOf);
