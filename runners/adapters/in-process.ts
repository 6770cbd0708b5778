import { at } from '../../core/errors.js';
import type { Implementation } from '../../tasks/implementation.js';
import { answerRequest, handshakeOf } from './answer-request.js';
import { readHandshake, readResponse } from './protocol.js';
import type { Runner } from './runner.js';
import { encodeInput } from './wire.js';

/** The protocol with no process in between, so there are no limits and no fresh start. */
export function inProcess(implementation: Implementation): Runner {
  return {
    ...at('the implementation', () => readHandshake(handshakeOf(implementation))),
    ask: async (method, input) =>
      readResponse(
        { id: 0, ...(await answerRequest(implementation, method, encodeInput(method, input))) },
        0,
        '',
      ),
    restart: async () => {},
    close: async () => {},
  };
}
