// quickhull3d 3.1.2: Points on one line cause a TypeError.
// crash: TypeError: Cannot read properties of undefined (reading 'point')
// This fails while the fault is there: npx jiti quickhull3d-collinear.mjs

import quickhull from 'quickhull3d';
import assert from 'node:assert/strict';


const implementation = {
  mesh: (points) => quickhull(points),
};


const points = [[2, 0, 0], [-1, 0, 0], [1, 0, 0], [0, 0, 0]];
const answer = await implementation.mesh(points, { count() {}, peak() {} });
const cells = Array.from(answer, (cell) => Array.from(cell, Number));
const corners = [...new Set(cells.flat())];
for (const near of [[0], [1]])
  assert.ok(near.some((i) => corners.includes(i)), 'it lacks point ' + near.join(' or '));
for (const i of corners) assert.ok([0, 1, 2, 3].includes(i), 'it has point ' + i);
