import type { CompletenessAnswer } from '../core/answers.js';
import type { Omission } from '../core/case.js';
import { InputError } from '../core/errors.js';
import { expectFields, readIndices } from '../core/expect.js';
import { range } from '../core/lists.js';
import type { Certificate, Incidences } from '../core/polyhedra/incidences.js';
import type { Dice } from '../generators/dice.js';
import { judgeCompleteness } from '../oracles/completeness.js';
import { basesOnEitherSide } from './facts/basis-bound.js';
import { describedPolytope } from './facts/described-polytope.js';
import type { Subject } from './facts/subject.js';
import { COMBINATORIAL_CLASSES, unlessPolytope } from './polytope-classes.js';
import { fieldsOf, INCIDENCES, INDICES } from './schema.js';
import type { Task } from './task.js';

const BOOLEAN = { type: 'boolean' };
const CERTIFICATE = fieldsOf({ type: { enum: ['no-facet', 'open-ridge'] } }, { ridge: INDICES });

function drawOmission({ vertexCount, facets }: Incidences, dice: Dice): Omission {
  const some = (count: number, least: number, most: number): number[] =>
    dice
      .shuffle(range(count))
      .slice(0, dice.int(least, most))
      .sort((a, b) => a - b);
  const facet = dice.int(0, facets.length - 1);
  const whole = (): Omission => ({ vertices: [], facets: [] });
  return dice.choose([
    ...[whole, whole, whole],
    () => ({ vertices: [], facets: [facet] }),
    () => ({ vertices: some(vertexCount, 1, 1), facets: [] }),
    () => ({
      vertices: some(vertexCount, 0, vertexCount >> 1),
      facets: some(facets.length, 1, facets.length >> 1),
    }),
    // What is left is a complete matrix of that facet, one dimension too low.
    () => ({
      vertices: range(vertexCount).filter((v) => !facets[facet].includes(v)),
      facets: [facet],
    }),
  ])();
}

/** Shrinking the polytope can leave indices that no longer exist. */
function omitted(subject: Subject): Omission {
  const { vertexCount, facets } = subject.fact(describedPolytope).incidences;
  const { omit = { vertices: [], facets: [] } } = subject.testCase;
  return {
    vertices: omit.vertices.filter((v) => v < vertexCount),
    facets: omit.facets.filter((f) => f < facets.length),
  };
}

function minorOf(subject: Subject): Incidences {
  const { dimension, vertexCount, facets } = subject.fact(describedPolytope).incidences;
  const omit = omitted(subject);
  const numbers = new Map(
    range(vertexCount)
      .filter((v) => !omit.vertices.includes(v))
      .map((v, i) => [v, i]),
  );
  const rows = facets.filter((_, f) => !omit.facets.includes(f));
  return {
    dimension,
    vertexCount: numbers.size,
    facets: rows.map((row) => row.flatMap((v) => numbers.get(v) ?? [])),
  };
}

function readCertificate(value: unknown, { vertexCount }: Incidences): Certificate {
  const { type, ridge } = expectFields(value, 'type');
  if (type === 'no-facet') return { type };
  if (type === 'open-ridge') return { type, ridge: readIndices(ridge, vertexCount, 'the ridge') };
  throw new InputError('the type of a certificate is "no-facet" or "open-ridge"');
}

export const completeness: Task<Incidences, CompletenessAnswer> = {
  name: 'completeness',
  order: 5,
  summary: 'whether a minor of an incidence matrix has all vertices and all facets',
  kinds: ['V', 'H'],
  bases: basesOnEitherSide,
  sweeps: [
    { trait: 'simplicial', full: 'cyclic 10..40+10 4 V', quick: 'cyclic 10,16 4 V' },
    { trait: 'degenerate', full: 'hypersimplex 2 4..8 V' },
  ],
  schema: {
    input: INCIDENCES,
    answers: [BOOLEAN, fieldsOf({ complete: BOOLEAN }, { certificate: CERTIFICATE })],
  },
  classes: COMBINATORIAL_CLASSES,
  refusal: unlessPolytope,
  complete: (subject, dice) => ({
    ...subject.testCase,
    omit: unlessPolytope(subject)
      ? undefined
      : drawOmission(subject.fact(describedPolytope).incidences, dice),
  }),
  question: minorOf,
  judge(subject, answer) {
    const minor = subject.fact(minorOf);
    const { complete, certificate } =
      typeof answer === 'boolean'
        ? { complete: answer, certificate: undefined }
        : expectFields(answer, 'complete');
    if (typeof complete !== 'boolean') throw new InputError('"complete" must be true or false');
    return judgeCompleteness(
      minor,
      omitted(subject),
      complete,
      certificate ? readCertificate(certificate, minor) : undefined,
    );
  },
  rightAnswer(subject, like) {
    const { vertices, facets } = omitted(subject);
    const complete = vertices.length + facets.length === 0;
    return typeof like === 'object' && like !== null ? { complete } : complete;
  },
};
