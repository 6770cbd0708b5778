// Each class must really produce what its name says.
import { describe, expect, test } from 'vitest';
import { isDouble, toDouble } from '../../core/arithmetic/numbers.js';
import { integerRow } from '../../core/arithmetic/vectors.js';
import { rank } from '../../core/linear/linear-algebra.js';
import { distinct, range } from '../../core/lists.js';
import { roles } from '../../core/polyhedra/representation.js';
import { cddRow, writeCdd } from '../../formats/cdd-writer.js';
import { product } from '../../oracles/elimination.js';
import { Solid } from '../../oracles/float/solid.js';
import { tightSets } from '../../tasks/facts/described-polytope.js';
import { shapeOf } from '../../tasks/facts/shape.js';
import { Subject } from '../../tasks/facts/subject.js';
import { solve } from '../../testing/polyhedra.js';
import { Dice } from '../dice.js';
import { HULL_CLASSES, PRACTICE_CLASSES } from './index.js';
import { ROUNDING_CLASSES } from './rounding.js';

function isHalfLine({ input, truth }, sign) {
  const rays = (input.kind === 'V' ? input : truth).rows.filter(([first]) => first.n === 0n);
  return input.dimension === 1 && rays.length > 0 && rays.every(([, x]) => x.s === sign);
}

const shape = ({ subject }) => shapeOf(subject);
const numbers = ({ input }) => input.rows.flat();
const degenerate = ({ input, truth }) =>
  tightSets(truth.rows, input.rows).some(({ length }) => length > input.dimension);
const hasRedundantRow = ({ input, truth }) => solve(truth).rows.length < input.rows.length;
const near = (bits) => (c) =>
  numbers(c).some((x) =>
    x
      .abs()
      .sub(1n << BigInt(bits))
      .abs()
      .lte(4),
  );
const solid = (c) => new Solid(c.input, c.truth, { tolerance: 0, roundoff: 2 ** -53 });
const frame = (c) => solid(c).frame;
/** Of each vertex over each facet that it is not on, as a share of the size. */
const heights = (c) => {
  const { facets, vertices, frame } = solid(c);
  return facets.map((facet) => vertices.map((v) => facet.height(v) / frame.size).filter(Boolean));
};
const width = (c) => Math.min(...heights(c).map((own) => Math.max(...own)));
const remoteness = (c) => frame(c).magnitude / frame(c).size;
const nearlyOn = ({ input, truth }) =>
  truth.rows.some((u) =>
    input.rows.some((v) => product(u, v).n !== 0n && Math.abs(cosineOf(u, v)) < 1e-4),
  );
const cosineOf = (u, v) =>
  toDouble(product(u, v)) / Math.hypot(...u.map(toDouble)) / Math.hypot(...v.map(toDouble));

const column = ({ input }, j) => input.rows.map((row) => toDouble(row[j]));
const isMonotone = (list) =>
  [1, -1].some((way) => list.every((x, i) => i === 0 || way * (x - list[i - 1]) >= 0));

