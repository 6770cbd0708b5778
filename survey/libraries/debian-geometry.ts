// Libraries from Debian that take points.
import type { Library } from '../library.js';

const INDEXED = 'indexed triangle set';

export const DEBIAN_GEOMETRY: Library[] = [
  {
    name: 'CGAL',
    version: '5.5.1',
    from: { debian: ['libcgal-dev', 'g++'] },
    promise:
      '`convex_hull_2` gives the extreme points counterclockwise. `convex_hull_3` writes the hull into a polygon mesh or an indexed triangle set, and has branches for flat input. Its example for the indexed set uses the kernel with exact predicates and inexact constructions. Answers of the two kernels with exact predicates are judged with no allowance.',
    where: 'The headers, the change log and the examples. Debian does not have the manual',
    entries: [
      {
        label: 'inexact constructions',
        adapter: 'survey/adapters/cgal.cpp',
        constants: { KERNEL: 'Exact_predicates_inexact_constructions_kernel' },
        links: ['-lgmp', '-lmpfr'],
        flags: ['--allow-redundant'],
      },
      {
        label: 'exact constructions',
        adapter: 'survey/adapters/cgal.cpp',
        constants: { KERNEL: 'Exact_predicates_exact_constructions_kernel' },
        links: ['-lgmp', '-lmpfr'],
        flags: ['--allow-redundant'],
      },
      {
        label: 'plain doubles',
        adapter: 'survey/adapters/cgal.cpp',
        constants: { KERNEL: 'Simple_cartesian<double>' },
        links: ['-lgmp', '-lmpfr'],
        flags: ['--allow-redundant', '--task=ring', '--task=mesh'],
      },
      {
        label: INDEXED,
        adapter: 'survey/adapters/cgal-indexed.cpp',
        links: ['-lgmp', '-lmpfr'],
        flags: ['--allow-redundant'],
      },
    ],
    readings: [
      {
        id: 'rounded-predicates',
        title: 'With plain doubles it crashes or errs on nearly degenerate input',
        standing: 'limit',
        text: 'The predicates of `Simple_cartesian<double>` round. CGAL has the other two kernels for that reason.',
        explains: ({ entry, isSmall }) => entry.label === 'plain doubles' && !isSmall,
      },
      {
        id: 'segment',
        title: '`convex_hull_3` gives the wrong ends for points on one line',
        standing: 'silent',
        text: 'It takes the points nearest to and furthest from the first point. The nearest is the first point itself, which need not be an end. This holds for every kernel. The code has a branch for such input, but what we could read promises nothing for it.',
        explains: ({ status, isFlat, isSmall }) => status === 'wrong' && isFlat && isSmall,
      },
      {
        id: 'indexed-flat',
        title: 'The indexed triangle set of coplanar points has an index out of range',
        standing: 'silent',
        text: 'The fan of triangles is written as i, i + 1, i + 2 from i = 1, where 0, i, i + 1 is meant. The code has a branch for such input, but what we could read promises nothing for it.',
        explains: ({ entry, message, isFlat }) =>
          entry.label === INDEXED && isFlat && message.includes('but there are only'),
      },
      {
        id: 'indexed-tetrahedron',
        title: 'The indexed triangle set of four points is inside out',
        standing: 'silent',
        text: 'A branch for exactly four points turns the faces inwards. The same function turns them outwards for more points, and so does the overload for a polygon mesh for four. What we could read names no orientation.',
        explains: ({ entry, message }) =>
          entry.label === INDEXED && message.includes('point inward'),
      },
      {
        id: 'indexed-rounding',
        title: 'The indexed triangle set is computed with rounded planes',
        standing: 'silent',
        text: "The overload for a polygon mesh chooses traits that keep this kernel's tests exact. This one takes the kernel itself, and tests points against planes that it has constructed in doubles. So it loses vertices, or fails an assertion, on input that the other gets right. The example uses this kernel, with no warning.",
        explains: ({ entry, isSmall }) => entry.label === INDEXED && !isSmall,
      },
    ],
  },
  {
    name: 'Boost.Geometry',
    version: '1.74.0',
    from: { debian: ['libboost1.74-dev', 'g++'] },
    promise: 'The hull of a geometry. The default ring is clockwise and closed.',
    where: 'The comments in `algorithms/convex_hull.hpp` and `geometries/ring.hpp`',
    entries: [{ adapter: 'survey/adapters/boost.cpp', flags: ['--allow-redundant'] }],
    readings: [
      {
        id: 'small-polygon',
        title: 'It loses corners of a very small polygon',
        standing: 'silent',
        text: '`side_by_triangle` takes a cross product for 0 if it is within the machine epsilon times a factor that is never below 1. No least size is named.',
        explains: ({ status, isSmall }) => status === 'wrong' && !isSmall,
      },
    ],
  },
  {
    name: 'OpenCV',
    version: '4.6.0',
    from: { debian: ['libopencv-imgproc-dev', 'g++'] },
    promise:
      'The hull of a set of points in the plane, by default counterclockwise with y upwards. No range of coordinates is given.',
    where: 'The comment on `convexHull` in `imgproc.hpp`',
    entries: [
      {
        label: 'int',
        adapter: 'survey/adapters/opencv.cpp',
        constants: { NUMBER: 'int' },
        links: ['-I/usr/include/opencv4', '-lopencv_imgproc', '-lopencv_core'],
        flags: ['--allow-redundant'],
      },
      {
        label: 'float',
        adapter: 'survey/adapters/opencv.cpp',
        constants: { NUMBER: 'float' },
        links: ['-I/usr/include/opencv4', '-lopencv_imgproc', '-lopencv_core'],
        flags: ['--allow-redundant'],
      },
    ],
    readings: [
      {
        id: 'overflow',
        title: 'The hull of large 32-bit integers is wrong',
        standing: 'silent',
        text: 'It fails where two coordinates differ by 2^31 or more, so that their difference does not fit the type. No range is named.',
        explains: ({ entry, input }) =>
          entry.label === 'int' &&
          input.rows.some((p) =>
            input.rows.some((q) => p.some((x, j) => x.sub(q[j]).gte(2n ** 31n))),
          ),
      },
    ],
  },
  {
    name: 'GEOS',
    version: '3.11.1',
    from: { debian: ['libgeos-dev', 'g++'] },
    promise:
      'The smallest convex geometry that holds all the points, and a Delaunay triangulation of them. For the latter it offers a snapping tolerance, to be more robust.',
    where: 'The comments in `geos_c.h`',
    entries: [
      { adapter: 'survey/adapters/geos.cpp', links: ['-lgeos_c'], flags: ['--allow-redundant'] },
    ],
    readings: [
      {
        id: 'frame',
        title: 'The Delaunay triangulation lacks thin triangles at the boundary',
        standing: 'promised',
        text: 'It triangulates inside a frame 100 times the size of the input. A triangle whose circle reaches a corner of the frame is lost. Three points are enough.',
        explains: ({ task, message }) =>
          task === 'delaunay' && /is left out|is in no cell/.test(message),
      },
    ],
  },
  {
    name: 'shapely',
    version: '1.8.5',
    from: { debian: ['python3-shapely'] },
    promise: 'The convex hull of a geometry, which GEOS computes.',
    where: 'The docstring of `convex_hull`',
    entries: [{ adapter: 'examples/shapely-hull.py', flags: ['--allow-redundant'] }],
  },
  {
    name: 'scipy',
    version: '1.10.1',
    from: { debian: ['python3-scipy'] },
    promise:
      'Hulls, Delaunay triangulations and Voronoi diagrams in any dimension, by Qhull. It may raise `QhullError` on degenerate input, and may leave points out of a triangulation for lack of precision.',
    where: 'The docstrings of `ConvexHull`, `Delaunay` and `Voronoi`',
    entries: [
      {
        label: 'ConvexHull',
        adapter: 'examples/scipy-convex-hull.py',
        flags: ['--allow-redundant'],
      },
      { label: 'Delaunay', adapter: 'examples/scipy-delaunay.py' },
    ],
    readings: [
      {
        id: 'infinity',
        title: '`Voronoi` lists a vertex at (-10.101, -10.101, -10.101)',
        standing: 'silent',
        text: "That is Qhull's mark for a cell without volume, whose centre is at infinity. scipy hands it on among the coordinates of the vertices, and its docstring does not mention it.",
        explains: ({ message }) => message.includes('-10.101'),
      },
      {
        id: 'narrow',
        title: 'The equations of a nearly flat hull lack a side',
        standing: 'limit',
        text: 'Qhull merges the facets there. Its own program warns of a narrow hull on the same input.',
        explains: ({ task, isThin }) => task === 'facets' && isThin,
      },
      {
        id: 'precision',
        title: 'Sites far from the origin are left out, and Voronoi vertices are merged',
        standing: 'limit',
        text: "The docstring of `Delaunay` warns of the former, and both come from Qhull's roundoff.",
        explains: ({ task, isSmall }) => ['delaunay', 'voronoi'].includes(task) && !isSmall,
      },
    ],
  },
  {
    name: 'Qhull',
    version: '2020.2',
    from: { debian: ['qhull-bin'] },
    promise:
      'Hulls, Delaunay triangulations and Voronoi diagrams in floating point. It warns of roundoff, which it meets by merging facets.',
    where: '`man qhull`, "Imprecision"',
    entries: [{ adapter: 'qhull', flags: ['--allow-redundant'] }],
    readings: [
      {
        id: 'infinity',
        title: '`qvoronoi` prints a vertex at (-10.101, -10.101, -10.101)',
        standing: 'limit',
        text: 'The manual names this as the mark for a degenerate cell.',
        explains: ({ message }) => message.includes('-10.101'),
      },
      {
        id: 'precision',
        title: 'Sites far from the origin are left out, and Voronoi vertices are merged',
        standing: 'limit',
        text: 'It merges the facets of the lifted hull that roundoff cannot tell apart.',
        explains: ({ task, isSmall }) => ['delaunay', 'voronoi'].includes(task) && !isSmall,
      },
    ],
  },
];
