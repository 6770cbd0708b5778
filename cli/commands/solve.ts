import type { HullSolver } from '../../algorithms/hull-tasks.js';
import { InputError } from '../../core/errors.js';
import { chooseByName } from '../../core/names.js';
import { collect } from '../../core/polyhedra/reduction.js';
import type { Representation } from '../../core/polyhedra/representation.js';
import { Counters, type Work } from '../../core/work.js';
import { cddLines } from '../../formats/cdd-writer.js';
import { nameOf } from '../../formats/files.js';
import { jsonOf } from '../../formats/writers/json.js';
import type { OutputFormat } from '../../formats/writers/list.js';
import { BUILT_INS, type BuiltIn } from '../../tasks/built-ins.js';
import { TASKS, taskNamed } from '../../tasks/index.js';
import { readInput } from '../../tasks/input-files.js';
import { type Command, choice, type Flags, text, toggle, valued } from '../command.js';
import { EXIT } from '../exit-codes.js';
import { INPUT_OPTIONS, inputOptionsFrom } from '../input-options.js';
import { print, printLines, warn } from '../output.js';
import {
  expectToFit,
  formatsFrom,
  isMeshFormat,
  OUTPUT_FORMAT_OPTION,
  printAs,
  sourceAt,
} from '../output-format.js';
import { isParallel, parallelOptions, threadsFrom, unsplit } from '../parallel-options.js';
import { printCounted, printStreamed } from '../print-rows.js';
import { KEEP_OPTION } from '../shared-options.js';
import { answerUnlessSplit } from '../solve-unsplit.js';

const NOTICEABLE_MS = 2000;

export const command: Command = {
  usage: 'INPUT [OPTIONS]',
  arity: [1, 1],
  options: {
    algorithm: valued(
      'A built-in from "hullcheck list" [auto, or avis-fukuda-lex to stream, to resume, and for threads where it suits]',
    ),
    incidence: toggle('Also print the input rows that each row is tight on'),
    adjacency: toggle('Also print the neighbours of each row'),
    json: toggle('Print JSON, with indices from 0'),
    'output-format': OUTPUT_FORMAT_OPTION,
    stream: toggle('Print rows as they are found, with ***** for their count, as lrs does'),
    stats: toggle("Print the algorithm's work counters on stderr"),
    task: valued(`One of ${TASKS.join(', ')} [facets or vertices]`),
    keep: KEEP_OPTION,
    dimension: valued('The dimension of the polytope, for the completeness of an incidence list'),
    against: valued('For completeness from coordinates: a file with the other representation'),
    ...parallelOptions('1'),
    ...INPUT_OPTIONS,
    format: {
      ...INPUT_OPTIONS.format,
      describe:
        'As --output-format; but cdd, json, off, polymake and qhull name the input if it is in that format, as does any format that is only read',
    },
    'input-format': { ...INPUT_OPTIONS.format },
  },
  examples: [
    ['solve cube.ine', 'The vertices of a polyhedron given by inequalities'],
    [
      'solve points.csv --incidence --adjacency --json',
      'The facets of a point set, their points and their neighbours',
    ],
    [
      'solve points.ext --algorithm avis-fukuda --stats',
      'By reverse search, with the count of bases',
    ],
    ['solve points.csv --output-format obj', 'The hull as a mesh, with its faces as outward loops'],
    [
      'solve big.ine --threads 4 --resume big',
      'On four threads, going on where the run "big" was cut short',
    ],
    ['solve lines.ine --task arrangement', 'The vertices of a hyperplane arrangement'],
    [
      'solve facets.inc --task completeness --dimension 4',
      'Are these all the facets and vertices of a 4-polytope?',
    ],
    [
      'solve points.ext --task completeness --against facets.ine',
      'Do these points and these inequalities give the same polytope?',
    ],
  ],
  run,
};

