import { InputError, KilledError } from '../core/errors.js';
import { unknownName } from '../core/names.js';
import type { Command } from './command.js';
import { EXIT } from './exit-codes.js';
import { print, warn } from './output.js';

/** Each is loaded only when it runs, so that `solve` does not wait for fast-check. */
const COMMANDS: Record<string, [summary: string, load: () => Promise<{ command: Command }>]> = {
  check: ['Test implementations on generated polyhedra', () => import('./commands/check.js')],
  verify: ['Prove or refute one answer', () => import('./commands/verify.js')],
  replay: ['Run one saved failure again', () => import('./commands/replay.js')],
  bench: ['Time implementations on the same instances', () => import('./commands/bench.js')],
  report: ['Render or merge saved runs', () => import('./commands/report.js')],
  compare: [
    'Find new failures and changes in speed between two runs',
    () => import('./commands/compare.js'),
  ],
  solve: ['Print the other representation of a polyhedron', () => import('./commands/solve.js')],
  faces: ['Build the face lattice of a polytope', () => import('./commands/faces.js')],
  generate: ['Print a member of a named family', () => import('./commands/generate.js')],
  list: [
    'List implementations, tasks, families and input classes',
    () => import('./commands/list.js'),
  ],
  worker: ['Take jobs from Redis', () => import('./commands/worker.js')],
  init: [
    'Write a working adapter and a config file to start from',
    () => import('./commands/init.js'),
  ],
};

function overview(): string {
  const commands = Object.entries(COMMANDS).map(
    ([name, [summary]]) => `  ${name.padEnd(10)}${summary}`,
  );
  return `hullcheck tests convex polytope algorithms: a pass is a proof, and a failure is a small input.

Usage: hullcheck COMMAND [OPTIONS]

Commands:
${commands.join('\n')}

Examples:
  hullcheck check --cmd 'cddexec_gmp --rep'
  hullcheck check ./my-hull.ts
  hullcheck verify cube.ine cube.ext

Run "hullcheck COMMAND --help" for its options, or "hullcheck --version".
Exit codes: 0 pass, 1 failure, 2 usage or input error, 3 inconclusive, 4 fault in hullcheck.`;
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === 'help' && args.length > 0) return main([args[0], '--help']);
  if (name === undefined) throw new InputError(`name a command\n\n${overview()}`);
  if (name === '--version' || ['help', '--help', '-h'].includes(name)) {
    print(name === '--version' ? (await import('../suites/environment.js')).VERSION : overview());
    return EXIT.pass;
  }
  if (!Object.hasOwn(COMMANDS, name)) throw unknownName('command', name, Object.keys(COMMANDS));
  const [summary, load] = COMMANDS[name];
  const [{ command }, { dispatch }] = await Promise.all([load(), import('./dispatch.js')]);
  return dispatch(name, summary, command, args);
}

function report(error: unknown): number {
  if (error instanceof InputError) {
    warn(error.message);
    return EXIT.usage;
  }
  if (error instanceof KilledError) {
    warn(error.message);
    return EXIT.fault;
  }
  const trace = error instanceof Error ? error.stack : String(error);
  warn(
    `internal fault. This is a bug in hullcheck, and says nothing about the code under test.\n${trace}`,
  );
  return EXIT.fault;
}

// Node's own exit code for these is 1, which would be taken for a finding.
process.on('uncaughtException', (error) => process.exit(report(error)));
process.exitCode = EXIT.fault;
main(process.argv.slice(2))
  .catch(report)
  .then((code) => process.exit(code));
