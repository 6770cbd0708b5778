import type { Options } from 'yargs';
import { ROW_MEANINGS } from '../formats/format.js';
import { FORMATS } from '../formats/read.js';
import type { InputOptions } from '../tasks/input-files.js';
import { choice, type Flags, inGroup, names, valued } from './command.js';
import { warn } from './output.js';

export const INPUT_OPTIONS: Record<string, Options> = inGroup(
  'Input (needed only where a file is ambiguous):',
  {
    format: valued(`One of ${FORMATS.join(', ')}, or incidences where those are taken`),
    'input-format': valued('The same as --format, and it wins where both are given'),
    rows: valued(
      'What the rows of a bare table are: points, cdd (b + a.x >= 0), ab (a.x <= b) or qhull (a.x + b <= 0) [points]',
    ),
    decimal: valued('The decimal mark of a table: point or comma'),
    columns: valued('The coordinates of a table, by heading or by number from 1, such as x,y,z'),
  },
);

export function inputOptionsFrom(flags: Flags): InputOptions {
  return {
    warn,
    format: choice('format', flags.inputFormat ?? flags.format, FORMATS),
    rows: choice('meaning of rows', flags.rows, ROW_MEANINGS),
    decimal: choice('decimal mark', flags.decimal, ['point', 'comma'] as const),
    columns: flags.columns === undefined ? undefined : names(flags.columns),
  };
}
