// What a test expects of extreme points, rings, meshes and boundaries.
import { distinct, range } from '../../../core/lists.js';
import { selectRows } from '../../../core/polyhedra/representation.js';
import { isFailure } from '../../../core/verdict.js';
import { knownHull } from '../../../tasks/corners.js';
import { provenHull, Subject } from '../../../tasks/facts/subject.js';
import { judgeAnswer } from '../../../tasks/judge-answer.js';
import type { Exchange } from '../exchange.js';
import { isRecord } from '../values.js';
import * as check from './cell-checks.js';
import { Cloud, type Point } from './geometry.js';
import { sameMeasure } from './measure.js';
import { PointReader } from './readings.js';
import { type Expectations, evaluate, roundedUp, type Step } from './step.js';
import { anyOtherCells, faultyCells, overlappingCells } from './wrong-cells.js';

/** The oracle is asked about so many points on the boundary. Any further ones are let be. */
const MOST_ASKED = 40;

export function cloudOf({ subject, input, allowed, areIndices }: Exchange): Cloud {
  // Coordinates are taken for the first point within the allowance, which may be that much off too.
  return new Cloud(subject, input as Point[], (areIndices ? 1.01 : 2.02) * roundedUp(allowed));
}

/** Whether the answer can do with this point beside the vertices. The oracle knows when it can. */
function isHarmless({ subject, rules }: Exchange, { vertices }: Cloud, point: number): boolean {
  const asked = new Subject({ task: 'extreme', input: subject.input });
  return !isFailure(judgeAnswer(asked, [...vertices, point], rules).status);
}

/** `isFixed` says that every right answer has just the vertices. */
function whichPoints(
  exchange: Exchange,
  cloud: Cloud,
  corners: Step,
): Expectations & { isFixed: boolean } {
  const { task, rules, returned, subject } = exchange;
  const { vertices, firsts } = cloud;
  const tips = cloud.tips();
  const isSharp = tips.join(' ') === vertices.join(' ') && cloud.isSpread;
  const isLoose = rules.allowRedundant || (task.name === 'ring' && !cloud.isSolid);
  const others = firsts.filter((i) => !vertices.includes(i) && (isLoose || !cloud.isDeep([i])));
  const isStrict = isSharp && !isLoose && task.name !== 'boundary';
  const spare = others.filter(
    (i, k) => !isStrict || k >= MOST_ASKED || isHarmless(exchange, cloud, i),
  );
  const permitted = [...vertices, ...spare].sort((a, b) => a - b);
  const isFixed =
    isStrict && spare.length === 0 && cloud.isSolid && !isHarmless(exchange, cloud, vertices[0]);
  const named = (evaluate<number[]>(corners, returned, 'corners') ?? []).filter(
    (i) => subject.input.rows[i],
  );
  const beyond =
    named.length > 0 && cloud.slack > 0
      ? cloud.tipsBeyond(provenHull(selectRows(subject.input, named)))
      : [];
  return {
    isFixed,
    usual: isFixed
      ? [check.areExactly(corners, vertices)]
      : [check.haveOneOfEach(corners, tips), check.areAmong(corners, permitted)],
    further: [
      ...distinct(beyond).map((near) => check.haveOneOfEach(corners, [near])),
      ...(exchange.verdict.status === 'redundant' && cloud.isSpread
        ? [check.areDistinct(corners)]
        : []),
    ],
  };
}

export function ofExtreme(exchange: Exchange): Expectations {
  return whichPoints(exchange, cloudOf(exchange), new PointReader(exchange).list());
}

export function ofRing(exchange: Exchange): Expectations {
  const { right, rules } = exchange;
  const [reader, cloud] = [new PointReader(exchange), cloudOf(exchange)];
  const isOneFace = isRecord(right) && 'faces' in right;
  const corners = check.opened(isOneFace ? check.cornersInOrder(reader.cells(1)) : reader.list());
  const { usual, further = [], isFixed } = whichPoints(exchange, cloud, corners);
  if (!cloud.isSolid) return { usual, further };
  const isSigned = (rules.orientation ?? 'either') !== 'either';
  const loop = evaluate<number[]>(corners, right, 'corners') ?? [];
  const cells = check.edgesOfRing(corners);
  const area = sameMeasure(exchange, [reader.points, cells], 'loops', cloud.slack, isSigned);
  // A sliver that is narrower than the allowance has no way round.
  if (isFixed && (area.length > 0 || cloud.slack === 0)) {
    const start = loop.indexOf(Math.min(...loop));
    const [first, ...rest] = [...loop.slice(start), ...loop.slice(0, start)];
    const ways = isSigned ? [rest] : [rest, rest.toReversed()];
    return {
      usual: [
        check.goRound(
          corners,
          ways.map((way) => [first, ...way]),
        ),
      ],
    };
  }
  return {
    usual: [...usual, ...area],
    further: [
      ...further,
      ...faultyCells(exchange, cloud, cells),
      ...anyOtherCells(exchange, cloud, cells),
    ],
  };
}

export function ofMesh(exchange: Exchange): Expectations {
  const [reader, cloud] = [new PointReader(exchange), cloudOf(exchange)];
  const cells = exchange.subject.fact(knownHull).isFlat ? reader.flatCells(3) : reader.cells(3);
  const { usual, further = [] } = whichPoints(exchange, cloud, check.cornersOfCells(cells));
  if (!cloud.isSolid) return { usual, further };
  const { orientation, allowRedundant } = exchange.rules;
  const isSigned = orientation !== 'either';
  return {
    usual: [
      ...usual,
      ...sameMeasure(exchange, [reader.points, cells], 'loops', cloud.slack, isSigned),
    ],
    further: [
      ...further,
      ...faultyCells(exchange, cloud, cells),
      // A redundant point may end an edge in the middle of its neighbour's.
      ...(allowRedundant ? [] : [check.closeUp(cells)]),
      ...anyOtherCells(exchange, cloud, cells),
    ],
  };
}

export function ofBoundary(exchange: Exchange): Expectations {
  const [reader, cloud] = [new PointReader(exchange), cloudOf(exchange)];
  const { dimension } = exchange.subject.input;
  const cells = reader.cells(dimension);
  const { usual, further = [] } = whichPoints(exchange, cloud, check.cornersOfCells(cells));
  const on = (points: number[], facet: number): number[] =>
    points.filter((i) => cloud.tight[i].includes(facet));
  const facets = cloud.isClear ? range(exchange.subject.truth.rows.length) : [];
  return {
    usual: [
      ...usual,
      ...sameMeasure(exchange, [reader.points, cells], 'boundary', cloud.slack, false),
    ],
    further: [
      ...further,
      ...faultyCells(exchange, cloud, cells),
      ...overlappingCells(exchange, cloud, cells, dimension),
      ...facets.map((f) =>
        check.cover(cells, dimension, on(cloud.firsts, f), on(cloud.vertices, f)),
      ),
      ...anyOtherCells(exchange, cloud, cells),
    ],
  };
}
