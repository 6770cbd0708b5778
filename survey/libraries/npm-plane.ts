// Libraries from npm for points in the plane.
import type { Library } from '../library.js';
import type { Sighting } from '../sightings.js';

/** All but the lowest point. */
function isNegative({ input }: Sighting): boolean {
  const upwards = input.rows.toSorted((p, q) => p[2].compare(q[2]) || p[1].compare(q[1]));
  return upwards.slice(1).every(([, x, y]) => x.s < 0 && y.s < 0);
}

export const NPM_PLANE: Library[] = [
  {
    name: 'd3-polygon',
    version: '3.0.2',
    from: { npm: 'd3-polygon' },
    promise: 'The hull of the points, and `null` for fewer than three.',
    where: 'The source of `polygonHull`. The manual is not in the package',
    entries: [{ adapter: 'examples/d3-polygon.mjs', flags: ['--allow-redundant'] }],
  },
  {
    name: 'monotone-convex-hull-2d',
    version: '1.0.1',
    from: { npm: 'monotone-convex-hull-2d' },
    promise:
      'The hull of a set of points, as indices in clockwise order. It does not say which way the y axis points.',
    where: 'README',
    entries: [
      { adapter: 'examples/monotone-convex-hull-2d.mjs', domain: {}, flags: ['--allow-redundant'] },
    ],
  },
  {
    name: 'monotone-chain-convex-hull',
    version: '1.1.0',
    from: { npm: 'monotone-chain-convex-hull' },
    promise: 'The corners of the hull, in clockwise order.',
    where: 'The comment on the function',
    entries: [
      { adapter: 'survey/adapters/monotone-chain-convex-hull.mjs', flags: ['--allow-redundant'] },
    ],
    readings: [
      {
        id: 'one-point',
        title: 'The hull of one point is empty',
        standing: 'silent',
        text: 'It always drops the last point of its chain, as a repeat of the first. No least number of points is named.',
        explains: ({ input }) => input.rows.length === 1,
      },
    ],
  },
  {
    name: 'graham_scan',
    version: '1.0.5',
    from: { npm: 'graham_scan' },
    promise: 'The points that make up the hull. Its examples are on map coordinates.',
    where: 'README',
    entries: [{ adapter: 'survey/adapters/graham-scan.mjs', flags: ['--allow-redundant'] }],
    readings: [
      {
        id: 'negative-quadrant',
        title: 'The ring is wrong if all coordinates are negative',
        standing: 'promised',
        text: 'It then measures angles in another range, which the sort and the scan do not allow for. The lowest point may have any sign. Map coordinates in most of South America are all negative.',
        explains: isNegative,
      },
      {
        id: 'angle-ties',
        title: 'Points in one direction from the lowest point break the scan',
        standing: 'silent',
        text: 'It sorts by angle alone, so such points stay in the order of the input, and rounding decides where they are nearly so. Collinear and repeated points are not mentioned.',
        explains: ({ status, hasTies, isThin }) => status === 'wrong' && (hasTies || isThin),
      },
    ],
  },
  {
    name: 'delaunator',
    version: '5.1.0',
    from: { npm: 'delaunator' },
    promise:
      'A Delaunay triangulation, valid even on very degenerate input. Repeated points are skipped.',
    where: 'README, "API Reference" and "Robustness"',
    entries: [{ adapter: 'examples/delaunator.mjs' }],
    readings: [
      {
        id: 'near-sites',
        title: 'A site within 2^-52 of another is skipped, at any scale',
        standing: 'silent',
        text: 'Its test for a repeated point has an absolute tolerance. The README says that duplicates are skipped, and names no tolerance.',
        explains: ({ input, message }) =>
          message.includes('is left out') &&
          input.rows.every((row) => row.slice(1).every((x) => x.abs().valueOf() < 1e-6)),
      },
      {
        id: 'repeated-triangle',
        title: 'A triangle is listed twice',
        standing: 'promised',
        text: 'The sites are distinct, but their distances differ by many orders of magnitude. The order of insertion rests on rounded distances, and the test for an empty circle is rounded too. The README expects valid output even on very degenerate input.',
        explains: ({ message }) => message.includes('is listed twice'),
      },
    ],
  },
];
