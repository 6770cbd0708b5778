// Wherever a polyhedron stands and whatever its scale, rounding passes and ten allowances do not.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toDouble } from '../../core/arithmetic/numbers.js';
import { range } from '../../core/lists.js';
import { splitRows } from '../../core/polyhedra/representation.js';
import { mapRows } from '../../generators/transformations.js';
import { verify } from '../../library/index.js';
import { tightSets } from '../../tasks/facts/described-polytope.js';
import { solve } from '../../testing/polyhedra.js';
import {
  allowanceOf,
  displaced,
  lengthOf,
  nudged,
  pushed,
  rounded,
} from '../../testing/rounding.js';

const FLOAT = { arithmetic: 'float' };
const SOLID = ['random', 'coplanar', 'collinear', 'redundant', 'unbounded', 'cones'];
const OTHERS = ['flat', 'lines', 'unmarked-linearity', 'single-point', 'raw', 'nearly-degenerate'];
const numRuns = Number(process.env.FC_RUNS ?? 60);

const isPoint = (row) => row[0].n !== 0n;

/** Both minimal forms, and the allowance. */
function known(input) {
  const truth = solve(input);
  const [V, H] = input.kind === 'V' ? [solve(truth), truth] : [truth, solve(truth)];
  return { truth, V, H, allowed: allowanceOf(V.rows.filter(isPoint)) };
}

/** The sum of the unit vectors of those `others` that a row is tight on. It points inwards. */
function inwards(row, others) {
  const tight = tightSets([row], others)[0].map((i) => others[i]);
  return range(row.length - 1, 1).map((j) =>
    tight.reduce((total, other) => total + toDouble(other[j]) / lengthOf(other), 0),
  );
}

describe.each(['V', 'H'])('from %s form', (kind) => {
  test.each([
    ['doubles', FLOAT, [...SOLID, ...OTHERS, 'thin']],
    ['12 digits', { digits: 12 }, [...SOLID, ...OTHERS]],
    ['float32', { arithmetic: 'float32' }, SOLID],
  ])('the true answer in %s passes', (_, declared, classes) => {
    fc.assert(
      fc.property(displaced(classes, kind), ({ input }) => {
        const verdict = verify(input, rounded(solve(input), declared), declared);
        expect(verdict).toMatchObject({ status: 'pass' });
        expect(verdict.error).toBeLessThanOrEqual(verdict.allowed);
      }),
      { numRuns },
    );
  });

  test.each([
    ['one row', 'outwards', 10],
    ['one row', 'inwards', -10],
    ['all rows', 'outwards', 10],
    ['all rows', 'inwards', -10],
    ['all rows', 'outwards', 0.2],
    ['all rows', 'inwards', -0.2],
  ])('%s moved %s by %d allowances', (which, _, times) => {
    fc.assert(
      fc.property(displaced([...SOLID, 'flat'], kind), ({ input, dice }) => {
        const { truth, V, H, allowed } = known(input);
        const facets = splitRows(H).plain;
        const movable = splitRows(truth).plain.filter((row) => kind === 'V' || isPoint(row));
        fc.pre(movable.length > 0 && facets.length > 0 && V.linearity.length === 0);
        const chosen = which === 'one row' ? [dice.choose(movable)] : movable;
        // The normals of a flat set may point out of it, and then a row moves further within it.
        fc.pre(Math.abs(times) > 1 || H.linearity.length === 0);
        const answer = mapRows(truth, (row) =>
          !chosen.includes(row)
            ? row
            : kind === 'V'
              ? pushed(row, times * allowed)
              : nudged(row, inwards(row, facets), -times * allowed),
        );
        const verdict = verify(input, rounded(answer), FLOAT);
        if (Math.abs(times) > 1) {
          expect(verdict.status).toMatch(/^(wrong|redundant)$/);
        } else {
          expect(verdict).toMatchObject({ status: 'pass', measure: 'distance' });
          expect(verdict.allowed / allowed).toBeCloseTo(1, 9);
          expect(verdict.error / allowed).toBeCloseTo(0.2, 1);
        }
      }),
      { numRuns },
    );
  });

  test.each([10, -10])(
    'a direction of a cone turned by %d allowed angles never passes',
    (times) => {
      fc.assert(
        fc.property(displaced(['cones'], kind), ({ input, dice }) => {
          const { truth, V, H } = known(input);
          fc.pre(V.linearity.length + H.linearity.length === 0);
          const [apex, rays] = [V.rows.find(isPoint), V.rows.filter((row) => !isPoint(row))];
          const [own, others] = kind === 'V' ? [H.rows, rays] : [rays, H.rows];
          const chosen = dice.choose(own.length > 0 ? own : [undefined]);
          fc.pre(chosen !== undefined);
          const directions = (rows) => rows.map((row) => row.with(0, row[0].mul(0)));
          const way = inwards(directions([chosen])[0], directions(others));
          const turned = nudged(chosen, way, times * 1e-6 * lengthOf(chosen));
          const height = turned.reduce((total, x, j) => total.add(x.mul(apex[j])), apex[0].mul(0));
          const moved = kind === 'V' ? turned.with(0, turned[0].sub(height)) : turned;
          const answer = mapRows(truth, (row) => (row === chosen ? moved : row));
          expect(verify(input, rounded(answer), FLOAT).status).toMatch(/^(wrong|redundant)$/);
        }),
        { numRuns },
      );
    },
  );
});

test('the exact hull of points that moved by less than the allowance is never wrong', () => {
  fc.assert(
    fc.property(
      displaced(['thin', 'slender', 'flat', 'nearly-degenerate', 'coplanar'], 'V'),
      ({ input, dice }) => {
        const step = allowanceOf(input.rows) * dice.choose([0.5, 1e-3, 1e-7]);
        const moved = mapRows(input, (row) =>
          nudged(
            row,
            range(input.dimension).map(() => dice.int(-9, 9) + 0.5),
            step,
          ),
        );
        expect(verify(input, solve(moved), { ...FLOAT, allowRedundant: true }).status).toBe('pass');
      },
    ),
    { numRuns },
  );
});
