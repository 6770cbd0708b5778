import { notGraded } from '../../algorithms/kaibel-pfetsch/face-tree.js';
import {
  arcsOf,
  faceLattice,
  type LabelledFace,
  labelledFaces,
  simpleFaceLattice,
  skeleton,
  streamedFaces,
} from '../../algorithms/kaibel-pfetsch/index.js';
import { at, InputError } from '../../core/errors.js';
import { Counters } from '../../core/work.js';
import { nameOf } from '../../formats/files.js';
import { brokenLaws, brokenLawsOf, fVector } from '../../oracles/lattice/laws.js';
import { parseNumberSetting, WHOLE } from '../../suites/parse-settings.js';
import type { IncidenceInput } from '../../tasks/incidence-input.js';
import { type Command, choice, type Flags, toggle, valued } from '../command.js';
import { EXIT } from '../exit-codes.js';
import { INPUT_OPTIONS } from '../input-options.js';
import { printLines } from '../output.js';
import { dotLines, jsonLines, keyOf, LABELS, type Labels, nodesOf } from '../print-diagram.js';
import { readIncidencesAt } from '../read-incidences.js';

export const command: Command = {
  usage: 'INPUT [OPTIONS]',
  arity: [1, 1],
  options: {
    json: toggle('Print the counts as JSON'),
    diagram: valued('Print the Hasse diagram itself, as json or dot'),
    labels: valued('What its nodes show: vertices, facets or both [vertices]'),
    skeleton: valued('Only the faces up to this dimension'),
    simple: toggle('Use the version of the algorithm for simple and simplicial polytopes'),
    'depth-first': toggle('Leave out the arcs, and keep no face in memory'),
    ...INPUT_OPTIONS,
  },
  examples: [
    ['faces cube.ine', 'The f-vector, and the numbers of faces and arcs'],
    ['faces facets.inc --json', 'The same from an incidence list, with one facet a line: {0 1 2}'],
    ['faces cube.ine --diagram dot | dot -Tsvg > cube.svg', 'A drawing of the lattice'],
    [
      'faces cube.ine --depth-first --diagram json --labels facets',
      'Each face as the facets that hold it, in flat memory',
    ],
  ],
  run,
};

function run([path]: string[], flags: Flags): number {
  const diagram = choice('diagram format', flags.diagram, ['json', 'dot'] as const);
  const labels = choice('kind of labels', flags.labels, LABELS);
  if (labels && !diagram) throw new InputError('--labels is for the nodes of a --diagram');
  const top =
    flags.skeleton === undefined
      ? undefined
      : parseNumberSetting(flags.skeleton, '--skeleton', WHOLE);
  if (flags.depthFirst && (flags.simple || top !== undefined || diagram === 'dot'))
    throw new InputError(
      '--depth-first lists all faces and no arcs, so it takes no --simple, --skeleton or --diagram dot',
    );
  const source = readIncidencesAt(path, flags);
  const view = { diagram, labels: labels ?? 'vertices', isJson: Boolean(flags.json) };
  at(nameOf(path), () =>
    flags.depthFirst
      ? printStreamed(source, view)
      : printLattice(source, view, Boolean(flags.simple), top),
  );
  return EXIT.pass;
}

interface View {
  diagram: 'json' | 'dot' | undefined;
  labels: Labels;
  isJson: boolean;
}

interface Counts {
  dimension: number;
  fVector: number[];
  faces: number;
  arcs?: number;
}

function printLattice(source: IncidenceInput, view: View, isSimple: boolean, top?: number): void {
  const { incidences } = source;
  const { dimension } = incidences;
  const build = isSimple && dimension > 0 ? simpleFaceLattice : faceLattice;
  const lattice =
    top === undefined
      ? build(incidences, new Counters())
      : skeleton(incidences, top, new Counters());
  if (source.labels && top === undefined) expectNone(brokenLaws(lattice, dimension));
  const counts = {
    dimension,
    fVector: fVector(lattice.dimensions, Math.min(dimension, (top ?? dimension) + 1)),
    faces: lattice.dimensions.length,
    arcs: lattice.lower.length,
  };
  const [nodes, covers] = [nodesOf(labelledFaces(lattice), source, view.labels), arcsOf(lattice)];
  if (view.diagram === 'dot') printLines(dotLines(nodes, covers));
  else if (view.diagram)
    printLines(jsonLines({ ...counts, ...keyOf(source, view.labels) }, { nodes, covers }));
  else printCounts(counts, view);
}

/** No face is kept, so the counts come last. */
function printStreamed(source: IncidenceInput, view: View): void {
  const { dimension } = source.incidences;
  const counts = { fVector: fVector([], dimension), faces: 0 };
  function* counted(): Generator<LabelledFace> {
    for (const face of streamedFaces(source.incidences, new Counters())) {
      counts.faces++;
      if (face.dimension >= 0 && face.dimension < dimension) counts.fVector[face.dimension]++;
      yield face;
    }
    if (!source.labels) return;
    if (counts.fVector.reduce((total, count) => total + count, 2) !== counts.faces)
      throw notGraded();
    expectNone(brokenLawsOf(counts.fVector));
  }
  if (view.diagram) {
    const nodes = nodesOf(counted(), source, view.labels);
    printLines(jsonLines({ dimension, ...keyOf(source, view.labels) }, { nodes }, () => counts));
  } else {
    for (const _ of counted());
    printCounts({ dimension, ...counts }, view);
  }
}

function expectNone(laws: string[]): void {
  if (laws.length > 0)
    throw new InputError(
      `these are not all the facets of a polytope: the lattice breaks ${laws.join(' and ')}`,
    );
}

function printCounts(counts: Counts, { isJson }: View): void {
  const { dimension, fVector: f, faces, arcs } = counts;
  const lines = [`dimension: ${dimension}`, `f-vector: ${f.join(' ')}`, `faces: ${faces}`];
  if (arcs !== undefined) lines.push(`arcs: ${arcs}`);
  printLines(isJson ? [JSON.stringify(counts)] : lines);
}
