import { constants } from 'node:os';
import { warn } from './output.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const GRACE_MS = 5000;

/**
 * A signal asks the command to stop and save what it has, and its `reason` is the exit code. After
 * a second signal or a short wait the process exits anyway, which kills all sandboxes.
 */
export function interruptible(): AbortSignal {
  const controller = new AbortController();
  for (const signal of SIGNALS) {
    const code = 128 + constants.signals[signal];
    process.on(signal, () => {
      if (controller.signal.aborted) process.exit(code);
      warn('interrupted');
      controller.abort(code);
      setTimeout(() => process.exit(code), GRACE_MS);
    });
  }
  return controller.signal;
}

/** For a command that has nothing to save but must leave no process behind. */
export function exitOnInterrupt(): void {
  const signal = interruptible();
  signal.addEventListener('abort', () => process.exit(signal.reason));
}
