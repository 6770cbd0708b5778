// convex-hull 1.0.3: The hull is empty if the first points lie in the plane x = 1.
// wrong: the answer is empty, so the facet x3 >= 0, on which points [2, 3, 4] lie, is missing: no
// cell covers any of it
// This fails while the fault is there: node convex-hull-first-points.mjs

import hull from 'convex-hull';
import assert from 'node:assert/strict';


const implementation = { name: 'convex-hull', boundary: (points) => hull(points) };


const points = [[1, 0, 1], [1, 1, 1], [1, 0, 0], [1, 1, 0], [0, 0, 0]];
const answer = await implementation.boundary(points);
const cells = Array.from(answer, (cell) => Array.from(cell, Number));
const corners = [...new Set(cells.flat())];
for (const near of [[0], [1], [2], [3], [4]])
  assert.ok(near.some((i) => corners.includes(i)), 'it lacks point ' + near.join(' or '));
for (const i of corners) assert.ok([0, 1, 2, 3, 4].includes(i), 'it has point ' + i);
const det = ([top, ...rest]) =>
  top?.reduce((sum, x, j) => sum + (-1) ** j * x * det(rest.map((row) => row.toSpliced(j, 1))), 0) ?? 1;
const cone = (apex, base) => det(base.map((i) => points[i].map((x, j) => x - apex[j]))) / 6;
const middle = [0.8, 0.4, 0.4];
const size = cells.reduce((sum, cell) => sum + Math.abs(cone(middle, cell)), 0);
if (cells.every((cell) => cell.length === 3))
  assert.ok(Math.abs(size - 0.33333333333333) <= 2.2e-5, 'the volume is ' + size);
