// Each class must really produce what its name says.
import { expect, test } from 'vitest';
import { isDouble, toDouble } from '../../core/arithmetic/numbers.js';
import { distinct, pick, range } from '../../core/lists.js';
import { roughDistance } from '../../oracles/float/metric.js';
import { cellsOf, drawSites, inDoubles, verticesOf } from '../../testing/sites.js';
import { Dice } from '../dice.js';
import { ROUNDING_CLASSES } from './rounding.js';
import { liftable, SITE_CLASSES } from './sites.js';

const gaps = (points) =>
  points.flatMap((p, i) => points.slice(0, i).map((q) => roughDistance(p, q)));
const hasTie = (points) => verticesOf(points).length < cellsOf(points).length;
const hasNearTie = (points) => gaps(inDoubles(verticesOf(points))).some((gap) => gap < 1e-9);
const hasLinedHull = (points) => {
  const sides = cellsOf(points).flatMap((cell) => cell.map((_, k) => String(cell.toSpliced(k, 1))));
  return sides.filter((side) => sides.indexOf(side) === sides.lastIndexOf(side)).length > 3;
};
const isEquidistant = (points, centre) =>
  distinct(points.map((point) => roughDistance(point, centre).toFixed(9))).length === 2;

/** A trait in the plane, and the least share of draws that must have it. */
const TRAITS = {
  cloud: [(points) => !hasTie(points) && !hasNearTie(points), 1],
  grid: [hasTie, 0.8],
  'co-spherical': [(points) => verticesOf(points).length === 1, 1],
  wheel: [(points) => points.some((centre) => isEquidistant(points, centre)), 0.4],
  'regular-polygon': [hasNearTie, 0.4],
  'rounded-grid': [hasNearTie, 0.4],
  'lined-hull': [hasLinedHull, 0.6],
  'repeated-sites': [(points) => gaps(points).includes(0), 1],
  'close-sites': [(points) => gaps(points).some((gap) => gap > 0 && gap < 2e-3), 0.8],
  clusters: [(points) => Math.min(...gaps(points)) < Math.max(...gaps(points)) / 20, 0.8],
};

test.each(SITE_CLASSES.map((one) => [one.name, one]))('%s', (name, inputClass) => {
  const [trait, share] = TRAITS[name];
  const having = range(20).filter((seed) => trait(drawSites(inputClass, seed, 2)));
  expect(having.length).toBeGreaterThanOrEqual(20 * share);
  const [, most] = inputClass.dimensions;
  const { dimension, rows } = inputClass.draw(Dice.seeded(1), 'V', most);
  expect([dimension, rows.flat().every(isDouble)]).toEqual([most, true]);
});

test('tiny and huge sites are scaled for single precision, and only for that', () => {
  for (const inputClass of pick(ROUNDING_CLASSES, [0, 1])) {
    const draw = (one, arithmetic) => one.draw(Dice.seeded(2), 'V', 3, { arithmetic });
    expect(draw(liftable(inputClass), 'float')).toEqual(draw(inputClass, 'float'));
    const numbers = draw(liftable(inputClass), 'float32').rows.flatMap((row) => row.slice(1));
    const largest = Math.max(...numbers.map((x) => Math.abs(toDouble(x))));
    expect(Math.abs(Math.log2(largest ** 5))).toBeLessThan(90);
  }
});
