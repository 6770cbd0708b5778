// quickhull3d 3.1.2: The mesh of nearly coplanar points is wrong.
// wrong: point 0 at (1, 1, 0) is a vertex, but it is outside the hull of the answer, where the
// nearest point is (0.9615384615384616, 0.8076923076923077, 0). The error is 0.196, where 5.39e-6
// is allowed
// This fails while the fault is there: npx jiti quickhull3d-nearly-flat.mjs

import quickhull from 'quickhull3d';
import assert from 'node:assert/strict';


const implementation = {
  mesh: (points) => quickhull(points),
};


const points = [[1, 1, 0], [0, 1, 0], [5, 0, 0], [0, 0, 0], [0, -1, 1e-13]];
const answer = await implementation.mesh(points);
const cells = Array.from(answer, (cell) => Array.from(cell, Number));
const corners = [...new Set(cells.flat())];
for (const near of [[1], [2], [4]])
  assert.ok(near.some((i) => corners.includes(i)), 'it lacks point ' + near.join(' or '));
for (const i of corners) assert.ok([0, 1, 2, 3, 4].includes(i), 'it has point ' + i);
assert.notDeepEqual(cells.toSorted(), [[3, 1, 2], [3, 2, 4], [3, 4, 1], [1, 4, 2]].sort(), 'this answer is proven wrong');
