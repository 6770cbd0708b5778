// @jscad/modeling 2.13.0: `hullPoints3` gives a wrong mesh for nearly coplanar points.
// malformed: face 0 has no points
// Run: node jscad-modeling-nearly-flat.mjs

import jscad from '@jscad/modeling';
import assert from 'node:assert/strict';


const { hullPoints2, hullPoints3 } = jscad.hulls;

const implementation = {
  ring: (points) => hullPoints2(points),
  mesh: (points) => hullPoints3(points).map(({ vertices }) => vertices),
};


const points = [[0, 0, 1.1368683772161603e-13], [0, 1, 0], [1, 0, 0], [-64, 0, 0], [0, -1, 0]];
const answer = await implementation.mesh(points);
const allowed = 0.000069;
const distance = (p, q) => Math.hypot(...p.map((x, j) => x - q[j]));
const name = (p) => points.findIndex((q) => distance(p, q) <= allowed);
const place = (p) => [...p];
const cells = Array.from(answer, (cell) => Array.from(cell, (p) => name(place(p))));
const corners = [...new Set(cells.flat())];
for (const near of [[2], [3]])
  assert.ok(near.some((i) => corners.includes(i)), 'it lacks point ' + near.join(' or '));
for (const i of corners) assert.ok([0, 1, 2, 3, 4].includes(i), 'it has point ' + i);
