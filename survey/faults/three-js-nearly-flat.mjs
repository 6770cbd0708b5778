// three.js 0.187.0: The mesh of nearly coplanar points is wrong.
// wrong: point 1 at (0, 0, 0) is a vertex, but it is outside the hull of the answer, where the
// nearest point is (-13651710894469.498, 373322619742313.94, 0). The error is 3.74e+14, where
// 6.74e+9 is allowed
// Run: node three-js-nearly-flat.mjs

import { Vector3 } from 'three';
import { ConvexHull } from 'three/addons/math/ConvexHull.js';
import assert from 'node:assert/strict';


const implementation = {
  mesh: (points) =>
    new ConvexHull()
      .setFromPoints(points.map((point) => new Vector3(...point)))
      .faces.map((face) => [0, 1, 2].map((k) => face.getEdge(k).head().point)),
};


const points = [
  [2927418235264080, 1511552262789354, 1], [0, 0, 0],
  [4227758120583681, 528423054975163, 0], [-157243999329577, 1441474422239714, 0],
  [-2344568758002955, 288085337125793, 0]
];
const answer = await implementation.mesh(points);
const allowed = 7100000000;
const distance = (p, q) => Math.hypot(...p.map((x, j) => x - q[j]));
const name = (p) => points.findIndex((q) => distance(p, q) <= allowed);
const place = (p) => [...p];
const cells = Array.from(answer, (cell) => Array.from(cell, (p) => name(place(p))));
const corners = [...new Set(cells.flat())];
for (const near of [[2], [4]])
  assert.ok(near.some((i) => corners.includes(i)), 'it lacks point ' + near.join(' or '));
for (const i of corners) assert.ok([0, 1, 2, 3, 4].includes(i), 'it has point ' + i);
assert.notDeepEqual(cells.toSorted(), [[4, 3, 2], [0, 4, 2], [0, 2, 3], [0, 3, 4]].sort(), 'this answer is proven wrong');