async function run([path]: string[], flags: Flags): Promise<number> {
  const named =
    choice('task', flags.task, TASKS) ?? (flags.against === undefined ? undefined : 'completeness');
  if (flags.against !== undefined && named !== 'completeness')
    throw new InputError('--against is for --task completeness');
  const task = named ?? 'facets';
  const able = BUILT_INS.filter((builtIn) => task in builtIn).map(({ name }) => name);
  const { solver = able[0] } = taskNamed(task);
  const isSplit = solver === 'auto' && (flags.stream || isParallel(flags));
  const algorithm = chooseByName(
    'algorithm',
    text(flags.algorithm) ?? (isSplit ? 'avis-fukuda-lex' : (solver ?? 'auto')),
    BUILT_INS,
  );
  if (!able.includes(algorithm.name)) {
    throw new InputError(
      `${algorithm.name} does not do ${named ?? 'facets or vertices'}. These do: ${able.join(', ') || 'none'}`,
    );
  }
  const work = new Counters();
  const file = { source: sourceAt(path, flags), name: nameOf(path) };
  const { output, flags: settled } = formatsFrom(flags, file.name, file.source);
  if (task === 'facets' || task === 'vertices') {
    const { input } = readInput(file, inputOptionsFrom(settled));
    if (named && (named === 'facets') !== (input.kind === 'V'))
      throw new InputError(`${path}: ${named} takes no ${input.kind}-representation`);
    await solveHull(algorithm, input, flags.json ? 'json' : (output ?? 'cdd'), flags, work);
  } else {
    if (isParallel(flags) && task !== 'arrangement') warn(`${task} ${unsplit(flags)}`);
    await (await import('../solve-as.js')).solveAs(output, task, algorithm, file, settled, work);
  }
  if (flags.stats)
    for (const [name, count] of Object.entries(work.totals)) warn(`${name}: ${count}`);
  return EXIT.pass;
}

async function solveHull(
  algorithm: BuiltIn,
  input: Representation,
  format: OutputFormat,
  flags: Flags,
  work: Work,
): Promise<void> {
  const isRelated = Boolean(flags.incidence || flags.adjacency);
  if (isRelated && format !== 'cdd' && format !== 'json')
    throw new InputError(
      `${format} has no place for --incidence or --adjacency. Choose cdd or json`,
    );
  expectToFit(format, input.dimension);
  if (isMeshFormat(format) && input.kind === 'V') {
    if (flags.algorithm !== undefined || isParallel(flags))
      warn(`the mesh of points has its own algorithm, which ${unsplit(flags)}`);
    return printAs(format, input);
  }
  const isPlain = !isRelated && format !== 'json';
  if (flags.stream && isPlain && format !== 'cdd')
    warn(`${format} is written when all rows are found`);
  const isFree = [flags.algorithm, flags.redis, flags.resume].every((flag) => flag === undefined);
  const quicker =
    isParallel(flags) && isFree && isPlain && !flags.stream
      ? answerUnlessSplit(input, threadsFrom(flags, 1), work)
      : undefined;
  if (quicker && performance.now() > NOTICEABLE_MS)
    warn(
      'a method that runs on one thread suited this input. --algorithm avis-fukuda-lex uses all',
    );
  if (isParallel(flags) && !quicker) {
    const { solveInParallel } = await import('../solve-parallel.js');
    const job = { task: 'hull', algorithm: algorithm.name, input } as const;
    if (!isPlain) warn(`this ${unsplit(flags)}: only plain rows are computed in parallel`);
    else if (await solveInParallel(job, format, flags, work)) return;
  }
  const streamed = quicker ?? (algorithm.facets as HullSolver)(input, work);
  if (!isPlain) return printRelated(input, collect(streamed), format === 'json', flags, work);
  if (format !== 'cdd') return printAs(format, collect(streamed));
  return flags.stream ? printStreamed(streamed) : printCounted(streamed);
}

async function printRelated(
  input: Representation,
  answer: Representation,
  isJson: boolean,
  flags: Flags,
  work: Work,
): Promise<void> {
  const { adjacencyOf, incidenceOf } = await import('../../tasks/facts/relations.js');
  const relations = {
    ...(flags.incidence === true && { incidence: incidenceOf(input, answer) }),
    ...(flags.adjacency === true && { adjacency: adjacencyOf(input, answer, work) }),
  };
  if (isJson) return print(jsonOf(answer, relations));
  printLines(cddLines(answer));
  // As comments, so that the output is still a file for lrs, cddlib and `verify`.
  for (const [name, lists] of Object.entries(relations)) {
    printLines([
      `* ${name}`,
      ...lists.map((list, i) => `* ${i + 1}: ${list.map((k) => k + 1).join(' ')}`.trimEnd()),
    ]);
  }
}
