// Where the survey keeps things, and how it runs other programs.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT: string = fileURLToPath(new URL('..', import.meta.url));
export const SURVEY: string = join(ROOT, 'survey');
/** Compiled adapters and run records. It is not committed. */
export const BUILD: string = join(SURVEY, 'build');
export const FAULTS: string = join(SURVEY, 'faults');

export interface Ended {
  /** The exit status, or the name of a signal. */
  status: number | string;
  stdout: string;
  stderr: string;
}

export function execute([file, ...args]: string[], cwd = ROOT): Promise<Ended> {
  return new Promise((resolve) => {
    execFile(file, args, { cwd, maxBuffer: 2 ** 28 }, (error, out, err) =>
      resolve({
        status: error ? (error.signal ?? error.code ?? 1) : 0,
        stdout: out,
        stderr: err,
      }),
    ).stdin?.end();
  });
}

export async function succeed(command: string[], cwd = ROOT): Promise<void> {
  const { status, stderr } = await execute(command, cwd);
  if (status !== 0) throw new Error(`${command.join(' ')} ended with ${status}:\n${stderr}`);
}
