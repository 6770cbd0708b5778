// Normaliz works on cones, so it gets the homogenised one, and its answer is read from the report.

import type Fraction from 'fraction.js';
import { parseNumber, ZERO } from '../../core/arithmetic/numbers.js';
import { compareVectors, integerRow, unit, type Vector } from '../../core/arithmetic/vectors.js';
import { at, InputError } from '../../core/errors.js';
import { Span } from '../../core/linear/linear-algebra.js';
import { range } from '../../core/lists.js';
import { homogenise } from '../../core/polyhedra/cone.js';
import {
  emptySet,
  type Kind,
  opposite,
  type Representation,
  type Row,
  represent,
} from '../../core/polyhedra/representation.js';
import { type ProjectionQuestion, shadowOf } from '../../core/polyhedra/shadow.js';
import { plainLines } from '../../formats/text.js';
import { IS_WINDOWS } from '../system.js';
import type { Preset } from './preset.js';
import { asRows, lastMatch, pointsOf } from './subtasks.js';

/** The cone to give it, the lines that say what to do with that, and how to read which report. */
interface Job {
  input: Representation;
  goals: string[];
  report?: string;
  read(report: string): unknown;
}

function inputFile({ input, goals }: Job): string {
  const { size, rows, linear } = homogenise(input);
  const [plain, marked] = input.kind === 'V' ? ['cone', 'subspace'] : ['inequalities', 'equations'];
  const matrix = (name: string, vectors: readonly Vector[]): string[] =>
    vectors.length === 0 ? [] : [`${name} ${vectors.length}`, ...vectors.map((v) => v.join(' '))];
  return `${[`amb_space ${size}`, ...matrix(plain, rows), ...matrix(marked, linear), ...goals].join('\n')}\n`;
}

function section(report: string, title: string, optional = false): Row[] {
  const lines = plainLines(report);
  const start = lines.findIndex(
    (line) => line.endsWith(` ${title}:`) && /^\d+$/.test(line.slice(0, -title.length - 2)),
  );
  if (start < 0 && !optional) throw new InputError(`the report of Normaliz has no ${title}`);
  const count = start < 0 ? 0 : Number.parseInt(lines[start], 10);
  return lines
    .slice(start + 1, start + 1 + count)
    .map((line) => at(title, () => line.split(/\s+/).map(parseNumber)));
}

/** The polyhedron in this form. It is empty if its cone holds no point. */
function readForm(report: string, kind: Kind, dimension: number): Representation {
  if (kind === 'H') {
    const equations = section(report, 'equations', true);
    const span = new Span(dimension + 1, equations.map(integerRow));
    const atInfinity = unit(dimension + 1, 0);
    if (span.contains(atInfinity)) return emptySet('H', dimension);
    // 1 >= 0 is a facet of the cone, and none of the polyhedron.
    const facets = section(report, 'support hyperplanes').filter(
      (row) => compareVectors(span.remainder(integerRow(row)), span.remainder(atInfinity)) !== 0,
    );
    return represent('H', dimension, facets, equations);
  }
  const rays = section(report, 'extreme rays');
  if (rays.every(([first]) => first.n === 0n)) return emptySet('V', dimension);
  const lines = section(report, 'basis elements of maximal subspace', true);
  return represent('V', dimension, rays, lines);
}

/** It measures in unit simplices, and flat input within its own span. */
function readVolume(report: string, dimension: number): Fraction {
  if (section(report, 'equations', true).length > 0) return ZERO;
  const simplices = parseNumber(lastMatch(report, /^multiplicity = (\S+)/gm, 'volume'));
  return range(dimension, 1).reduce((volume, k) => volume.div(BigInt(k)), simplices);
}

/** Its coordinates keep their order, so they are put in that of the answer beforehand. */
function projecting({ polyhedron, keep }: ProjectionQuestion): Job {
  const others = range(polyhedron.dimension, 1).filter((axis) => !keep.includes(axis));
  const input = shadowOf(polyhedron, [...keep, ...others]);
  // It refuses to keep them all.
  if (others.length === 0) return jobFor('irredundant', input);
  const marks = [1, ...keep.map(() => 1), ...others.map(() => 0)];
  return {
    input,
    goals: [`projection_coordinates ${marks.join(' ')}`, 'ProjectCone'],
    report: 'ProjectCone.out',
    read: (report) => readForm(report, 'H', keep.length),
  };
}

function jobFor(method: string, question: unknown): Job {
  if (method === 'projection') return projecting(question as ProjectionQuestion);
  const input = asRows(question);
  const { dimension } = input;
  if (method === 'volume') {
    const goals = [`grading ${unit(dimension + 1, 0).join(' ')}`, 'Multiplicity', 'NoGradingDenom'];
    return { input, goals, read: (report) => readVolume(report, dimension) };
  }
  const kind = method === 'facets' || method === 'vertices' ? opposite(input.kind) : input.kind;
  return {
    input,
    goals: [kind === 'H' ? 'SupportHyperplanes' : 'ExtremeRays'],
    read(report) {
      const answer = readForm(report, kind, dimension);
      return method === 'extreme' ? pointsOf(answer) : answer;
    },
  };
}

/** Prints a file that Normaliz wrote beside its input. */
function printing(name: string): string {
  return IS_WINDOWS ? `type "%TEMP%\\${name}"` : `file={input} && cat "\${file%cone.in}${name}"`;
}

function preset(name: string, summary: string, options: string): Preset {
  return {
    name,
    summary,
    executable: 'normaliz',
    package: 'normaliz',
    version: 'normaliz --version',
    methods: ['facets', 'vertices', 'extreme', 'volume', 'irredundant', 'projection'],
    // It refuses to project a cone that is only the origin.
    domain: { arithmetic: 'exact', byTask: { projection: { nonEmpty: true } } },
    invoke(method, question) {
      const job = jobFor(method, question);
      return {
        command: `normaliz ${options} {input} >&2 && ${printing(`cone.${job.report ?? 'out'}`)}`,
        file: { name: 'cone.in', text: inputFile(job) },
        read: job.read,
      };
    },
  };
}

export const normaliz: Preset = preset(
  'normaliz',
  'Normaliz: Fourier-Motzkin elimination, exact, in 64 bits first',
  '-x=1',
);
export const normalizBigint: Preset = preset(
  'normaliz-bigint',
  'Normaliz with --BigInt',
  '-x=1 -B',
);
