import { expect, test } from 'vitest';
import { range } from '../../core/lists.js';
import { Dice } from '../../generators/dice.js';
import {
  estimateOf,
  fittedExponent,
  intervalOf,
  isSlower,
  ratioOf,
  student,
} from './statistics.js';

const ofLogs = (logs) => estimateOf(logs.map(Math.exp));

/** Times around `centre`, whose logarithms are normal with this standard deviation. */
function drawing(seed) {
  const dice = Dice.seeded(seed);
  const uniform = () => dice.int(1, 2 ** 30) / 2 ** 30;
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return (count, centre, deviation) =>
    estimateOf(range(count).map(() => centre * Math.exp(deviation * normal())));
}

const shareOf = (holds) => range(4000).filter(holds).length / 4000;

test.each([
  [0.95, 1, 12.706],
  [0.95, 2, 4.303],
  [0.95, 10, 2.228],
  [0.95, Infinity, 1.96],
  [0.99, 1, 63.657],
  [0.99, 4, 4.604],
  [0.99, 30, 2.75],
])(
  "Student's t for %d with %d degrees of freedom is %d, as in the tables",
  (confidence, freedom, t) => {
    expect(student(confidence, freedom) / t).toBeCloseTo(1, 2);
  },
);

test("a ratio has Welch's error and degrees of freedom", () => {
  // The means are 4 and 2, and their variances 20/3 / 4 and 1 / 3.
  const { centre, error, freedom } = ratioOf(ofLogs([1, 3, 5, 7]), ofLogs([1, 2, 3]));
  expect(centre).toBeCloseTo(2);
  expect(error).toBeCloseTo(Math.SQRT2);
  expect(freedom).toBeCloseTo(4 / (25 / 27 + 1 / 18));
});

test.each([3, 5, 15])(
  'the interval from %d processes holds the true time 19 times in 20',
  (count) => {
    const draw = drawing(count);
    const covered = shareOf(() => {
      const [low, high] = intervalOf(draw(count, 7, 0.2));
      return low < 7 && high > 7;
    });
    expect(Math.abs(covered - 0.95)).toBeLessThan(0.012);
  },
);

test('equal code is next to never found slower, and 1.5 times the work nearly always', () => {
  const draw = drawing(1);
  const found = (count, factor, deviation) =>
    shareOf(() => isSlower(ratioOf(draw(count, factor, deviation), draw(count, 1, deviation)), 1));
  for (const deviation of [0.01, 0.1, 0.5]) expect(found(5, 1, deviation)).toBeLessThan(0.004);
  expect(found(5, 1.5, 0.05)).toBeGreaterThan(0.99);
  expect(found(15, 1.5, 0.12)).toBeGreaterThan(0.99);
});

test('no ratio is claimed inside the noise, or inside the margin', () => {
  const exact = (ratio) => ({ centre: Math.log(ratio), error: 0, freedom: 8 });
  expect([isSlower(exact(1.3), 1.29), isSlower(exact(1.3), 1.31)]).toEqual([true, false]);
  expect([isSlower(exact(1.11), 1), isSlower(exact(1.09), 1)]).toEqual([true, false]);
});

const pointsOf = (pairs, error = 0) =>
  pairs.map(([x, centre]) => ({ size: Math.exp(x), time: { centre, error, freedom: Infinity } }));

test("the exponent of Anscombe's first data set is 0.500, with a standard error of 0.118", () => {
  const ys = [4.26, 5.68, 7.24, 4.82, 6.95, 8.81, 8.04, 8.33, 10.84, 7.58, 9.96];
  const { value, interval } = fittedExponent(pointsOf(ys.map((y, i) => [i + 4, y])));
  expect(value).toBeCloseTo(0.5, 3);
  expect((interval[1] - value) / 2.262).toBeCloseTo(0.118, 3);
});

test('uncertain times give a wide interval, even where they happen to lie on a line', () => {
  const { value, interval } = fittedExponent(
    pointsOf(
      range(4).map((x) => [x, 2 * x]),
      0.5,
    ),
  );
  expect(value).toBeCloseTo(2);
  expect(interval[1] - value).toBeCloseTo((1.96 * 0.5) / Math.sqrt(5));
});

test('three different sizes give no exponent', () => {
  expect(fittedExponent(pointsOf([1, 2, 3, 3].map((x) => [x, x])))).toBeUndefined();
});
