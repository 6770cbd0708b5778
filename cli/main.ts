import { parentPort } from 'node:worker_threads';
import yargs, { type Argv } from 'yargs';
import { InputError, KilledError, messageOf } from '../core/errors.js';
import { unknownName } from '../core/names.js';
import { type Command, type Flags, perform, toggle } from './command.js';
import { EXIT } from './exit-codes.js';
import { print, warn } from './output.js';
import { isExhaustion, memoryAdvice } from './watch/memory-advice.js';
import { reportTo } from './watch/watched.js';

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

const EPILOGUE = `Examples:
  hullcheck check ./my-hull.ts
  hullcheck check --cmd 'cddexec_gmp --rep'
  hullcheck verify cube.ine cube.ext

Run "hullcheck COMMAND --help" for its options, or "hullcheck --version".
Exit codes: 0 pass, 1 failure, 2 usage or input error, 3 inconclusive, 4 fault in hullcheck.`;

function parser(): Argv {
  return (
    yargs()
      .scriptName('')
      .locale('en')
      .wrap(100)
      .parserConfiguration({ 'parse-positional-numbers': false, 'dot-notation': false })
      // The help of yargs would also take a last argument that is called "help".
      .help(false)
      .version(false)
      // An error comes out of `parseSync` as it is.
      .fail(false)
      .option('help', { ...toggle('Show help'), alias: 'h' })
  );
}

function parse(program: Argv, args: string[]): { words: string[]; flags: Flags } {
  try {
    const { _: words, $0: _, ...flags } = program.parseSync(spreadFiles(args));
    return { words: words.map(String), flags };
  } catch (error) {
    if ((error as Error).name !== 'YError') throw error;
    throw new InputError(`${messageOf(error)}. See "hullcheck ${args[0]} --help"`);
  }
}

async function overview(): Promise<string> {
  const program = parser().usage(
    'hullcheck tests convex polytope algorithms: a pass is a proof, and a failure is a small input.\n\nUsage: hullcheck COMMAND [OPTIONS]',
  );
  for (const [name, [summary]] of Object.entries(COMMANDS)) program.command(name, summary);
  return `${await program.getHelp()}\n\n${EPILOGUE}`;
}

/** yargs would lay out the help of each command that it runs, which takes a fifth of a short run. */
async function runCommand(name: string, args: string[]): Promise<number> {
  const [summary, load] = COMMANDS[name];
  const { command } = await load();
  const program = declare(parser(), name, summary, command);
  const { words, flags } = parse(program, args);
  if (!flags.help) return perform(name, command, words.slice(1), flags);
  print(await program.getHelp());
  return EXIT.pass;
}

async function main(args: string[]): Promise<number> {
  if (Object.hasOwn(COMMANDS, args[0])) return runCommand(args[0], args);
  const {
    words: [name],
    flags: { help, version },
  } = parse(parser(), args);
  if (Object.hasOwn(COMMANDS, name)) return runCommand(name, args);
  if (name === 'help' && args.length > 1) return main([args[1], '--help']);
  if (name !== undefined && name !== 'help')
    throw unknownName('command', name, Object.keys(COMMANDS));
  if (!name && !help && !version) throw new InputError(`name a command\n\n${await overview()}`);
  print(version ? (await import('../suites/environment.js')).VERSION : await overview());
  return EXIT.pass;
}

function declare(
  own: Argv,
  name: string,
  summary: string,
  { usage, options, examples }: Command,
): Argv {
  const lines = examples.map(([line, what]) => `  hullcheck ${line}\n      ${what}`);
  return own
    .usage(`${summary}.\n\nUsage: hullcheck ${name} ${usage}`)
    .options(options)
    .epilogue(`Examples:\n${lines.join('\n')}`);
}

/** `--files a b` takes all words up to the next option. To yargs, `-` would end such a list. */
function spreadFiles(args: string[]): string[] {
  return args.flatMap((word, i) => {
    const isFile = args.slice(0, i + 1).findLast((other) => other.startsWith('--')) === '--files';
    return isFile && word !== '--files' && args[i - 1] !== '--files' ? ['--files', word] : [word];
  });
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
  if (isExhaustion(error)) {
    warn(memoryAdvice(process.argv[2], process.memoryUsage.rss() / 2 ** 20));
    return EXIT.inconclusive;
  }
  const trace = error instanceof Error ? error.stack : String(error);
  warn(
    `internal fault. This is a bug in hullcheck, and says nothing about the code under test.\n${trace}`,
  );
  return EXIT.fault;
}

if (parentPort) reportTo(parentPort);
// Node's own exit code for these is 1, which would be taken for a finding.
process.on('uncaughtException', (error) => process.exit(report(error)));
process.exitCode = EXIT.fault;
main(process.argv.slice(2))
  .catch(report)
  .then((code) => process.exit(code));
