import type { Options } from 'yargs';
import parser from 'yargs-parser';
import { InputError } from '../core/errors.js';
import { unknownName } from '../core/names.js';
import type { Command } from './command.js';
import { EXIT } from './exit-codes.js';
import { print } from './output.js';

export async function dispatch(
  name: string,
  summary: string,
  command: Command,
  args: string[],
): Promise<number> {
  const usage = `hullcheck ${name} ${command.usage}`;
  // The parser of yargs loads in a tenth of the time that all of yargs does.
  const having = (test: (option: Options) => unknown): string[] =>
    Object.keys(command.options).filter((key) => test(command.options[key]));
  const valued = having(({ requiresArg }) => requiresArg);
  const { argv, error } = parser.detailed(spreadGreedy(args, command), {
    string: valued,
    narg: Object.fromEntries(valued.map((key) => [key, 1])),
    boolean: [...having(({ type }) => type === 'boolean'), 'help'],
    alias: { help: 'h' },
    configuration: { 'parse-positional-numbers': false, 'dot-notation': false },
  });
  const { _: words, ...flags } = argv;
  if (flags.help) {
    print(await helpOf(`${summary}.\n\nUsage: ${usage}`, command));
    return EXIT.pass;
  }
  if (error) throw new InputError(`${error.message}. See "hullcheck ${name} --help"`);
  const negated = valued.find((key) => key !== 'config' && [flags[key]].flat().includes(false));
  if (negated) throw new InputError(`--${negated} takes a value, and cannot be negated`);
  const known = [...Object.keys(command.options), 'help'];
  const dashed = (key: string): string =>
    key.replace(/(?<=.)[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const stray = Object.keys(flags).find((key) => key !== 'h' && !known.includes(dashed(key)));
  if (stray)
    throw unknownName(
      'option',
      `--${stray}`,
      known.map((option) => `--${option}`),
    );
  const [least, most] = command.arity;
  if (words.length < least || words.length > most) {
    throw new InputError(`too ${words.length < least ? 'few' : 'many'} arguments. Usage: ${usage}`);
  }
  return command.run(words.map(String), flags);
}

/** Turns `--files a b` into `--files a --files b`. */
function spreadGreedy(args: string[], { options }: Command): string[] {
  let greedy: string | undefined;
  return args.flatMap((word, i) => {
    if (!word.startsWith('--')) return greedy && args[i - 1] !== greedy ? [greedy, word] : [word];
    greedy = options[word.slice(2)]?.greedy ? word : undefined;
    return [word];
  });
}

async function helpOf(usage: string, { options, examples }: Command): Promise<string> {
  const { default: yargs } = await import('yargs');
  const help = await yargs([])
    .locale('en')
    .version(false)
    .alias('help', 'h')
    .usage(usage)
    .options(options)
    .wrap(100)
    .getHelp();
  const lines = examples.map(([line, what]) => `  hullcheck ${line}\n      ${what}`);
  return `${help}\n\nExamples:\n${lines.join('\n')}`;
}
