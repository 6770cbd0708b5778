// One process of the pool.
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { serve } from '../adapters/serve.js';
import { withFile } from '../files.js';
import { frameOf } from './frames.js';
import { InlineBackend } from './inline.js';
import type { Job } from './job.js';
import { outcomeOf } from './outcome.js';

serve(async () => {
  const { registry, spool } = JSON.parse(process.argv[2]);
  const backend = new InlineBackend(registry, { readsAhead: true });
  async function perform(job: Job): Promise<unknown> {
    if (job.type !== 'subtrees' || spool === undefined) return backend.run(job);
    const found = await backend.run(job);
    // One write to a file that is open for appending does not mix with another's.
    withFile(dirname(tmpdir()), 'write to this folder', () => writeFileSync(spool, found.text));
    return { ...found, text: '' };
  }
  return [{}, (job) => outcomeOf(perform(job as unknown as Job))];
}, frameOf);
