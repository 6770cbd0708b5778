// graham_scan 1.0.5: The ring is wrong if all coordinates are negative.
// wrong: the edge from point 1 at (-2, -2) to point 0 at (-1, -1) cuts through the hull: the point
// (-1.5, -1.5) on it is inside. The error is 0.5, where 1.41e-6 is allowed
// This fails while the fault is there: node graham-scan-negative-quadrant.mjs

import GrahamScan from 'graham_scan';
import assert from 'node:assert/strict';


const implementation = {
  ring(points) {
    const scan = new GrahamScan();
    for (const [x, y] of points) scan.addPoint(x, y);
    return scan.getHull();
  },
};


const points = [[-1, -1], [-2, -2], [-2, -1], [-1, -2]];
const answer = await implementation.ring(points);
const allowed = 0.0000015;
const distance = (p, q) => Math.hypot(...p.map((x, j) => x - q[j]));
const name = (p) => points.findIndex((q) => distance(p, q) <= allowed);
const place = (p) => [p.x, p.y];
const found = Array.from(answer, place);
const corners = Array.from(found, name);
if (corners.length > 1 && corners[0] === corners.at(-1)) corners.pop();
for (const near of [[0], [1], [2], [3]])
  assert.ok(near.some((i) => corners.includes(i)), 'it lacks point ' + near.join(' or '));
for (const i of corners) assert.ok([0, 1, 2, 3].includes(i), 'it has point ' + i);
const cells = corners.map((i, k) => [corners.at(k - 1), i]);
const det = ([top, ...rest]) =>
  top?.reduce((sum, x, j) => sum + (-1) ** j * x * det(rest.map((row) => row.toSpliced(j, 1))), 0) ?? 1;
const cone = (apex, base) => det(base.map((i) => points[i].map((x, j) => x - apex[j]))) / 2;
const middle = [-1.5, -1.5];
const size = cells.reduce((sum, cell) => sum + cone(middle, cell), 0);
assert.ok(Math.abs(Math.abs(size) - 1) <= 2.6e-5, 'the area is ' + size);
