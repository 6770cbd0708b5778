// The process in which a module or a built-in runs.
import { answerRequest, handshakeOf } from './answer-request.js';
import { loadImplementation } from './load-module.js';
import { serve } from './serve.js';

serve(async () => {
  const implementation = await loadImplementation(process.argv[2]);
  return [
    handshakeOf(implementation),
    async ({ id, task, input }) => ({
      id,
      ...(await answerRequest(implementation, task as string, input)),
    }),
  ];
});
