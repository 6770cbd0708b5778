import { constants } from 'node:os';
import { warn } from './output.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const GRACE_MS = 2000;

/**
 * A signal asks the run to stop and save what it has. If the case in hand does not end in time,
 * or a second signal comes, `save` is called and the process exits, which kills all sandboxes.
 */
export function interruptible(save: () => void = () => {}): AbortSignal {
  const controller = new AbortController();
  for (const signal of SIGNALS) {
    const code = 128 + constants.signals[signal];
    const leave = (): void => {
      save();
      process.exit(code);
    };
    process.on(signal, () => {
      if (controller.signal.aborted) leave();
      warn('interrupted');
      controller.abort(code);
      setTimeout(leave, GRACE_MS);
    });
  }
  return controller.signal;
}
