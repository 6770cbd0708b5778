// Checks against cells of the wrong answer that no right answer has.
import { sign } from '../../../core/arithmetic/numbers.js';
import { dot, integerRow } from '../../../core/arithmetic/vectors.js';
import { nullspace, rank } from '../../../core/linear/linear-algebra.js';
import { groupBy, pick } from '../../../core/lists.js';
import { breadth } from '../../../oracles/delaunay/flats.js';
import { centroid } from '../../../oracles/float/metric.js';
import type { Exchange } from '../exchange.js';
import { haveAtMost } from './cell-checks.js';
import type { Cloud } from './geometry.js';
import { evaluate, type Step, step } from './step.js';

/** Those that name input points. */
export function wrongCells({ returned, subject }: Exchange, cells: Step): number[][] {
  return (evaluate<number[][]>(cells, returned, 'cells') ?? []).filter(
    (cell) => cell.length > 0 && cell.every((i) => subject.input.rows[i]),
  );
}

/** Cells that do not have `size` independent points, or that come twice. */
export function needlessCells(exchange: Exchange, cloud: Cloud, cells: Step, size: number): Step[] {
  const { subject, rules, verdict } = exchange;
  if (rules.allowRedundant || !cloud.isSpread) return [];
  const found = wrongCells(exchange, cells);
  const isFlat = (cell: number[]): boolean =>
    rank(pick(subject.input.rows, cell).map(integerRow)) < size;
  // Rounding may hide that a cell is flat, unless the oracle has held it against the answer.
  const flat = verdict.status === 'redundant' || cloud.slack === 0 ? found.filter(isFlat) : [];
  const twice = [...groupBy(found, (cell) => String(cell.toSorted())).values()].filter(
    (alike) => alike.length > 1 && !isFlat(alike[0]),
  );
  return [
    ...flat.slice(0, 1).map((cell) => haveAtMost(cells, 0, [cell], 'a cell is flat')),
    ...twice.slice(0, 1).map(([cell]) => haveAtMost(cells, 1, [cell], 'a cell comes twice')),
  ];
}

/** On the boundary of a hull: those, and cells that lie inside it. */
export function faultyCells(exchange: Exchange, cloud: Cloud, cells: Step): Step[] {
  const deep = wrongCells(exchange, cells).find((cell) => cloud.isDeep(cell));
  return [
    ...(deep ? [haveAtMost(cells, 0, [deep], 'a cell cuts through the hull')] : []),
    ...needlessCells(exchange, cloud, cells, exchange.subject.input.dimension),
  ];
}

/** Two simplices of `size` points, neither a sliver, on the same side of a ridge that they share. */
export function overlappingCells(
  exchange: Exchange,
  cloud: Cloud,
  cells: Step,
  size: number,
): Step[] {
  const { rows, dimension } = exchange.subject.input;
  const points = rows.map(integerRow);
  // Cells of a boundary are seen from within.
  const apex = size === dimension ? [centroid(pick(points, cloud.vertices))] : [];
  const sides = wrongCells(exchange, cells)
    .map((cell) => [...new Set(cell)].sort((a, b) => a - b))
    .filter((cell) => cell.length === size)
    .flatMap((cell) => {
      const corners = [...pick(points, cell), ...apex];
      if (rank(corners) <= dimension || breadth(corners) < 8 * cloud.slack) return [];
      return cell.map((_, k) => {
        const [wall] = nullspace(dimension + 1, corners.toSpliced(k, 1));
        return { cell, key: `${cell.toSpliced(k, 1)} ${sign(dot(wall, corners[k]))}` };
      });
    });
  const pair = [...groupBy(sides, ({ key }) => key).values()].find(({ length }) => length > 1);
  return pair ? [haveAtMost(cells, 1, [pair[0].cell, pair[1].cell], 'two cells overlap')] : [];
}

/** The last resort, for a fault too fine for other checks: `name` is not the list that was wrong. */
export function differsFrom(reading: Step, name: string, refuted: number[][]): Step {
  const why = 'this answer is proven wrong';
  return step(
    (show) => ({
      javascript: `assert.notDeepEqual(${name}.toSorted(), ${show(refuted)}.sort(), '${why}');`,
      python: `assert sorted(${name}) != sorted(${show(refuted)}), "${why}"`,
      cpp: `const decltype(${name}) refuted = ${show(refuted)};
assert(!std::is_permutation(${name}.begin(), ${name}.end(), refuted.begin(), refuted.end()));`,
    }),
    reading,
  );
}

export function anyOtherCells(exchange: Exchange, cloud: Cloud, cells: Step): Step[] {
  const isNamed = exchange.areIndices || cloud.isSpread;
  return isNamed ? [differsFrom(cells, 'cells', wrongCells(exchange, cells))] : [];
}
