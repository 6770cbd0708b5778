import type { PointsAnswer } from '../core/answers.js';
import { integerRow } from '../core/arithmetic/vectors.js';
import { at } from '../core/errors.js';
import { expectList } from '../core/expect.js';
import { type Row, toRow } from '../core/polyhedra/representation.js';
import { judgeVertices, Vertices } from '../oracles/voronoi/exact.js';
import { judgeRoundedVertices } from '../oracles/voronoi/rounded.js';
import { manyPoints } from './facts/cloud.js';
import type { Subject } from './facts/subject.js';
import { pointsNamedIn } from './points/cloud-readings.js';
import { inGroups, isScalar, Places, readPoint } from './points/places.js';
import type { Points } from './points/point-task.js';
import { MATRIX, POINTS } from './schema.js';
import { diagramOf, ON_SITES } from './sites.js';
import { placeOf } from './sketches.js';
import type { Task } from './task.js';

function verticesOf(subject: Subject): Vertices {
  return new Vertices(subject.fact(diagramOf));
}

function isFlat(answer: unknown): boolean {
  return Array.isArray(answer) && answer.length > 0 && answer.every(isScalar);
}

function readVertices({ input: { dimension } }: Subject, answer: unknown): Row[] {
  const list = expectList(answer, 'the answer');
  return (isFlat(list) ? inGroups(list, dimension) : list).map((item, i) =>
    at(`point ${i} of the answer`, () => readPoint(item, dimension)),
  );
}

export const voronoi: Task<Points, PointsAnswer> = {
  ...ON_SITES,
  name: 'voronoi',
  order: 13,
  summary: 'the vertices of the Voronoi diagram of the points',
  schema: { input: MATRIX, answers: [POINTS] },
  judge(subject, answer, { precision }) {
    const listed = readVertices(subject, answer).map(integerRow);
    const vertices = subject.fact(verticesOf);
    const exact = judgeVertices(vertices, listed);
    return precision ? judgeRoundedVertices(subject, precision, vertices, listed, exact) : exact;
  },
  isEmpty: (subject, answer) => readVertices(subject, answer).length === 0,
  rightAnswer(subject, like) {
    const points = subject.fact(verticesOf).points.map((point) => toRow('V', point).slice(1));
    return isFlat(like) ? points.flat() : points;
  },
  sketch: (subject, answer) => ({
    points: readVertices(subject, answer).map(placeOf),
    loops: [],
  }),
  // Whole numbers may be indices, and sites are what other tasks list.
  fits(subject, answer) {
    const points = isFlat(answer) ? [] : readVertices(subject, answer);
    if (points.every((point) => point.every(({ d }) => d === 1n))) return false;
    const many = subject.fact(manyPoints);
    const sites = many ? pointsNamedIn(answer, many).input : subject.input;
    const places = new Places(sites);
    return points.every((point) => places.locate(point.slice(1), '') >= sites.rows.length);
  },
};
