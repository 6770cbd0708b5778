import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Dice } from '../../generators/dice.js';
import { completeness, generate, polyhedra, solve, verify } from '../../library/index.js';
import { family, H, V } from '../../testing/polyhedra.js';

const SQUARE = V('1 0 0, 1 1 0, 1 0 1, 1 1 1');
const SIDES = '0 1 0, 0 0 1, 1 -1 0';

describe.each(['joswig-ziegler', 'joswig-ziegler-homology'])('%s', (algorithm) => {
  test('agrees with the hull oracle as points and inequalities are left out', () => {
    const clouds = polyhedra({ kind: 'V', maxDimension: 3 }).filter(
      ({ rows }) => rows.length > 0 && rows.length < 12 && rows.every((row) => row[0].n !== 0n),
    );
    const answers = new Set();
    fc.assert(
      fc.property(clouds, fc.nat(), (cloud, seed) => {
        const dice = Dice.seeded(seed);
        const hull = solve(cloud);
        const gone = dice.int(0, 3 * hull.rows.length);
        const inequalities = {
          ...hull,
          rows: hull.rows.filter((_, i) => i !== gone),
          linearity: hull.linearity.slice(0, gone < hull.linearity.length ? -1 : undefined),
        };
        const points = {
          ...cloud,
          rows: cloud.rows.filter((_, i) => i === 0 || dice.int(0, 9) > 0),
        };
        const { complete, certificate } = completeness(points, inequalities, { algorithm });
        answers.add(certificate?.type ?? complete);
        expect(complete).toBe(
          verify(points, inequalities, { allowRedundant: true }).status === 'pass',
        );
      }),
      { seed: 1, numRuns: 80 },
    );
    expect([...answers]).toEqual(expect.arrayContaining([true, 'higher-dimension']));
    expect(answers.size).toBeGreaterThan(2);
  });

  test('a prism is not complete without its top and bottom', () => {
    const prism = family('cube 3', 'H');
    const sides = { ...prism, rows: prism.rows.filter((row) => row[3].n === 0n) };
    const corners = family('cube 3', 'V');
    expect(
      [prism, sides].map((rows) => completeness(corners, rows, { algorithm }).complete),
    ).toEqual([true, false]);
  });
});

test('what is no vertex, no facet or a repeat stays out of the minor', () => {
  const points = V('1 1/2 1/2, 1 0 0, 1 1 0, 1 1 0, 1 1/2 0, 1 0 1, 1 1 1');
  expect(completeness(points, H(`2 -1 -1, ${SIDES}, 0 2 0, 7 1 1, 1 0 -1`))).toEqual({
    complete: true,
    vertices: [1, 2, 5, 6],
    facets: [1, 2, 3, 6],
  });
});

test('an open ridge is given in the numbers of the points', () => {
  const hexagon = V('1 1 1, 1 0 0, 1 4 0, 1 6 2, 1 5 5, 1 2 6, 1 0 3');
  // The edge from point 3 to point 4 is missing, so those two are no vertices of the rest.
  expect(completeness(hexagon, H('0 1 0, 0 0 1, 4 -1 1, 20 -1 -3, 6 3 -2'))).toMatchObject({
    complete: false,
    certificate: { type: 'open-ridge', ridge: [expect.toBeOneOf([2, 5])] },
    vertices: [1, 2, 5, 6],
  });
});

test.each([
  [SQUARE, H(`${SIDES}, 1 -1 -1`), { type: 'violated', point: 3, row: 3 }],
  [SQUARE, H(SIDES, '0 0 1'), { type: 'violated', point: 2, row: 0 }],
  [V('1 0 0, 1 1 0'), H(SIDES), { type: 'higher-dimension' }],
  [V('1 0 0, 1 1 0'), H(`${SIDES}, 0 0 -1`), undefined],
  [V('1 0 0'), H('0 1 0, 0 0 1, 0 -1 -1'), undefined],
  [SQUARE, H('1 0 0'), { type: 'no-facet' }],
])('section 3, case %#', (points, inequalities, certificate) => {
  const answer = completeness(points, inequalities);
  expect([answer.complete, answer.certificate]).toEqual([!certificate, certificate]);
});

test.each([
  [SQUARE, SQUARE, /both are V-representations/],
  [SQUARE, generate('cube', [3], 'H'), /dimension 2, and the inequalities 3/],
  [V('1 0 0, 0 1 0'), H(SIDES), /rays or lines/],
  [{ ...SQUARE, rows: [] }, H(SIDES), /at least one point/],
])('a pair that poses no such question is refused: %#', (first, second, message) => {
  expect(() => completeness(first, second)).toThrow(message);
});
