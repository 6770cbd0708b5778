import { ensureWritable } from '../../formats/files.js';
import { mergeRuns } from '../../reports/merge.js';
import { outcomeOf, REPORT_FORMATS, render } from '../../reports/render.js';
import { readRun } from '../../suites/record-file.js';
import { type Command, choice, type Flags, text, valued } from '../command.js';
import { EXIT } from '../exit-codes.js';
import { print, usesColour } from '../output.js';
import { writeReports } from '../write-reports.js';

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
  if (out !== undefined) ensureWritable(out);
  print(await render(merged, format, usesColour()));
  if (out !== undefined) await writeReports(out, merged);
  return EXIT[outcomeOf(merged)];
}
