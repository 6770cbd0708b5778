import * as Plot from '@observablehq/plot';
import { range } from '../../core/lists.js';
import { exponentText } from '../../suites/bench/statistics.js';
import type { Claim, Plot as Lines, Point } from '../../suites/bench-record.js';
import { resultsOf } from '../bench/claims.js';
import { type Profile, shareWithin } from '../bench/profile.js';
import { growthOf, type Score, type Standing, type TaskTable } from '../bench/standings.js';
import { oneLine } from '../escape.js';
import { figureOf } from './figure.js';
import { lookOf } from './palette.js';
import type { Html } from './template.js';

interface Series {
  name: string;
  /** Follows the name in the legend. */
  note?: string;
  points: Point[];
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
  style: 'lines' | 'steps' | 'dots' = 'lines',
): Html {
  const steps = style === 'steps';
  const across = series.some(({ note }) => note) ? 1 : 2;
  const marks = series.flatMap(({ name, note, points }, i) => {
    const { colour, symbol, dashes } = lookOf(name);
    const [dx, dy] = [(i % across) * 230 - 36, 56 + Math.floor(i / across) * LEGEND_LINE];
    const short = shortened(name, 24);
    const dot = { fill: colour, symbol, r: 4 };
    return [
      Plot.ruleX(points, {
        x: 'x',
        y1: ({ y: value, within = 1 }) => value / within,
        y2: ({ y: value, within = 1 }) => value * within,
        stroke: colour,
        clip: true,
      }),
      Plot.line(style === 'dots' ? [] : points, {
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
        fill: ({ isHollow }) => (isHollow ? 'white' : colour),
      }),
      Plot.dot([0], { frameAnchor: 'bottom-left', dx, dy, ...dot }),
      ...[short, ...(note ? [note] : [])].map((text, column) =>
        Plot.text([text], {
          frameAnchor: 'bottom-left',
          lineAnchor: 'middle',
          dx: dx + 10 + 180 * column,
          dy,
        }),
      ),
    ];
  });
  const marginBottom = 56 + Math.ceil(series.length / across) * LEGEND_LINE;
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
        marginLeft: 58,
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

function logChart(caption: string, { series, across, up }: Lines & { series: Series[] }): Html {
  const all = series.flatMap(({ points }) => points);
  return chart(
    caption,
    series,
    logScale(
      across,
      all.map(({ x }) => x),
    ),
    logScale(
      up,
      all.map(({ y }) => y),
    ),
  );
}

/** One for each result of the claim that has a line to draw. */
export function claimCharts(claim: Claim): Html[] {
  return resultsOf(claim).flatMap(([measure, { plot }]) =>
    plot?.series.some(({ points }) => points.length > 1)
      ? [logChart(`${claim.paper}: ${measure}`, plot)]
      : [],
  );
}

/** Undefined unless some competitor has times at two sizes. */
export function scalingChart(competitors: string[], sweep: Standing[]): Html | undefined {
  const series = competitors.flatMap((name): Series[] => {
    const { points, exponent } = growthOf(sweep, name);
    const marks = points.map(({ size, score: { net, isShort, within } }) => ({
      x: size,
      y: net,
      isHollow: isShort,
      within,
    }));
    return points.length > 0
      ? [{ name, points: marks, note: exponent && `k = ${exponentText(exponent)}` }]
      : [];
  });
  if (series.every(({ points }) => points.length < 2)) return undefined;
  const { task, sweep: name, trait } = sweep[0].instance;
  const caption = `${task} of ${name}${trait ? ` (${trait})` : ''}`;
  return logChart(caption, { series, across: 'input rows + output size', up: 'milliseconds' });
}

export function performanceProfile({ title, lines }: Profile): Html {
  const widest =
    1.5 * Math.max(2, ...lines.flatMap(({ ratios }) => ratios.filter(Number.isFinite)));
  const series = lines.map((line) => ({
    name: line.name,
    points: [1, ...line.ratios.filter(Number.isFinite), widest].map((x) => ({
      x,
      y: 100 * shareWithin(line, x),
    })),
  }));
  return chart(
    `Performance profile: ${title}`,
    series,
    logScale('factor of the best time', [1, widest]),
    { label: '% of instances', domain: [0, 100] },
    'steps',
  );
}

/** Undefined unless some competitor is inexact. Exact answers lie on a line of their own at the foot. */
export function accuracyChart({ task, competitors, standings }: TaskTable): Html | undefined {
  const scoresOf = (name: string): Score[] =>
    standings.flatMap(({ entries }) => entries.get(name)?.score ?? []);
  const all = competitors.flatMap(scoresOf);
  if (all.every(({ error }) => error === undefined)) return undefined;
  const share = ({ error, allowed }: Score): number => (error && allowed ? error / allowed : 0);
  const lowest = Math.floor(Math.log10(Math.min(0.01, ...all.map(share).filter(Boolean))));
  const step = Math.ceil(-lowest / 5);
  const ticks = range(Math.ceil(-lowest / step) + 2).map((i) => Number(`1e${-i * step}`));
  const foot = ticks[ticks.length - 1];
  const series = competitors.map((name) => ({
    name,
    points: scoresOf(name).map((score) => ({
      x: score.net,
      y: share(score) || foot,
      isHollow: score.isShort,
    })),
  }));
  const tickFormat = (tick: number): string =>
    tick === foot ? 'exact' : tick === 1 ? '1' : tick.toExponential();
  return chart(
    `Accuracy against time: ${task}`,
    series,
    logScale(
      'milliseconds',
      all.map(({ net }) => net),
    ),
    { type: 'log', label: 'error / allowed', domain: [foot, 1], ticks, tickFormat },
    'dots',
  );
}
