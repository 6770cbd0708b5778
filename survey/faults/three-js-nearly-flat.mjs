// three.js 0.187.0: The mesh of coplanar or nearly coplanar points is wrong.
// wrong: point 3 at (0, 1, 0) is a vertex, but it is outside the hull of the answer, where the
// nearest point is (0.2, 0.6, 0). The error is 0.447, where 2.24e-6 is allowed
// This fails while the fault is there: node three-js-nearly-flat.mjs

import { Vector3 } from 'three';
import { ConvexHull } from 'three/addons/math/ConvexHull.js';
import assert from 'node:assert/strict';


const implementation = {
  mesh: (points) =>
    new ConvexHull()
      .setFromPoints(points.map((point) => new Vector3(...point)))
      .faces.map((face) => [0, 1, 2].map((k) => face.getEdge(k).head().point)),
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
