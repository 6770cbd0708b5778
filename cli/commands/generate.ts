import { InputError, quote } from '../../core/errors.js';
import type { Kind } from '../../core/polyhedra/representation.js';
import { WRITERS } from '../../formats/writers/list.js';
import { CONSTRUCTIONS } from '../../generators/constructions.js';
import { Dice } from '../../generators/dice.js';
import { generate, namedMember } from '../../generators/recipe.js';
import { shuffleRows } from '../../generators/transformations.js';
import { parseNumberSetting, WHOLE } from '../../suites/parse-settings.js';
import { type Command, type Flags, names, repeatable, text, texts, valued } from '../command.js';
import { EXIT } from '../exit-codes.js';
import { OUTPUT_FORMAT_OPTION, outputFormatFrom, printAs } from '../output-format.js';

export const command: Command = {
  usage: 'FAMILY ARGS... [OPTIONS]',
  arity: [1, Infinity],
  options: {
    form: valued(
      'V for points or H for inequalities [whichever has fewer rows, or V for csv, obj, off and qhull]',
    ),
    times: repeatable('Take the product with this family member'),
    apply: repeatable(`Then apply constructions: ${Object.keys(CONSTRUCTIONS).join(', ')}`),
    shuffle: valued('Shuffle the rows with this seed'),
    format: OUTPUT_FORMAT_OPTION,
    'output-format': valued('The same as --format'),
  },
  examples: [
    [
      'generate cube 3 --form V',
      'The 8 vertices of the cube. "hullcheck list families" shows all families',
    ],
    ['generate cube 3 --format normaliz', 'The cube as an input file of Normaliz'],
    ['generate sphere 1000 3 7', '1000 points on a sphere in dimension 3, from seed 7'],
    [
      "generate simplex 2 --times 'cube 2' --apply polar,pyramid",
      'A pyramid over the polar of a product',
    ],
  ],
  run,
};

async function run(words: string[], flags: Flags): Promise<number> {
  const format = outputFormatFrom(flags.outputFormat ?? flags.format) ?? 'cdd';
  const writer = WRITERS[format];
  const wantsPoints = ('meshLines' in writer || writer.prefersPoints) && namedMember(words).V;
  const form = text(flags.form);
  if (form !== undefined && !/^[HV]$/i.test(form))
    throw new InputError(`--form must be V or H, not ${quote(form)}`);
  const times = texts(flags.times).map((factor) => factor.trim().split(/\s+/));
  const made = generate({
    words,
    kind: (form?.toUpperCase() as Kind | undefined) ?? (wantsPoints ? 'V' : undefined),
    times,
    apply: names(flags.apply),
  });
  const result =
    flags.shuffle === undefined
      ? made
      : shuffleRows(made, Dice.seeded(parseNumberSetting(flags.shuffle, '--shuffle', WHOLE)));
  await printAs(format, result, true);
  return EXIT.pass;
}
