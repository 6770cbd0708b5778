// The process in which a module or a built-in runs.
import type { Method } from '../../core/tasks.js';
import { answerRequest, handshakeOf } from './answer-request.js';
import { loadImplementation } from './load-module.js';
import { serve } from './serve.js';

const now = process.hrtime.bigint;

serve(async () => {
  const implementation = await loadImplementation(process.argv[2]);
  return [
    handshakeOf(implementation),
    async ({ id, task, input }) => {
      const started = now();
      const response = await answerRequest(implementation, task as Method, input);
      return { id, ...response, milliseconds: Number(now() - started) / 1e6 };
    },
  ];
});
