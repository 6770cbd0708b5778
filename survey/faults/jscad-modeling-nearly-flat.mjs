// @jscad/modeling 2.13.0: `hullPoints3` gives a wrong mesh for nearly coplanar points.
// wrong: point 3 at (0, 1, 0) is a vertex, but it is outside the hull of the answer, where the
// nearest point is (0.2, 0.6, 0). The error is 0.447, where 2.24e-6 is allowed
// This fails while the fault is there: node jscad-modeling-nearly-flat.mjs

import jscad from '@jscad/modeling';
import assert from 'node:assert/strict';


const { hullPoints2, hullPoints3 } = jscad.hulls;

const implementation = {
  ring: (points) => hullPoints2(points),
  mesh: (points) => hullPoints3(points).map(({ vertices }) => vertices),
};


const points = [[1, 1, 0], [0, 0, 0], [1, 0, 0], [0, 1, 0], [-1, 0, 0]];
const answer = await implementation.mesh(points);
const allowed = 0.0000024;
const distance = (p, q) => Math.hypot(...p.map((x, j) => x - q[j]));
const name = (p) => points.findIndex((q) => distance(p, q) <= allowed);
const place = (p) => [...p];
const cells = Array.from(answer, (cell) => Array.from(cell, (p) => name(place(p))));
const corners = [...new Set(cells.flat())];
for (const near of [[0], [2], [3], [4]])
  assert.ok(near.some((i) => corners.includes(i)), 'it lacks point ' + near.join(' or '));
for (const i of corners) assert.ok([0, 1, 2, 3, 4].includes(i), 'it has point ' + i);
