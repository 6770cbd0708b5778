// delaunator 5.1.0: A site within 2^-52 of another is skipped, at any scale.
// wrong: the site 2 at (3e-12, 0) is left out: it is a corner of no cell. The error is 1.2e-16,
// where 3e-18 is allowed
// This fails while the fault is there: node delaunator-near-sites.mjs

import Delaunator from 'delaunator';
import assert from 'node:assert/strict';


const implementation = {
  delaunay: (points) => Delaunator.from(points).triangles,
};


const points = [[3e-12, 1.2e-16], [0, 0], [3e-12, 0], [6e-13, 0]];
const answer = await implementation.delaunay(points);
const inGroups = (flat, n) =>
  [...flat].flatMap((_, i, all) => (i % n ? [] : [all.slice(i, i + n)]));
const cells = Array.from(inGroups(answer, 3), (cell) => Array.from(cell, Number));
const corners = [...new Set(cells.flat())];
assert.deepEqual(corners.toSorted((a, b) => a - b), [0, 1, 2, 3]);
const det = ([top, ...rest]) =>
  top?.reduce((sum, x, j) => sum + (-1) ** j * x * det(rest.map((row) => row.toSpliced(j, 1))), 0) ?? 1;
const cone = (apex, base) => det(base.map((i) => points[i].map((x, j) => x - apex[j]))) / 2;
const size = cells.reduce((sum, cell) => sum + Math.abs(cone(points[cell[0]], cell.slice(1, 3))), 0);
assert.ok(Math.abs(size - 1.8e-28) <= 3.9e-29, 'the area is ' + size);
