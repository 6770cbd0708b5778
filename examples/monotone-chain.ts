// A hullcheck adapter. Replace the body of `boundary` with a call to your own code.
import type { Implementation } from 'hullcheck';

function chain(points: number[][], order: number[]): number[] {
  const kept: number[] = [];
  for (const next of order) {
    while (kept.length >= 2) {
      const [a, b, c] = [...kept.slice(-2), next].map((i) => points[i]);
      if ((b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0])) break;
      kept.pop();
    }
    kept.push(next);
  }
  return kept;
}

export default {
  name: 'monotone-chain',
  // With integers this small, the products above are exact. Widen this as your code allows.
  domain: { minDimension: 2, maxDimension: 2, integerBits: 26 },
  // Points in, and out the facets (here edges) or their triangles, as lists of point indices.
  boundary(points) {
    const order = [...points.keys()].sort(
      (i, j) => points[i][0] - points[j][0] || points[i][1] - points[j][1],
    );
    const chains = [chain(points, order), chain(points, [...order].reverse())];
    return chains.flatMap((kept) => kept.slice(1).map((end, k) => [kept[k], end]));
  },
} satisfies Implementation;
