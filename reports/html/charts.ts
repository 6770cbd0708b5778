import * as Plot from '@observablehq/plot';
import type { Standing, TaskTable } from '../bench/standings.js';
import { fittedExponent } from '../bench/statistics.js';
import { oneLine } from '../escape.js';
import { figureOf } from './figure.js';
import { lookOf } from './palette.js';
import type { Html } from './template.js';

interface Series {
  name: string;
  /** Follows the name in the legend. */
  note?: string;
  points: { x: number; y: number; unresolved?: boolean }[];
}

const [WIDTH, FRAME_HEIGHT, LEGEND_LINE] = [480, 240, 17];

function shortened(text: string, most: number): string {
  const letters = [...oneLine(text)];
  return letters.length > most + 1 ? `${letters.slice(0, most).join('')}\u2026` : letters.join('');
}

/** The title and the legend are part of the SVG, so that it can be used on its own. */
function chart(
  caption: string,
  series: Series[],
  x: Plot.ScaleOptions,
  y: Plot.ScaleOptions,
  steps = false,
): Html {
  const marks = series.flatMap(({ name, note, points }, i) => {
    const { colour, symbol, dashes } = lookOf(name);
    const [dx, dy] = [(i % 2) * 230 - 36, 56 + (i >> 1) * LEGEND_LINE];
    const short = shortened(name, 24);
    const dot = { fill: colour, symbol, r: 4 };
    return [
      Plot.line(points, {
        x: 'x',
        y: 'y',
        stroke: colour,
        strokeDasharray: dashes,
        curve: steps ? 'step-after' : 'linear',
      }),
      Plot.dot(steps ? points.slice(0, 1).concat(points.slice(-1)) : points, {
        x: 'x',
        y: 'y',
        ...dot,
        stroke: colour,
        fill: ({ unresolved }) => (unresolved ? 'white' : colour),
      }),
      Plot.dot([0], { frameAnchor: 'bottom-left', dx, dy, ...dot }),
      Plot.text([note ? `${short}  ${note}` : short], {
        frameAnchor: 'bottom-left',
        lineAnchor: 'middle',
        dx: dx + 10,
        dy,
      }),
    ];
  });
  const marginBottom = 56 + Math.ceil(series.length / 2) * LEGEND_LINE;
  marks.push(
    Plot.text([shortened(caption, 60)], {
      frameAnchor: 'top-left',
      dx: -50,
      dy: -22,
      fontWeight: 600,
      fontSize: 13,
    }),
  );
  const axis = { labelArrow: 'none', grid: true } as const;
  return figureOf(
    caption,
    {
      ...{
        width: WIDTH,
        height: FRAME_HEIGHT + marginBottom + 28,
        marginBottom,
        marginTop: 28,
        marginLeft: 52,
        marginRight: 24,
      },
      x: { ...axis, labelAnchor: 'center', labelOffset: 36, inset: 6, ...x },
      y: { ...axis, labelAnchor: 'center', inset: 6, ...y },
      color: { type: 'identity' },
      marks,
    },
    false,
  );
}

/** The shorter the range, the more ticks there are between two powers of ten. */
function logScale(label: string, values: number[]): Plot.ScaleOptions {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const domain = most < 3 * least ? [least / 1.6, most * 1.6] : [least, most];
  const span = domain[1] / domain[0];
  const digits = span > 300 ? [1] : span > 12 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  const ticks: number[] = [];
  for (let power = Math.floor(Math.log10(domain[0])); 10 ** power <= domain[1]; power++) {
    ticks.push(...digits.map((digit) => Number(`${digit}e${power}`)));
  }
  const tickFormat = (value: number): string =>
    value.toLocaleString('en', { notation: 'compact', maximumSignificantDigits: 3 });
  return {
    type: 'log',
    label,
    domain,
    ticks: ticks.filter((tick) => tick >= domain[0] && tick <= domain[1]),
    tickFormat,
  };
}

/** Undefined unless some competitor has times at two sizes. */
export function scalingChart(competitors: string[], sweep: Standing[]): Html | undefined {
  const series = competitors.flatMap((name): Series[] => {
    const timed = sweep.flatMap(({ instance, entries }) => {
      const score = entries.get(name)?.score;
      return score
        ? [
            {
              x: instance.rows + (instance.outputSize ?? 0),
              y: score.net,
              unresolved: score.unresolved,
            },
          ]
        : [];
    });
    const exponent = fittedExponent(timed.filter(({ unresolved }) => !unresolved));
    return timed.length > 0
      ? [
          {
            name,
            points: timed,
            note: exponent === undefined ? undefined : `k = ${exponent.toFixed(1)}`,
          },
        ]
      : [];
  });
  if (series.every(({ points }) => points.length < 2)) return undefined;
  const { task, sweep: name, trait } = sweep[0].instance;
  const all = series.flatMap(({ points }) => points);
  const caption = `${task} of ${name}${trait ? ` (${trait})` : ''}`;
  return chart(
    caption,
    series,
    logScale(
      'input rows + output size',
      all.map(({ x }) => x),
    ),
    logScale(
      'milliseconds',
      all.map(({ y }) => y),
    ),
  );
}

/** After Dolan and More: the share of instances that each solves within a factor of the best. */
export function performanceProfile({ task, competitors, standings }: TaskTable): Html | undefined {
  const ratios = competitors.map((name) =>
    standings.flatMap(({ entries }) => entries.get(name)?.score?.ratio ?? []).sort((a, b) => a - b),
  );
  if (competitors.length < 2 || ratios.flat().length === 0) return undefined;
  const widest = 1.5 * Math.max(2, ...ratios.flat());
  const series = competitors.map((name, i) => {
    const share = (x: number): number =>
      (100 * ratios[i].filter((ratio) => ratio <= x).length) / standings.length;
    return { name, points: [1, ...ratios[i], widest].map((x) => ({ x, y: share(x) })) };
  });
  return chart(
    `Performance profile for ${task}`,
    series,
    logScale('factor of the best time', [1, widest]),
    { label: '% of instances', domain: [0, 100] },
    true,
  );
}
