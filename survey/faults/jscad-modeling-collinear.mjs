// @jscad/modeling 2.13.0: `hullPoints3` throws a TypeError on points on one line.
// crash: TypeError: Cannot read properties of undefined (reading 'point')
// This fails while the fault is there: node jscad-modeling-collinear.mjs

import jscad from '@jscad/modeling';
import assert from 'node:assert/strict';


const { hullPoints2, hullPoints3 } = jscad.hulls;

const implementation = {
  ring: (points) => hullPoints2(points),
  mesh: (points) => hullPoints3(points).map(({ vertices }) => vertices),
};


const points = [[2, 0, 0], [-1, 0, 0], [1, 0, 0], [0, 0, 0]];
const answer = await implementation.mesh(points, { count() {}, peak() {} });
const allowed = 0.0000032;
const distance = (p, q) => Math.hypot(...p.map((x, j) => x - q[j]));
const name = (p) => points.findIndex((q) => distance(p, q) <= allowed);
const place = (p) => [...p];
const cells = Array.from(answer, (cell) => Array.from(cell, (p) => name(place(p))));
const corners = [...new Set(cells.flat())];
for (const near of [[0], [1]])
  assert.ok(near.some((i) => corners.includes(i)), 'it lacks point ' + near.join(' or '));
for (const i of corners) assert.ok([0, 1, 2, 3].includes(i), 'it has point ' + i);
