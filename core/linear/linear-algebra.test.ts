import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS, listOf, near } from '../../testing/boundaries.js';
import { dot, sum } from '../arithmetic/vectors.js';
import { range } from '../lists.js';
import { independent, Span } from './linear-algebra.js';
import { PRIME, reachesRankModPrime, residues } from './modular-rank.js';

/** Elimination in bigints alone, modulo a prime if one is given. */
function plainIndependent(rows, prime) {
  const echelon = [];
  return range(rows.length).filter((i) => {
    let rest = rows[i];
    for (const [lead, row] of echelon)
      rest = rest.map((x, j) => x * row[lead] - rest[lead] * row[j]);
    if (prime) rest = rest.map((x) => x % prime);
    return rest.some(Boolean) && echelon.push([rest.findIndex(Boolean), rest]);
  });
}

/** Long runs of combinations of a few vectors, of which some miss that span by one. */
const nearlyFlat = (entry) =>
  fc
    .tuple(
      listOf(2, listOf(4, entry)),
      listOf(20, fc.tuple(listOf(2, fc.oneof(near(0), entry)), fc.nat(60))),
    )
    .map(([basis, mixes]) =>
      mixes.map(([weights, slip]) =>
        sum(4, basis, weights).map((x, j) => (j === slip ? x + 1n : x)),
      ),
    );

test.each(LIMITS)('a span is exact on entries of %i bits', (bits) => {
  fc.assert(
    fc.property(nearlyFlat(near(0, 13, bits >> 1, bits)), (rows) => {
      const [span, basis] = [new Span(4, rows), plainIndependent(rows)];
      expect(independent(4, rows)).toEqual(basis);
      const normals = span.complement();
      expect(plainIndependent(normals)).toHaveLength(4 - basis.length);
      expect(normals.flatMap((n) => rows.filter((row) => dot(n, row) !== 0n))).toEqual([]);
      expect([rows, normals].map((list) => list.filter((v) => span.contains(v)))).toEqual([
        rows,
        [],
      ]);
    }),
    { numRuns: 60 },
  );
});

test('the rank modulo the prime is the same in doubles as in bigints', () => {
  const prime = BigInt(PRIME);
  const entry = fc.oneof(
    near(0, 25, 70),
    near(0).map((x) => x + prime),
    near(0).map((x) => x - prime),
  );
  const seen = new Set();
  fc.assert(
    fc.property(nearlyFlat(entry), (rows) => {
      const { length } = plainIndependent(rows, prime);
      seen.add(length);
      const reaches = (rank) => reachesRankModPrime(rows.map(residues), rank);
      expect([reaches(length), reaches(length + 1)]).toEqual([true, false]);
    }),
    { numRuns: 500 },
  );
  expect([...seen]).toEqual(expect.arrayContaining([2, 3, 4]));
});
