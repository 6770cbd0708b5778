// graham_scan 1.0.5: Points in one direction from the lowest point break the scan.
// wrong: point 3 at (-2, -1) is a vertex, but it is outside the hull of the answer, where the
// nearest point is (-1, -1). The error is 1, where 2.83e-6 is allowed
// Run: node graham-scan-angle-ties.mjs

import GrahamScan from 'graham_scan';
import assert from 'node:assert/strict';


const implementation = {
  ring(points) {
    const scan = new GrahamScan();
    for (const [x, y] of points) scan.addPoint(x, y);
    return scan.getHull();
  },
};


const points = [[-1, -1], [-1, -2], [0, -3], [-2, -1]];
const answer = await implementation.ring(points);
const allowed = 0.000003;
const distance = (p, q) => Math.hypot(...p.map((x, j) => x - q[j]));
const name = (p) => points.findIndex((q) => distance(p, q) <= allowed);
const place = (p) => [p.x, p.y];
const found = Array.from(answer, place);
const corners = Array.from(found, name);
if (corners.length > 1 && corners[0] === corners.at(-1)) corners.pop();
for (const near of [[0], [2], [3]])
  assert.ok(near.some((i) => corners.includes(i)), 'it lacks point ' + near.join(' or '));
for (const i of corners) assert.ok([0, 1, 2, 3].includes(i), 'it has point ' + i);
const cells = corners.map((i, k) => [corners.at(k - 1), i]);
const det = ([top, ...rest]) =>
  top?.reduce((sum, x, j) => sum + (-1) ** j * x * det(rest.map((row) => row.toSpliced(j, 1))), 0) ?? 1;
const cone = (apex, base) => det(base.map((i) => points[i].map((x, j) => x - apex[j]))) / 2;
const middle = [-1, -1.75];
const size = cells.reduce((sum, cell) => sum + cone(middle, cell), 0);
assert.ok(Math.abs(Math.abs(size) - 1) <= 9.7e-5, 'the area is ' + size);
