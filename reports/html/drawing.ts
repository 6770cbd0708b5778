import * as Plot from '@observablehq/plot';
import { distinct } from '../../core/lists.js';
import type { Finding } from '../../suites/record.js';
import { mean } from '../bench/statistics.js';
import { figureOf } from './figure.js';
import { type Point, sceneOf } from './scene.js';
import type { Html } from './template.js';

export const [PLAIN, MARKED] = ['#0072b2', '#d55e00'];
const MOST_LABELS = 12;

/** Three dimensions are seen from a direction along which no small lattice points line up. */
export function project([x, y = 0, z]: Point): [number, number] {
  return z === undefined ? [x, y] : [0.88 * x - 0.47 * y, 0.17 * x + 0.32 * y + 0.93 * z];
}

/** In order around their middle. */
function outline(corners: [number, number][]): [number, number][] {
  const [cx, cy] = [0, 1].map((axis) => mean(corners.map((corner) => corner[axis])));
  return corners.toSorted(
    ([ax, ay], [bx, by]) => Math.atan2(ay - cy, ax - cx) - Math.atan2(by - cy, bx - cx),
  );
}

export function drawFinding(finding: Finding): Html | undefined {
  const scene = finding.truth ? sceneOf(finding) : undefined;
  if (!scene) return undefined;
  const colour = ({ marked }: { marked: boolean }): string => (marked ? MARKED : PLAIN);
  const points = scene.points.map((point) => ({ ...point, at: project(point.at) }));
  const segments = scene.segments.map(({ from, to, marked }) => ({
    from: project(from),
    to: project(to),
    marked,
  }));
  const position = {
    x: (d: { at: Point }): number => d.at[0],
    y: (d: { at: Point }): number => d.at[1],
  };
  const distinctPoints = distinct(points, ({ label }) => label);
  const labelled =
    distinctPoints.length <= MOST_LABELS
      ? distinctPoints.filter(({ label }) => label.length <= 24)
      : [];
  const heights = points.map(({ at }) => at[1]);
  const middle = (Math.min(...heights) + Math.max(...heights)) / 2;
  const patch = outline(scene.patch.map(project));
  const isMarked = patch.length > 0 || [...points, ...segments].some(({ marked }) => marked);
  const caption = `The true polyhedron${isMarked ? ', with the witness in orange' : ''}. Each axis has its own scale.`;
  return figureOf(caption, {
    ...{
      width: 420,
      height: scene.dimension === 1 ? 110 : 320,
      margin: 45,
      x: { axis: null },
      y: { axis: null },
      color: { type: 'identity' },
    },
    marks: [
      Plot.link(segments, {
        x1: (d) => d.from[0],
        y1: (d) => d.from[1],
        x2: (d) => d.to[0],
        y2: (d) => d.to[1],
        stroke: colour,
        strokeWidth: 1.5,
      }),
      Plot.line(patch, {
        curve: 'linear-closed',
        fill: MARKED,
        fillOpacity: 0.2,
        stroke: MARKED,
        strokeWidth: 3,
        ariaDescription: 'witness',
      }),
      Plot.dot(points, { ...position, fill: colour, r: 4.5, title: 'label' }),
      // A label stands on the side of its point that faces away from the middle.
      ...[true, false].map((above) =>
        Plot.text(
          labelled.filter(({ at }) => at[1] >= middle === above),
          {
            ...position,
            text: 'label',
            dy: above ? -14 : 15,
            fill: 'currentColor',
            stroke: 'white',
          },
        ),
      ),
    ],
  });
}
