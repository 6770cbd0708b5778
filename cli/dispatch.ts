import yargs from 'yargs';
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
  const parser = yargs(spreadGreedy(args, command))
    .locale('en')
    .version(false)
    .help(false)
    .usage(`${summary}.\n\nUsage: ${usage}`)
    .options({
      ...command.options,
      help: { alias: 'h', type: 'boolean', describe: 'Show this help' },
    })
    .parserConfiguration({
      'greedy-arrays': false,
      'parse-positional-numbers': false,
      'dot-notation': false,
    })
    .wrap(100)
    .fail((message) => {
      throw new InputError(`${message}. See "hullcheck ${name} --help"`);
    });
  const { _: words, $0, ...flags } = parser.parseSync();
  if (flags.help) {
    const examples = command.examples.map(([line, what]) => `  hullcheck ${line}\n      ${what}`);
    print(`${await parser.getHelp()}\n\nExamples:\n${examples.join('\n')}`);
    return EXIT.pass;
  }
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
