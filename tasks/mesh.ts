import { hullFaces } from '../algorithms/baselines/facet-corners.js';
import type { CellsAnswer, PointsAnswer } from '../core/answers.js';
import { InputError } from '../core/errors.js';
import { Counters } from '../core/work.js';
import { isMesh } from '../oracles/cloud/index.js';
import { type CellProofs, judgeCloudCells } from './cloud-verdicts.js';
import {
  BY_INDEX,
  drawnCells,
  hasNoPoints,
  homogeneousPoints,
  judgeAs,
  judgeOfIndices,
  knownHull,
  likeliest,
  namesInputPoints,
  onPointsIn,
  wayOf,
} from './corners.js';
import { manyPoints } from './facts/cloud.js';
import type { Subject } from './facts/subject.js';
import { type CellForm, hasCloudReading } from './points/cloud-readings.js';
import type { Points } from './points/point-task.js';
import {
  type Reading,
  readCells,
  readingsIfAny,
  readPointList,
  writeCells,
} from './points/readings.js';
import { CELLS_ANSWERS, MATRIX } from './schema.js';
import type { Judging, Task } from './task.js';

export { orientationOf } from '../oracles/corners/orientation.js';

export type MeshAnswer = CellsAnswer | { vertices: PointsAnswer; faces: CellsAnswer };

type Base = Pick<Judging, 'indexBase'>;

function readFaces({ input }: Subject, answer: unknown, base?: Base): Reading[] {
  const readings = readCells(answer, input, 3, 'face', base);
  const hollow = readings[0].cells.findIndex(({ length }) => length === 0);
  if (hollow >= 0) throw new InputError(`face ${hollow} has no points`);
  return readings;
}

/** The one face of a flat hull may come as a plain list of its points, or as vertices with no face. */
function readMesh(subject: Subject, answer: unknown, base?: Base): Reading[] {
  const faces = (): Reading[] => readFaces(subject, answer, base);
  if (!subject.fact(knownHull).isFlat) return faces();
  const { vertices, faces: loops } = (answer ?? {}) as Record<string, unknown>;
  const hasNoFace = Array.isArray(loops) && loops.length === 0;
  const points = hasNoFace ? vertices : answer;
  const lists = readingsIfAny(() => readPointList(points, subject.input, base)).filter((reading) =>
    namesInputPoints(subject, reading),
  );
  if (lists.length === 0) return faces();
  return hasNoFace ? lists : [...readingsIfAny(faces), ...lists];
}

function fanOf(face: readonly number[]): number[][] {
  // A point or a segment becomes a triangle with no area.
  const [first, second = first, ...rest] = face;
  const rim = [second, ...(rest.length > 0 ? rest : [second])];
  return rim.slice(1).map((corner, k) => [first, rim[k], corner]);
}

export function meshProofs(judging: Judging): CellProofs {
  const way = wayOf(judging.orientation ?? 'outward');
  return {
    isRight: (cloud, faces) => isMesh(cloud, faces, way),
    judge: judgeOfIndices('mesh', judging),
  };
}

const FORM: CellForm = { size: () => 3, read: readFaces };

export const mesh: Task<Points, MeshAnswer> = {
  ...onPointsIn(3, 'space'),
  name: 'mesh',
  order: 10,
  summary: 'the hull of points in space, as oriented faces',
  solver: 'facet-corners',
  sweeps: [
    { trait: 'many interior points', full: 'box 100..25600*4 3 V' },
    { trait: 'simplicial', full: 'sphere 100..6400*4 3 V' },
  ],
  schema: { input: MATRIX, answers: CELLS_ANSWERS },
  judge: (subject, answer, judging) =>
    judgeCloudCells(subject, answer, FORM, judging, meshProofs(judging)) ??
    judgeAs('mesh', subject, readMesh(subject, answer, judging), judging),
  isEmpty: (subject, answer) =>
    !hasCloudReading(subject, answer, FORM) &&
    hasNoPoints(readMesh(subject, answer, { indexBase: 'any' })),
  rightAnswer(subject, like, judging) {
    const readings = readingsIfAny(() => readFaces(subject, like, judging));
    const { cells = [], style = BY_INDEX } =
      readings.length > 0 ? likeliest('mesh', subject, readings) : {};
    const isInward = wayOf(judging.orientation ?? 'outward') < 0;
    const faces = hullFaces(homogeneousPoints(subject), new Counters()).map((face) =>
      isInward ? face.reverse() : face,
    );
    const inTriangles = cells.every(({ length }) => length === 3);
    return writeCells(inTriangles ? faces.flatMap(fanOf) : faces, subject.input, style);
  },
  sketch: (subject, answer) => ({
    points: [],
    loops: drawnCells(likeliest('mesh', subject, readMesh(subject, answer))),
  }),
  fits: (subject, answer) =>
    subject.fact(manyPoints)
      ? hasCloudReading(subject, answer, FORM, ({ isFlat }) => !isFlat)
      : readingsIfAny(() => readFaces(subject, answer, { indexBase: 'any' })).some(
          ({ cells, style }) => cells.length > 0 && !style.isFlat,
        ),
};
