// Libraries from npm for points in space, or in any dimension.
import type { Library } from '../library.js';
import type { Sighting } from '../sightings.js';

function isCollinearCrash({ isFlat, message }: Sighting): boolean {
  return isFlat && message.includes("undefined (reading 'point')");
}

function isThinFailure({ task, isThin, isFlat }: Sighting): boolean {
  return task === 'mesh' && (isThin || isFlat);
}

export const NPM_SPACE: Library[] = [
  {
    name: 'three.js',
    version: '0.187.0',
    from: { npm: 'three' },
    promise: 'The hull in space of an array of points, of which it needs four.',
    where: 'The comments in `addons/math/ConvexHull.js`',
    entries: [{ adapter: 'examples/three.mjs', flags: ['--allow-redundant'] }],
    readings: [
      {
        id: 'collinear',
        title: 'Points on one line cause a TypeError',
        standing: 'silent',
        text: 'The search for a third corner finds none, and the code goes on with `undefined`. Flat input is not mentioned.',
        explains: isCollinearCrash,
      },
      {
        id: 'nearly-flat',
        title: 'The mesh of coplanar or nearly coplanar points is wrong',
        standing: 'silent',
        text: 'Points are dropped and faces are chosen by their distance from rounded planes, which on a thin hull says little about their distance from the hull. Neither flat input nor a limit of precision is mentioned.',
        explains: isThinFailure,
      },
    ],
  },
  {
    name: '@jscad/modeling',
    version: '2.13.0',
    from: { npm: '@jscad/modeling' },
    promise: 'The hull of a list of points, in the plane or in space. No point may come twice.',
    where: 'The comments on `hullPoints2` and `hullPoints3`',
    entries: [
      {
        adapter: 'examples/jscad.mjs',
        domain: { distinctPoints: true, byTask: { mesh: { minRows: 4 } } },
        flags: ['--allow-redundant'],
      },
    ],
    readings: [
      {
        id: 'negative-zero',
        title: '`hullPoints2` loses a corner if a coordinate is -0',
        standing: 'silent',
        text: 'It sorts by -x / y as seen from the lowest point. For y = -0 that is the wrong infinity, so the point that should come first comes last. Negating or mirroring a 0 gives -0, which is not mentioned.',
        explains: ({ task, finding }) =>
          task === 'ring' && /-0[,\]]/.test(finding.shown?.input ?? ''),
      },
      {
        id: 'small-polygon',
        title: '`hullPoints2` loses corners of a very small polygon',
        standing: 'silent',
        text: 'It takes a cross product below `Number.EPSILON` for a straight line, whatever the scale. No least size is named.',
        explains: ({ task, status, isSmall }) => task === 'ring' && status === 'wrong' && !isSmall,
      },
      {
        id: 'collinear',
        title: '`hullPoints3` throws a TypeError on points on one line',
        standing: 'silent',
        text: 'The search for a third corner finds none, and the code goes on with `undefined`. Flat input is not mentioned.',
        explains: isCollinearCrash,
      },
      {
        id: 'nearly-flat',
        title: '`hullPoints3` gives a wrong mesh for nearly coplanar points',
        standing: 'silent',
        text: 'Points are dropped and faces are merged by their distance from rounded planes, which on a thin hull says little about their distance from the hull. No limit of precision is named.',
        explains: isThinFailure,
      },
    ],
  },
  {
    name: 'quickhull3d',
    version: '3.1.2',
    from: { npm: 'quickhull3d' },
    promise: 'A robust hull of points in space, as triangles that face outwards.',
    where: 'README',
    entries: [
      {
        adapter: 'survey/adapters/quickhull3d.mjs',
        needsLoader: true,
        flags: ['--allow-redundant'],
      },
    ],
    readings: [
      {
        id: 'collinear',
        title: 'Points on one line cause a TypeError',
        standing: 'silent',
        text: 'The search for a third corner finds none, and the code goes on with `undefined`. It has a branch for coplanar points, but the README mentions neither case.',
        explains: isCollinearCrash,
      },
      {
        id: 'nearly-flat',
        title: 'The mesh of nearly coplanar points is wrong',
        standing: 'silent',
        text: 'Points are dropped and faces are merged by their distance from rounded planes, which on a thin hull says little about their distance from the hull. The README calls the code robust, and names no limit of precision.',
        explains: isThinFailure,
      },
    ],
  },
  {
    name: 'incremental-convex-hull',
    version: '1.0.1',
    from: { npm: 'incremental-convex-hull' },
    promise:
      'The boundary cells of the hull, in any dimension above 2, if the points are in general position. It warns of being slow beyond dimension 5.',
    where: 'README',
    entries: [
      { adapter: 'survey/adapters/incremental-convex-hull.mjs', flags: ['--allow-redundant'] },
    ],
    readings: [
      {
        id: 'dimension-5',
        title: 'It fails in dimension 5 and above',
        standing: 'promised',
        text: 'Its dependency `robust-orientation` 1.2.1 uses the determinant of dimension 4 in every higher dimension. So the hull is wrong, or a simplex is refused as degenerate.',
        explains: ({ input }) => input.dimension >= 5,
      },
    ],
  },
  {
    name: 'convex-hull',
    version: '1.0.3',
    from: { npm: 'convex-hull' },
    promise: 'The hull of a set of points in any dimension.',
    where: 'README',
    entries: [{ adapter: 'examples/convex-hull.mjs', flags: ['--allow-redundant'] }],
    readings: [
      {
        id: 'dimension-5',
        title: 'It fails in dimension 5 and above',
        standing: 'inherited',
        text: 'It calls `incremental-convex-hull`.',
        explains: ({ input }) => input.dimension >= 5,
      },
      {
        id: 'first-points',
        title: 'The hull is empty if the first points lie in the plane x = 1',
        standing: 'silent',
        text: 'When the first points are dependent, it asks `affine-hull` for a simplex. That tests independence by adding points which all have x = 1, and so finds too few. Degenerate input is not mentioned.',
        explains: ({ input, message }) =>
          message.includes('the answer is empty') &&
          input.rows.slice(0, 2).every(([, x]) => x.equals(1)),
      },
    ],
  },
  {
    name: 'delaunay-triangulate',
    version: '1.1.6',
    from: { npm: 'delaunay-triangulate' },
    promise: 'A Delaunay triangulation of points in any dimension.',
    where: 'README',
    entries: [{ adapter: 'survey/adapters/delaunay-triangulate.mjs' }],
    readings: [
      {
        id: 'dimension-4',
        title: 'It fails in dimension 4 and above',
        standing: 'inherited',
        text: 'It lifts the sites by one dimension, and calls `incremental-convex-hull`.',
        explains: ({ input }) => input.dimension >= 4,
      },
      {
        id: 'large-circles',
        title: 'Triangles with a large circle are lost, or are added wrongly',
        standing: 'promised',
        text: 'It hides the upper side of the lifted hull behind extra points at a finite height. A steep face on either side passes them.',
        explains: ({ status, input }) => status === 'wrong' && input.dimension > 1,
      },
    ],
  },
];
