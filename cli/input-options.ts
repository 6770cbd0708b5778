import type { Options } from 'yargs';
import { FORMATS } from '../formats/read.js';
import type { InputOptions } from '../tasks/input-files.js';
import { choice, type Flags, inGroup, names, valued } from './command.js';
import { warn } from './output.js';

export const INPUT_OPTIONS: Record<string, Options> = inGroup(
  'Input (needed only where a file is ambiguous):',
  {
    format: valued(`One of ${FORMATS.join(', ')}, or incidences where those are taken`),
    decimal: valued('The decimal mark of a table: point or comma'),
    columns: valued('The coordinates of a table, by heading or by number from 1, such as x,y,z'),
  },
);

export function inputOptionsFrom(flags: Flags): InputOptions {
  return {
    warn,
    format: choice('format', flags.format, FORMATS),
    decimal: choice('decimal mark', flags.decimal, ['point', 'comma'] as const),
    columns: flags.columns === undefined ? undefined : names(flags.columns),
  };
}