/** A trait, and the least share of draws that must have it. */
const TRAITS = {
  random: [(c) => shape(c).bounded && shape(c).dimension === c.input.dimension, 1],
  families: [(c) => shape(c).dimension >= 1, 1],
  constructions: [(c) => shape(c).bounded && !hasRedundantRow(c), 1],
  raw: [(c) => numbers(c).every((x) => x.n <= 6n), 1],
  coplanar: [degenerate, 1],
  collinear: [(c) => degenerate(c) && hasRedundantRow(c), 1],
  lattice: [degenerate, 0.6],
  'dependent-start': [
    ({ input }) =>
      rank(input.rows.slice(0, input.dimension + 1).map(integerRow)) <= input.dimension,
    1,
  ],
  redundant: [hasRedundantRow, 1],
  duplicates: [({ input }) => distinct(input.rows.map(integerRow)).length < input.rows.length, 1],
  'zero-rows': [({ input }) => input.rows.some((row) => /^[0 ]+$/.test(cddRow(row))), 1],
  'row-order': [hasRedundantRow, 1],
  symmetric: [(c) => degenerate(c) && !hasRedundantRow(c), 1],
  'left-half-lines': [(c) => isHalfLine(c, -1n), 1],
  'right-half-lines': [(c) => isHalfLine(c, 1n), 1],
  'grid-order': [
    ({ input }) =>
      input.rows.slice(0, input.dimension + 1).every((row) => row[1].equals(input.rows[0][1])),
    1,
  ],
  flat: [(c) => shape(c).dimension < c.input.dimension && shape(c).dimension > 0, 1],
  lines: [(c) => !shape(c).pointed, 1],
  'several-linear': [(c) => c.input.linearity.length >= 2, 1],
  'unmarked-linearity': [
    (c) =>
      c.input.linearity.length === 0 &&
      (c.input.kind === 'V' ? !shape(c).pointed : shape(c).dimension < c.input.dimension),
    1,
  ],
  unbounded: [({ input, truth }) => roles(input.kind === 'V' ? input : truth).includes('ray'), 1],
  cones: [({ input }) => input.rows.every((row) => row[0].n === 0n), 1],
  empty: [({ truth }) => truth.rows.length === 0, 1],
  'single-point': [(c) => shape(c).dimension === 0, 1],
  'dimension-1': [({ input }) => input.dimension === 1, 1],
  scale: [(c) => frame(c).size < 2 ** -10 || frame(c).size > 2 ** 10, 0.6],
  'far-away': [(c) => remoteness(c) > 1e4, 0.6],
  thin: [(c) => width(c) < 1e-4, 0.6],
  'nearly-degenerate': [nearlyOn, 0.3],
  tiny: [(c) => frame(c).size < 1e-5, 1],
  huge: [(c) => frame(c).size > 1e6, 1],
  distant: [(c) => remoteness(c) > 1e3 && remoteness(c) < 1e12, 1],
  slender: [(c) => width(c) < 1e-2 && width(c) > 2e-6, 0.7],
  'many-corners': [(c) => c.input.rows.length > 256 && solid(c).vertices.length > 256, 1],
  decimals: [(c) => numbers(c).every(isDouble) && numbers(c).some((x) => x.d > 2n ** 40n), 0.9],
  'overflowing-products': [
    (c) => numbers(c).some((x) => x.n > 1000n) && numbers(c).every((x) => x.n < 2n ** 31n),
    0.9,
  ],
  'near-2^31': [near(31), 1],
  'near-2^53': [near(53), 1],
  'near-2^63': [near(63), 1],
  'near-2^127': [near(127), 1],
  'large-denominators': [(c) => numbers(c).some((x) => x.d > 2n ** 30n), 0.5],
  'dimension-6': [(c) => shape(c).dimension === 6, 1],
  'dimension-7': [(c) => shape(c).dimension === 7, 1],
  'dimension-8': [(c) => shape(c).dimension === 8, 1],
  'over-32-rows': [({ input }) => input.rows.length > 32, 1],
  'over-64-rows': [({ input }) => input.rows.length > 64, 1],
  'map-coordinates': [
    (c) => remoteness(c) > 50 && numbers(c).every((x) => String(toDouble(x)).length < 13),
    0.8,
  ],
  scans: [(c) => c.input.rows.length >= 20 && nearlyOn(c), 0.5],
  'modelled-boxes': [(c) => degenerate(c) || nearlyOn(c), 0.7],
  tessellations: [(c) => c.input.dimension === 2 || degenerate(c) || nearlyOn(c), 1],
  'fine-cones': [
    ({ input, truth }) =>
      input.dimension === 2 || tightSets(input.rows, truth.rows).some(({ length }) => length > 32),
    1,
  ],
  quantised: [
    (c) => {
      const span = Math.max(...column(c, 1)) - Math.min(...column(c, 1));
      return [8, 16, 24, 32].some((bits) => span < 2 ** bits && span > 0.87 * 2 ** bits);
    },
    1,
  ],
  'pixel-contours': [(c) => numbers(c).every((x) => x.d === 1n && x.s > 0n) && degenerate(c), 1],
  'closed-rings': [
    ({ input: { rows } }) => cddRow(rows[0].slice(0, 3)) === cddRow(rows.at(-1).slice(0, 3)),
    1,
  ],
  sorted: [(c) => range(c.input.dimension, 1).some((j) => isMonotone(column(c, j))), 0.6],
  'coordinate-ties': [
    (c) =>
      [Math.min, Math.max].every(
        (end) => column(c, 1).filter((x) => x === end(...column(c, 1))).length > 1,
      ),
    1,
  ],
  'axis-extremes': [
    (c) => {
      const ends = (j) =>
        [Math.min, Math.max].map((end) => column(c, j).indexOf(end(...column(c, j))));
      const axes = range(c.input.dimension, 1);
      const spanOf = (places) => rank(places.map((i) => integerRow(c.input.rows[i]))) - 1;
      const thirds = (j) => axes.filter((k) => k !== j).flatMap(ends);
      return axes.some((j) => thirds(j).some((i) => spanOf([...ends(j), i]) === 1));
    },
    1,
  ],
  'distance-ties': [(c) => degenerate(c) && hasRedundantRow(c), 1],
  'angle-ties': [degenerate, 0.7],
  'ulp-apart': [
    (c) =>
      column(c, 1).some((x) => column(c, 1).some((y) => x < y && y - x <= Math.abs(x) * 2 ** -52)),
    0.9,
  ],
  'signed-zero': [(c) => numbers(c).filter((x) => x.n === 0n).length > 2, 0.9],
  'one-orthant': [
    (c) =>
      range(c.input.dimension, 1).every((j) => new Set(column(c, j).map(Math.sign)).size === 1),
    1,
  ],
  'mid-sized': [(c) => c.truth.rows.length > 90, 1],
  'large-clouds': [({ input }) => input.rows.length > 1024, 1],
  'large-hulls': [({ truth }) => truth.rows.length > 1024, 1],
  'full-word': [
    (c) => numbers(c).some((x) => x.n >= 2n ** 30n) && numbers(c).every((x) => x.n < 2n ** 31n),
    1,
  ],
  'large-output': [({ truth }) => truth.rows.length >= 256, 1],
};

