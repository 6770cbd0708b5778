// The volume that cells enclose or fill. It does not depend on how they are cut.
import { factorial } from '../../../core/arithmetic/combinatorics.js';
import { range } from '../../../core/lists.js';
import type { Exchange } from '../exchange.js';
import { literal } from '../literal.js';
import { meanOf, type Point } from './geometry.js';
import { evaluate, roundedUp, type Step, step } from './step.js';

/** Determinants are expanded in full. */
const MOST_DIMENSIONS = 6;

/** A loop is a fan of simplices with a sign. The others have none. */
export type Cells = 'loops' | 'boundary' | 'simplices';

const DETERMINANT = step({
  javascript: `const det = ([top, ...rest]) =>
  top?.reduce((sum, x, j) => sum + (-1) ** j * x * det(rest.map((row) => row.toSpliced(j, 1))), 0) ?? 1;`,
  python: `def det(m):
    return sum((-1) ** j * x * det([r[:j] + r[j + 1 :] for r in m[1:]]) for j, x in enumerate(m[0])) if m else 1`,
  cpp: `static double det(const std::vector<std::vector<double>>& m) {
  double sum = m.empty();
  for (std::size_t j = 0; j < m.size(); j++) {
    std::vector<std::vector<double>> rest(m.begin() + 1, m.end());
    for (auto& row : rest) row.erase(row.begin() + j);
    sum += (j % 2 ? -1 : 1) * m[0][j] * det(rest);
  }
  return sum;
}`,
});

/** Defines `cone`, the signed volume between an apex and `dimension` points. */
function coneStep(points: Step, dimension: number): Step {
  const divisor = factorial(dimension);
  const sources = {
    javascript: `const cone = (apex, base) => det(base.map((i) => points[i].map((x, j) => x - apex[j]))) / ${divisor};`,
    python: `cone = lambda apex, base: det([[x - a for x, a in zip(points[i], apex)] for i in base]) / ${divisor}`,
    cpp: `const auto cone = [&](const std::vector<double>& apex, const std::vector<int>& base) {
  std::vector<std::vector<double>> m;
  for (int i : base) m.push_back(places.at(i));
  for (auto& row : m) for (std::size_t j = 0; j < row.size(); j++) row[j] -= apex[j];
  return det(m) / ${divisor};
};`,
  };
  return step(sources, points, DETERMINANT);
}

/** What one `cell` adds. */
function shares(kind: Cells, dimension: number): Record<string, string> {
  if (kind === 'simplices') {
    return {
      javascript: `Math.abs(cone(points[cell[0]], cell.slice(1, ${dimension + 1})))`,
      python: `abs(cone(points[cell[0]], cell[1:${dimension + 1}]))`,
      cpp: `size += std::abs(cone(places.at(cell.at(0)), {${range(dimension, 1)
        .map((k) => `cell.at(${k})`)
        .join(', ')}}));`,
    };
  }
  if (kind === 'boundary') {
    return {
      javascript: 'Math.abs(cone(middle, cell))',
      python: 'abs(cone(middle, cell))',
      cpp: `if (cell.size() == ${dimension}) size += std::abs(cone(middle, cell));`,
    };
  }
  if (dimension === 2) {
    const share = 'cone(middle, cell)';
    return { javascript: share, python: share, cpp: `size += ${share};` };
  }
  return {
    javascript:
      'cell.slice(2).reduce((fan, i, k) => fan + cone(middle, [cell[0], cell[k + 1], i]), 0)',
    python: 'sum(cone(middle, [cell[0], i, k]) for i, k in zip(cell[1:], cell[2:]))',
    cpp: 'for (std::size_t k = 2; k < cell.size(); k++) size += cone(middle, {cell[0], cell[k - 1], cell[k]});',
  };
}

/** Moving the boundary by `slack` changes the volume of a convex body less than that of its box. */
export function errorOf(points: Point[], slack: number): number {
  const sides = range(points[0].length).map((j) => {
    const column = points.map((point) => point[j]);
    return Math.max(...column) - Math.min(...column);
  });
  const box = (room: number): number => sides.reduce((volume, side) => volume * (side + room), 1);
  // Twice that, for slivers that fold over, and more for the rounding of the test itself.
  return roundedUp(2 * (box(2 * slack) - box(0)) + 1e-11 * box(0));
}

/** `isSigned` holds loops to the direction of the right answer. */
export function sameMeasure(
  { input, right, subject }: Exchange,
  [points, cells]: Step[],
  kind: Cells,
  slack: number,
  isSigned: boolean,
): Step[] {
  const { dimension } = subject.input;
  if (dimension > MOST_DIMENSIONS) return [];
  const share = shares(kind, dimension);
  const apex = meanOf(input as Point[]);
  const middle = step((show) => ({
    javascript: `const middle = ${show(apex)};`,
    python: `middle = ${show(apex)}`,
    cpp: `const std::vector<double> middle = ${show(apex)};`,
  }));
  // Where a boundary has whole facets, their points come in no order.
  const isCut = {
    javascript: kind === 'boundary' && `cells.every((cell) => cell.length === ${dimension})`,
    python: kind === 'boundary' && `all(len(cell) == ${dimension} for cell in cells)`,
    cpp:
      kind === 'boundary' &&
      `std::all_of(cells.begin(), cells.end(), [](const auto& cell) { return cell.size() == ${dimension}; })`,
  };
  const size = step(
    {
      javascript: `const size = cells.reduce((sum, cell) => sum + ${share.javascript}, 0);`,
      python: `size = sum(${share.python} for cell in cells${isCut.python ? ` if len(cell) == ${dimension}` : ''})`,
      cpp: `double size = 0;\nfor (const auto& cell : cells) ${share.cpp}`,
    },
    cells,
    coneStep(points, dimension),
    ...(kind === 'simplices' ? [] : [middle]),
  );
  const measured = evaluate<number>(size, right, `${isCut.javascript || true} ? size : NaN`) ?? NaN;
  const [expected, error] = [
    isSigned ? measured : Math.abs(measured),
    errorOf(input as Point[], slack),
  ];
  if (!(Math.abs(expected) > error)) return [];
  const what = dimension === 2 ? 'area' : 'volume';
  const digits = literal(Number(Math.abs(expected).toPrecision(14)), 'cpp');
  const off = (abs: string): string =>
    `${abs}(${isSigned || kind !== 'loops' ? 'size' : `${abs}(size)`} ${expected < 0 ? '+' : '-'} ${digits}) <= ${error.toExponential()}`;
  const check = step(
    {
      javascript: `${isCut.javascript ? `if (${isCut.javascript})\n  ` : ''}assert.ok(${off('Math.abs')}, 'the ${what} is ' + size);`,
      python: `${isCut.python ? `if ${isCut.python}:\n    ` : ''}assert ${off('abs')}, f"the ${what} is {size}"`,
      cpp: `${isCut.cpp ? `if (${isCut.cpp})\n  ` : ''}assert(${off('std::abs')});`,
    },
    size,
  );
  return [check];
}
