// @jscad/modeling 2.13.0: `hullPoints2` loses corners of a very small polygon.
// wrong: point 1 at (4e-8, 0) is a vertex, but it is outside the hull of the answer, where the
// nearest point is (0, 0). The error is 4e-8, where 4.02e-14 is allowed
// This fails while the fault is there: node jscad-modeling-small-polygon.mjs

import jscad from '@jscad/modeling';
import assert from 'node:assert/strict';


const { hullPoints2, hullPoints3 } = jscad.hulls;

const implementation = {
  ring: (points) => hullPoints2(points),
  mesh: (points) => hullPoints3(points).map(({ vertices }) => vertices),
};


const points = [[0, 4e-9], [4e-8, 0], [0, 0]];
const answer = await implementation.ring(points);
const allowed = 4.3e-14;
const distance = (p, q) => Math.hypot(...p.map((x, j) => x - q[j]));
const name = (p) => points.findIndex((q) => distance(p, q) <= allowed);
const place = (p) => [...p];
const found = Array.from(answer, place);
const corners = Array.from(found, name);
if (corners.length > 1 && corners[0] === corners.at(-1)) corners.pop();
for (const near of [[0], [1], [2]])
  assert.ok(near.some((i) => corners.includes(i)), 'it lacks point ' + near.join(' or '));
for (const i of corners) assert.ok([0, 1, 2].includes(i), 'it has point ' + i);
const cells = corners.map((i, k) => [corners.at(k - 1), i]);
const det = ([top, ...rest]) =>
  top?.reduce((sum, x, j) => sum + (-1) ** j * x * det(rest.map((row) => row.toSpliced(j, 1))), 0) ?? 1;
const cone = (apex, base) => det(base.map((i) => points[i].map((x, j) => x - apex[j]))) / 2;
const middle = [1.3333333333333334e-8, 1.3333333333333333e-9];
const size = cells.reduce((sum, cell) => sum + cone(middle, cell), 0);
assert.ok(Math.abs(Math.abs(size) - 8e-17) <= 1.6e-20, 'the area is ' + size);