describe.each([...HULL_CLASSES, ...ROUNDING_CLASSES, ...PRACTICE_CLASSES])(
  '$name',
  ({ name, only, isLarge, dimensions: [least, most], draw }) => {
    test.each(only ? [only] : ['V', 'H'])('has its trait in %s form', (kind) => {
      const [trait, share] = TRAITS[name];
      const drawAt = (seed) => draw(Dice.seeded(seed), kind, least + (seed % (most - least + 1)));
      const cases = range(isLarge || name === 'mid-sized' ? 2 : 21)
        .map(drawAt)
        .map((input) => {
          const subject = new Subject({ task: 'facets', input });
          return { input, subject, truth: subject.truth };
        });
      expect(writeCdd(drawAt(0))).toBe(writeCdd(cases[0].input));
      expect(cases.every(({ input }) => input.kind === kind && input.rows.length > 0)).toBe(true);
      expect(cases.filter(trait).length / cases.length).toBeGreaterThanOrEqual(share);
    });
  },
);

test('many empty sets miss by less than a thousandth, and many by more', () => {
  const { draw } = HULL_CLASSES.find(({ name }) => name === 'empty');
  const narrow = range(100).filter((seed) => {
    const input = draw(Dice.seeded(seed), 'H', 1 + (seed % 6));
    const rows = input.rows.map((row) => row.with(0, row[0].add(1, 1000)));
    return solve({ ...input, rows, linearity: [] }).rows.length > 0;
  });
  expect(narrow.length).toBeGreaterThan(40);
  expect(narrow.length).toBeLessThan(70);
});
