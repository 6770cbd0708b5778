import {
  type FaceLattice,
  faceLattice,
  simpleFaceLattice,
  skeleton,
} from '../../algorithms/kaibel-pfetsch/index.js';
import { formatNumber } from '../../core/arithmetic/numbers.js';
import { at, InputError } from '../../core/errors.js';
import { Counters } from '../../core/work.js';
import { nameOf } from '../../formats/files.js';
import { brokenLaws, fVector } from '../../oracles/lattice/laws.js';
import { parseNumberSetting, WHOLE } from '../../suites/parse-settings.js';
import type { IncidenceInput } from '../../tasks/incidence-input.js';
import { type Command, choice, type Flags, toggle, valued } from '../command.js';
import { EXIT } from '../exit-codes.js';
import { INPUT_OPTIONS } from '../input-options.js';
import { print, printLines } from '../output.js';
import { readIncidencesAt } from '../read-incidences.js';

export const command: Command = {
  usage: 'INPUT [OPTIONS]',
  arity: [1, 1],
  options: {
    json: toggle('Print the counts as JSON'),
    diagram: valued('Print the Hasse diagram itself, as json or dot'),
    skeleton: valued('Only the faces up to this dimension'),
    simple: toggle('Use the version of the algorithm for simple and simplicial polytopes'),
    ...INPUT_OPTIONS,
  },
  examples: [
    ['faces cube.ine', 'The f-vector, and the numbers of faces and arcs'],
    ['faces facets.inc --json', 'The same from an incidence list, with one facet a line: {0 1 2}'],
    ['faces cube.ine --diagram dot | dot -Tsvg > cube.svg', 'A drawing of the lattice'],
  ],
  run,
};

function run([path]: string[], flags: Flags): number {
  const diagram = choice('diagram format', flags.diagram, ['json', 'dot']);
  const top =
    flags.skeleton === undefined
      ? undefined
      : parseNumberSetting(flags.skeleton, '--skeleton', WHOLE);
  const source = readIncidencesAt(path, flags);
  const { incidences, labels } = source;
  const { dimension } = incidences;
  const build = flags.simple && dimension > 0 ? simpleFaceLattice : faceLattice;
  const lattice = at(nameOf(path), () =>
    top === undefined
      ? build(incidences, new Counters())
      : skeleton(incidences, top, new Counters()),
  );
  const broken = labels && top === undefined ? brokenLaws(lattice, dimension) : [];
  if (broken.length > 0) {
    throw new InputError(
      `${nameOf(path)}: these are not all the facets of a polytope: the lattice breaks ${broken.join(' and ')}`,
    );
  }
  const counts = {
    dimension,
    fVector: fVector(lattice.dimensions, Math.min(dimension, (top ?? dimension) + 1)),
    faces: lattice.dimensions.length,
    arcs: lattice.lower.length,
  };
  if (diagram)
    printLines(diagram === 'dot' ? dotLines(lattice, source) : jsonLines(counts, lattice, source));
  else if (flags.json) print(JSON.stringify(counts));
  else
    print(
      `dimension: ${dimension}\nf-vector: ${counts.fVector.join(' ')}\nfaces: ${counts.faces}\narcs: ${counts.arcs}`,
    );
  return EXIT.pass;
}

function verticesOf(
  lattice: FaceLattice,
  { labels }: IncidenceInput,
  face: number,
): readonly number[] {
  return labels ? lattice.vertices(face).map((v) => labels[v]) : lattice.vertices(face);
}

function* jsonLines(
  counts: object,
  lattice: FaceLattice,
  source: IncidenceInput,
): Generator<string> {
  const { dimensions, lower, upper } = lattice;
  const points = source.vertices?.rows.map((row) => row.slice(1).map(formatNumber));
  const comma = (i: number, { length }: unknown[]): string => (i < length - 1 ? ',' : '');
  yield `${JSON.stringify({ ...counts, points }).slice(0, -1)},"nodes":[`;
  for (const [i, dimension] of dimensions.entries()) {
    yield JSON.stringify({ dimension, vertices: verticesOf(lattice, source, i) }) +
      comma(i, dimensions);
  }
  yield '],"covers":[';
  for (const [k, face] of lower.entries()) yield `[${face},${upper[k]}]${comma(k, lower)}`;
  yield ']}';
}

function* dotLines(lattice: FaceLattice, source: IncidenceInput): Generator<string> {
  const { dimensions, lower, upper } = lattice;
  yield 'digraph faces {\n  rankdir=BT;\n  node [shape=box];\n  edge [arrowhead=none];';
  for (const i of dimensions.keys())
    yield `  ${i} [label="{${verticesOf(lattice, source, i).join(' ')}}"];`;
  for (const [k, face] of lower.entries()) yield `  ${face} -> ${upper[k]};`;
  yield '}';
}
