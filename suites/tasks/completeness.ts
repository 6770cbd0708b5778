import type { Omission } from '../../core/case.js';
import { InputError } from '../../core/errors.js';
import { expectFields, readIndices } from '../../core/expect.js';
import type { Certificate, Incidences } from '../../core/implementation.js';
import { range } from '../../core/lists.js';
import type { Dice } from '../../generators/dice.js';
import { judgeCompleteness } from '../../oracles/completeness.js';
import { describedPolytope } from '../described-polytope.js';
import type { Subject } from '../subject.js';
import { COMBINATORIAL_CLASSES, unlessPolytope } from './polytope-classes.js';
import type { Task } from './task.js';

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

export const completeness: Task = {
  name: 'completeness',
  summary: 'whether a minor of an incidence matrix has all vertices and all facets',
  kinds: ['V', 'H'],
  classes: COMBINATORIAL_CLASSES,
  refusal: unlessPolytope,
  complete: (subject, dice) => ({
    ...subject.testCase,
    omit: drawOmission(subject.fact(describedPolytope).incidences, dice),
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
};
