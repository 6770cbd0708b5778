// Volumes, redundancy removal and projections with one fault each.
import type Fraction from 'fraction.js';
import { withoutRedundancy } from '../algorithms/baselines/elimination/redundancy.js';
import { hullOfShadows } from '../algorithms/baselines/elimination/two-hulls.js';
import { volumeByTriangulation } from '../algorithms/baselines/triangulation.js';
import { fromDouble, ratio, toDouble, ZERO } from '../core/arithmetic/numbers.js';
import { range } from '../core/lists.js';
import { type Representation, selectRows } from '../core/polyhedra/representation.js';
import type { ProjectionQuestion } from '../core/polyhedra/shadow.js';
import { Counters } from '../core/work.js';
import { append, mapRows } from '../generators/transformations.js';
import { isEmptySet } from '../oracles/hull/empty-set.js';
import type { Mutant } from './mutants.js';

type Points = number[][];

const volumeOf = (points: Points): number =>
  toDouble(volumeByTriangulation(points, new Counters()));
const reduced = (input: Representation): Representation => withoutRedundancy(input, new Counters());
const shadow = (question: ProjectionQuestion): Representation =>
  hullOfShadows(question, new Counters());

function volume(name: string, fault: (points: Points) => number): Mutant {
  return { name: `volume: ${name}`, small: false, domain: { maxDimension: 4 }, volume: fault };
}

function irredundant(name: string, fault: (input: Representation) => Representation): Mutant {
  return {
    name: `irredundant: ${name}`,
    small: false,
    domain: { maxRows: 40 },
    irredundant: fault,
  };
}

function projection(name: string, fault: (question: ProjectionQuestion) => Representation): Mutant {
  return { name: `projection: ${name}`, small: false, domain: { maxRows: 40 }, projection: fault };
}

function changing(points: Points, change: (x: number) => number): Points {
  return points.map((point) => point.map((x) => change(x)));
}

/** Rows that agree to six decimals are taken for the same. */
function roughlyDistinct(source: Representation): Representation {
  const keys = source.rows.map((row) => String(row.map((x) => toDouble(x).toFixed(6))));
  return selectRows(
    source,
    range(keys.length).filter((i) => keys.indexOf(keys[i]) === i),
  );
}

/** The same set, with each equation as two inequalities. */
function unmarked(source: Representation): Representation {
  const others = source.linearity.map((i) => source.rows[i].map((x) => x.neg()));
  return append({ ...source, linearity: [] }, others);
}

function isTiny(x: Fraction): boolean {
  return x.abs().lt(ratio(1n, 10n ** 9n));
}

export const VOLUME_AND_PROJECTION_MUTANTS: readonly Mutant[] = [
  volume('0 below 1e-12', (points) => (volumeOf(points) < 1e-12 ? 0 : volumeOf(points))),
  volume('points in single precision', (points) => volumeOf(changing(points, Math.fround))),
  volume('room for 256 points', (points) => volumeOf(points.slice(0, 256))),
  volume('d (d - 1) for d!', (points) => volumeOf(points) * (points[0].length === 4 ? 2 : 1)),
  volume('area of a flat solid', (points) =>
    points[0].length === 3
      ? volumeOf(points) || volumeOf(points.map((p) => p.slice(1)))
      : volumeOf(points),
  ),
  volume('sums about the origin', (points) => {
    const far = Math.max(...points[0].map(Math.abs)) ** points[0].length;
    return volumeOf(points) + far - far;
  }),

  irredundant('hidden equations stay two rows', (input) =>
    input.kind === 'H' && input.linearity.length === 0 ? unmarked(reduced(input)) : reduced(input),
  ),
  irredundant('a hidden line becomes a ray', (input) =>
    input.kind === 'V' && input.linearity.length === 0
      ? { ...reduced(input), linearity: [] }
      : reduced(input),
  ),
  irredundant('drops both twins', (input) => {
    const keys = input.rows.map(String);
    const single = range(keys.length).filter(
      (i) => keys.indexOf(keys[i]) === keys.lastIndexOf(keys[i]),
    );
    return reduced(selectRows(input, single));
  }),
  irredundant('merges rows to six decimals', (input) => reduced(roughlyDistinct(input))),
  irredundant('no solution means no rows', (input) =>
    isEmptySet(input) ? selectRows(input, []) : reduced(input),
  ),
  irredundant('tests 32 rows', (input) => {
    const untested = input.linearity.length === 0 ? input.rows.slice(32) : [];
    return append(reduced(selectRows(input, range(input.rows.length - untested.length))), untested);
  }),

  projection('sorts what it keeps', ({ polyhedron, keep }) =>
    shadow({ polyhedron, keep: keep.toSorted((a, b) => a - b) }),
  ),
  projection('takes equations for inequalities', ({ polyhedron, keep }) =>
    shadow({ polyhedron: { ...polyhedron, linearity: [] }, keep }),
  ),
  projection('drops constant rows', (question) => {
    const answer = shadow(question);
    return isEmptySet(answer) ? selectRows(answer, []) : answer;
  }),
  projection('a coefficient below 1e-9 is 0', ({ polyhedron, keep }) =>
    shadow({
      polyhedron: mapRows(polyhedron, (row) => row.map((x) => (isTiny(x) ? ZERO : x))),
      keep,
    }),
  ),
  projection('sums in doubles', (question) =>
    mapRows(shadow(question), (row) => row.map((x) => fromDouble(toDouble(x)))),
  ),
  projection('the equations of a flat shadow are not marked', (question) =>
    unmarked(shadow(question)),
  ),
];
