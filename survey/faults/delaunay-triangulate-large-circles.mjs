// delaunay-triangulate 1.1.6: Triangles with a large circle are lost, or are added wrongly.
// wrong: the site 0 at (1, -1) is left out: it is a corner of no cell
// This fails while the fault is there: node delaunay-triangulate-large-circles.mjs

import triangulate from 'delaunay-triangulate';
import assert from 'node:assert/strict';


const implementation = {
  delaunay: (points) => triangulate(points),
};


const points = [[1, -1], [0, -1], [-2, -0.8]];
const answer = await implementation.delaunay(points);
const cells = Array.from(answer, (cell) => Array.from(cell, Number));
const corners = [...new Set(cells.flat())];
assert.deepEqual(corners.toSorted((a, b) => a - b), [0, 1, 2]);
const det = ([top, ...rest]) =>
  top?.reduce((sum, x, j) => sum + (-1) ** j * x * det(rest.map((row) => row.toSpliced(j, 1))), 0) ?? 1;
const cone = (apex, base) => det(base.map((i) => points[i].map((x, j) => x - apex[j]))) / 2;
const size = cells.reduce((sum, cell) => sum + Math.abs(cone(points[cell[0]], cell.slice(1, 3))), 0);
assert.ok(Math.abs(size - 0.1) <= 4.4e-5, 'the area is ' + size);
