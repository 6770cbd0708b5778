// Starts a command, under a watcher if it computes for long without a pause.
import { isMainThread } from 'node:worker_threads';
import { watch } from './watch/watcher.js';

const WATCHED = ['solve', 'verify', 'faces', 'generate'];

/** `script` is the file that calls this. */
export function start(script: string): void {
  const args = process.argv.slice(2);
  if (isMainThread && WATCHED.includes(args[0])) watch(script, args);
  else void import('./main.js');
}
