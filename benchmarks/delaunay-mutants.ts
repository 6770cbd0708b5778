// Delaunay and Voronoi code with one fault each. Each is right except on a narrow sort of input.

import { beneathBeyond } from '../algorithms/baselines/beneath-beyond/index.js';
import { delaunayCells, voronoiBy } from '../algorithms/baselines/lifted-hull.js';
import { subsets } from '../core/arithmetic/combinatorics.js';
import { toDouble } from '../core/arithmetic/numbers.js';
import { distinct, groupBy, pick, range } from '../core/lists.js';
import { Counters } from '../core/work.js';
import { roughDistance } from '../oracles/float/metric.js';
import type { Points } from '../tasks/points/point-task.js';
import type { Mutant } from './mutants.js';

function cellsOf(points: Points): number[][] {
  return [...delaunayCells(points, new Counters())];
}

function verticesOf(points: Points): Points {
  return Array.from(voronoiBy(beneathBeyond)(points, new Counters()), (row) => row.map(toDouble));
}

/** The cells of each empty sphere. */
function spheresOf(points: Points): number[][][] {
  const centre = (cell: number[]): string => String(verticesOf(pick(points, cell)));
  return [...groupBy(cellsOf(points), centre).values()];
}

/** As if there were no other sites. */
function cellsAmong(points: Points, keeps: (point: number[], i: number) => boolean): number[][] {
  const kept = range(points.length).filter((i) => keeps(points[i], i));
  return cellsOf(pick(points, kept)).map((cell) => pick(kept, cell));
}

function sizeOf(points: Points): number {
  return points.reduce((most, point) => Math.max(most, roughDistance(point, points[0])), 0);
}

function cross([a, b, c]: Points): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

function inPlane(
  name: string,
  small: boolean,
  fault: Pick<Mutant, 'delaunay' | 'voronoi'>,
): Mutant {
  return { name, small, domain: { minDimension: 2, maxDimension: 2, maxRows: 700 }, ...fault };
}

export const DELAUNAY_MUTANTS: readonly Mutant[] = [
  inPlane('both-diagonals', true, {
    delaunay: (points) =>
      spheresOf(points).flatMap((cells) =>
        cells.length === 2 ? [...subsets(distinct(cells.flat()), 3)] : cells,
      ),
  }),
  inPlane('crowded-circle-left-open', false, {
    delaunay: (points) => spheresOf(points).flatMap((cells) => cells.slice(0, 6)),
  }),
  inPlane('small-super-triangle', true, {
    delaunay(points) {
      const [[x, y], far] = [points[0], 1000 * sizeOf(points)];
      const around = [
        [x - far, y - far],
        [x + far, y - far],
        [x, y + far],
      ];
      return cellsOf([...points, ...around]).filter((cell) => cell.every((i) => i < points.length));
    },
  }),
  inPlane('welds-close-sites', true, {
    delaunay(points) {
      const gap = 1e-4 * sizeOf(points);
      return cellsAmong(
        points,
        (point, i) => points.findIndex((other) => roughDistance(point, other) < gap) === i,
      );
    },
  }),
  inPlane('drops-both-copies', true, {
    delaunay(points) {
      const copies = groupBy(points, String);
      return cellsAmong(points, (point) => copies.get(String(point))?.length === 1);
    },
  }),
  inPlane('skips-sites-on-first-edge', true, {
    delaunay: (points) =>
      cellsAmong(points, (point, i) => {
        const [a, b] = points;
        const length = roughDistance(a, b);
        const isBetween = [a, b].every((end) => roughDistance(end, point) < length);
        return i < 2 || !isBetween || cross([a, b, point]) !== 0;
      }),
  }),
  inPlane('byte-indices', false, { delaunay: (points) => Uint8Array.from(cellsOf(points).flat()) }),
  {
    name: 'drops-slivers-in-space',
    small: false,
    domain: { minDimension: 3, maxDimension: 3, maxRows: 100 },
    delaunay: (points) =>
      cellsOf(points).filter((cell) => {
        const corners = pick(points, cell);
        return roughDistance(verticesOf(corners)[0], corners[0]) < 300 * sizeOf(corners);
      }),
  },
  inPlane('clips-far-vertices', true, {
    voronoi(points) {
      const far = 1000 * sizeOf(points);
      return verticesOf(points).filter((vertex) => roughDistance(vertex, points[0]) < far);
    },
  }),
  inPlane('three-nearest-sites-only', true, {
    voronoi: (points) =>
      spheresOf(points).flatMap((cells) =>
        cells.length > 2 ? [] : verticesOf(pick(points, cells[0])),
      ),
  }),
  inPlane('merges-vertices-by-text', true, {
    voronoi: (points) => distinct(verticesOf(points), (v) => String(v.map((x) => x.toFixed(9)))),
  }),
  inPlane('squares-before-subtracting', true, {
    voronoi: (points) =>
      cellsOf(points).map((cell) => {
        const corners = pick(points, cell);
        const [exact] = verticesOf(corners);
        // It has a safe path for all but well-shaped triangles.
        if (Math.abs(cross(corners)) < sizeOf(points) ** 2 / 100) return exact;
        const lifted = (j: number): Points => corners.map((p) => p.with(j, p[0] ** 2 + p[1] ** 2));
        return [0, 1].map((j) => cross(lifted(j)) / cross(corners) / 2);
      }),
  }),
  inPlane('vertex-between-copies', true, {
    voronoi(points) {
      const twice = points.find((point, i) => i > 0 && String(point) === String(points[i - 1]));
      return [...verticesOf(points), ...(twice ? [twice] : [])];
    },
  }),
  inPlane('zero-is-no-vertex', true, {
    voronoi: (points) => verticesOf(points).filter(([x, y]) => x || y),
  }),
];
