import type { HullSolver } from '../../algorithms/hull-tasks.js';
import { BUILT_INS } from '../../algorithms/index.js';
import { cddLines } from '../../core/formats/cdd-writer.js';
import { chooseByName } from '../../core/names.js';
import { Counters } from '../../core/work.js';
import { readRepresentation } from '../../suites/input-files.js';
import { type Command, type Flags, text, toggle, valued } from '../command.js';
import { EXIT } from '../exit-codes.js';
import { printLines, warn } from '../output.js';
import { printCounted } from '../print-rows.js';

export const command: Command = {
  usage: 'INPUT [OPTIONS]',
  arity: [1, 1],
  options: {
    algorithm: valued('A built-in from "hullcheck list" [auto]'),
    stream: toggle('Print rows as they are found, with ***** for their count, as lrs does'),
    stats: toggle("Print the algorithm's work counters on stderr"),
  },
  examples: [
    ['solve cube.ine', 'The vertices of a polyhedron given by inequalities'],
    [
      'solve points.ext --algorithm avis-fukuda --stats',
      'Its facets by reverse search, with the count of bases',
    ],
  ],
  run,
};

function run([path]: string[], flags: Flags): number {
  const hulls = BUILT_INS.filter(({ facets }) => facets);
  const algorithm = chooseByName('algorithm', text(flags.algorithm) ?? 'auto', hulls);
  const input = readRepresentation(path, { warn });
  const work = new Counters();
  const answer = (algorithm.facets as HullSolver)(input, work);
  if (flags.stream) printLines(cddLines(answer));
  else printCounted(answer);
  if (flags.stats)
    for (const [name, count] of Object.entries(work.totals)) warn(`${name}: ${count}`);
  return EXIT.pass;
}
