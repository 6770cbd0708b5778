// incremental-convex-hull 1.0.1: It fails in dimension 5 and above.
// wrong: the cell [1, 0, 2, 3, 4] reaches into the hull, down to the point (0.18301270189221933,
// 0.18301270189221933, 0.31698729810778065, 0.450961894323342, 0.18301270189221933). The error is
// 0.183, where 2.24e-6 is allowed
// This fails while the fault is there: node incremental-convex-hull-dimension-5.mjs

import hull from 'incremental-convex-hull';
import assert from 'node:assert/strict';


const implementation = {
  boundary: (points) => hull(points),
};


const points = [
  [0, 1, 0, 0, 0], [0, 0, 1, 0, 1], [1, 0, 0, 0, 0], [0, 0, 0, 1, 0],
  [0, 0, 1, 1, 0], [0, 0, 0, 0, 0], [1, 1, 0, 0, 1]
];
const answer = await implementation.boundary(points);
const cells = Array.from(answer, (cell) => Array.from(cell, Number));
const corners = [...new Set(cells.flat())];
for (const near of [[0], [1], [2], [3], [4], [5], [6]])
  assert.ok(near.some((i) => corners.includes(i)), 'it lacks point ' + near.join(' or '));
for (const i of corners) assert.ok([0, 1, 2, 3, 4, 5, 6].includes(i), 'it has point ' + i);
const det = ([top, ...rest]) =>
  top?.reduce((sum, x, j) => sum + (-1) ** j * x * det(rest.map((row) => row.toSpliced(j, 1))), 0) ?? 1;
const cone = (apex, base) => det(base.map((i) => points[i].map((x, j) => x - apex[j]))) / 120;
const middle = [
  0.2857142857142857, 0.2857142857142857, 0.2857142857142857, 0.2857142857142857,
  0.2857142857142857
];
const size = cells.reduce((sum, cell) => sum + Math.abs(cone(middle, cell)), 0);
if (cells.every((cell) => cell.length === 5))
  assert.ok(Math.abs(size - 0.033333333333333) <= 5.1e-5, 'the volume is ' + size);
