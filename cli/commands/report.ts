import { join, resolve } from 'node:path';
import { mergeRuns } from '../../reports/merge.js';
import { REPORT_FORMATS, render } from '../../reports/render.js';
import { RUN_FILE, readRun } from '../../suites/record-file.js';
import { type Command, choice, type Flags, text, valued } from '../command.js';
import { usesColour } from '../output.js';
import { Delivery } from '../write-reports.js';

export const command: Command = {
  usage: 'RUN... [OPTIONS]',
  arity: [1, Infinity],
  options: {
    format: valued(`What to print: ${REPORT_FORMATS.join(', ')} [terminal]`),
    out: valued('Also write the merged record and its reports into this folder'),
  },
  examples: [
    [
      'report hullcheck-out --format latex > times.tex',
      'A RUN is a run.json, or the folder that holds one',
    ],
    [
      'report shard-*/run.json --out merged',
      'Merge the shards of a check. The exit code is that of the whole',
    ],
  ],
  run,
};

async function run(paths: string[], flags: Flags): Promise<number> {
  const format = choice('report format', flags.format, REPORT_FORMATS) ?? 'terminal';
  const merged = mergeRuns(paths.map(readRun));
  const out = text(flags.out);
  // The reports of one run may be made again where it is.
  const isInPlace =
    out !== undefined &&
    paths.length === 1 &&
    [out, join(out, RUN_FILE)].some((own) => resolve(own) === resolve(paths[0]));
  const delivery = new Delivery(out, isInPlace);
  await delivery.deliver(merged, await render(merged, format, usesColour()));
  return delivery.conclude(merged);
}
