// Yang's algorithm with Theorem 2.1(c) as it is printed in arXiv:1909.11843: if the hyperplane of
// the projection test supports the polytope and holds at least d vertices, it is taken for a facet.
// That is true up to dimension 3. `hullcheck check examples/yang-as-printed.mjs` refutes it.
import { fromInequalities, solve } from 'hullcheck';

const dot = (u, v) => u.map((x, i) => x.mul(v[i])).reduce((a, b) => a.add(b));
const minus = (u, v) => u.map((x, i) => x.sub(v[i]));

export default {
  name: 'yang-as-printed',
  domain: { bounded: true, fullDimensional: true, minDimension: 2, maxRows: 32, maxOutputRows: 32 },
  facets(input) {
    const { rows } = solve(input, { algorithm: 'yang' });
    const points = solve(fromInequalities(rows)).rows.map((row) => row.slice(1));
    const centroid = points[0].map((_, j) =>
      points.reduce((x, p) => p[j].add(x), 0).div(points.length),
    );
    const vertices = points.map((point) => minus(point, centroid));
    const tight = ([b, ...a]) =>
      points.flatMap((point, i) => (b.add(dot(a, point)).n === 0n ? [i] : []));
    const found = new Map(rows.map((row) => [String(tight(row)), row]));
    for (const [i, u] of vertices.entries()) {
      for (const along of vertices.slice(i + 1).map((v) => minus(v, u))) {
        const step = dot(u, along).div(dot(along, along));
        const z = minus(
          u,
          along.map((x) => x.mul(step)),
        );
        const level = dot(z, z);
        if (level.n === 0n || vertices.some((w) => dot(z, w).gt(level))) continue;
        const row = [level.add(dot(z, centroid)), ...z.map((x) => x.neg())];
        if (tight(row).length >= input.dimension) found.set(String(tight(row)), row);
      }
    }
    return found.values();
  },
};
