// What came back and a right answer, each drawn over the input.
import * as Plot from '@observablehq/plot';
import { groupBy, range } from '../../core/lists.js';
import type { Sketches } from '../../suites/record.js';
import { mean } from '../bench/statistics.js';
import { LABELS } from '../panels.js';
import { MARKED, PLAIN, project } from './drawing.js';
import { figureOf } from './figure.js';
import type { Point } from './scene.js';
import type { Html } from './template.js';

type Sketch = Sketches['input'];
type Place = [number, number];

const GREY = '#8c959f';
const [WIDTH, HEIGHT, MARGIN] = [360, 300, 26];
const [MOST_LABELS, MOST_ARROWS] = [40, 150];
/** Axes whose extents differ by more than this factor get a scale each. */
const SLENDER = 6;
/** Cells are drawn a little small, so that a gap, an overlap and each direction can be seen. */
const CELL_SIZE = 0.88;
/** The tasks whose loops have a direction. */
const DIRECTED = ['ring', 'mesh'];
const ON_ROWS = ['facets', 'vertices', 'irredundant', 'projection'];

interface View {
  place(point: Point): Place;
  isStretched: boolean;
}

/** One view for all figures of a finding, in pixels with y upwards. */
function viewOf(sketches: readonly Sketch[]): View | undefined {
  const all = sketches.flatMap(({ points, loops }) => [...points, ...loops.flat()]);
  if (all.length === 0) return undefined;
  const bounds = (points: Point[]): number[][] =>
    range(points[0].length).map((j) => {
      const column = points.map((point) => point[j]);
      // Halves cannot overflow.
      const [least, most] = [Math.min(...column) / 2, Math.max(...column) / 2];
      return [least + most, most - least];
    });
  const axes = bounds(all);
  const longest = Math.max(...axes.map(([, half]) => half)) || 1;
  const isStretched = axes.some(([, half]) => half > 0 && half < longest / SLENDER);
  const flat = (point: Point): Place =>
    project(
      axes.map(([middle, half], j) => (point[j] - middle) / ((isStretched && half) || longest)),
    );
  const [[x, across], [y, up]] = bounds(all.map(flat));
  const zoom = 1 / (Math.max(across / (WIDTH / 2 - MARGIN), up / (HEIGHT / 2 - MARGIN)) || 1);
  const place = (point: Point): Place => {
    const [u, v] = flat(point);
    return [WIDTH / 2 + zoom * (u - x), HEIGHT / 2 + zoom * (v - y)];
  };
  return { place, isStretched };
}

function between([x, y]: Place, [u, v]: Place, share: number): Place {
  return [x + share * (u - x), y + share * (v - y)];
}

function sidesOf(loop: Place[]): Place[][] {
  return loop.map((from, i) => [from, loop[(i + 1) % loop.length]]);
}

function isClockwise(loop: Place[]): boolean {
  return sidesOf(loop).reduce((area, [[x, y], [u, v]]) => area + x * v - u * y, 0) < 0;
}

function shrunk(loop: Place[]): Place[] {
  const middle = [0, 1].map((j) => mean(loop.map((place) => place[j]))) as Place;
  return loop.length < 3 ? loop : loop.map((place) => between(middle, place, CELL_SIZE));
}

function outlines(loops: Place[][], options: Plot.LineOptions): Plot.Markish {
  const corners = loops.flatMap((loop, z) => loop.map(([x, y]) => ({ x, y, z })));
  return Plot.line(corners, { x: 'x', y: 'y', z: 'z', curve: 'linear-closed', ...options });
}

function arrows(loops: Place[][], stroke: string): Plot.Markish {
  const sides = loops.flatMap(sidesOf).filter(([[x, y], [u, v]]) => Math.hypot(u - x, v - y) > 24);
  const ends = sides.map(([from, to]) => [...between(from, to, 0.3), ...between(from, to, 0.6)]);
  return Plot.arrow(ends.length <= MOST_ARROWS ? ends : [], {
    ...{ x1: '0', y1: '1', x2: '2', y2: '3' },
    ...{ stroke, headLength: 9, ariaDescription: 'direction' },
  });
}

/** Points that fall on one another share a label. */
function labelsOf(places: Place[]): Plot.Markish {
  const groups = [
    ...groupBy(range(places.length), (i) =>
      String(places[i].map((x) => Math.round(x / 8))),
    ).values(),
  ];
  const labels = groups.map((group) => {
    const [x, y] = places[group[0]];
    const away = 13 / (Math.hypot(x - WIDTH / 2, y - HEIGHT / 2) || 1);
    const text = group.length > 3 ? `${group.slice(0, 2).join(',')},\u2026` : group.join(',');
    return {
      x: x + away * (x - WIDTH / 2),
      y: y + away * (y - HEIGHT / 2) + (away === 13 ? 13 : 0),
      text,
    };
  });
  return Plot.text(labels.length <= MOST_LABELS ? labels : [], {
    ...{ x: 'x', y: 'y', text: 'text', fill: 'currentColor', stroke: 'white' },
  });
}

function answerMarks(
  task: string,
  { points, loops }: Sketch,
  { place }: View,
  colour: string,
): Plot.Markish[] {
  const whole = loops.map((loop) => loop.map(place));
  const cells = whole.length > 1 ? whole.map(shrunk) : whole;
  const isAway = (loop: Place[]): boolean => task === 'mesh' && isClockwise(loop);
  const [back, front] = [cells.filter(isAway), cells.filter((loop) => !isAway(loop))];
  return [
    outlines(back, {
      stroke: colour,
      strokeDasharray: '3 4',
      strokeOpacity: 0.6,
      strokeWidth: 1,
      ariaDescription: 'back',
    }),
    outlines(front, { stroke: colour, fill: colour, fillOpacity: 0.14, ariaDescription: 'answer' }),
    DIRECTED.includes(task) ? arrows(front, colour) : null,
    Plot.dot([...points.map(place), ...whole.filter(({ length }) => length === 1).flat()], {
      stroke: colour,
      strokeWidth: 2,
      r: 6,
      ariaDescription: 'listed',
    }),
  ];
}

export function drawAnswers(task: string, { input, returned, right }: Sketches): Html[] {
  const view = viewOf([input, returned, right].filter((sketch) => sketch !== undefined));
  if (!view) return [];
  const given = input.points.map(view.place);
  const drawn = (label: string, colour: string, sketch: Sketch | undefined): Html[] => {
    if (!sketch) return [];
    const caption = [
      `${label}, over the input.`,
      ...(task === 'mesh' ? ['Dashed faces turn clockwise from here.'] : []),
      ...(ON_ROWS.includes(task) ? ['What is unbounded is cut off.'] : []),
      ...(view.isStretched ? ['Each axis has its own scale.'] : []),
    ];
    const figure = figureOf(caption.join(' '), {
      ...{ width: WIDTH, height: HEIGHT, margin: 0 },
      x: { axis: null, domain: [0, WIDTH] },
      y: { axis: null, domain: [0, HEIGHT] },
      marks: [
        outlines(
          input.loops.map((loop) => loop.map(view.place)),
          { stroke: GREY, strokeWidth: 1 },
        ),
        ...answerMarks(task, sketch, view, colour),
        Plot.dot(given, { fill: 'currentColor', r: 2.5, ariaDescription: 'input' }),
        labelsOf(given),
      ],
    });
    return [figure];
  };
  return [...drawn(LABELS.returned, MARKED, returned), ...drawn(LABELS.right, PLAIN, right)];
}
