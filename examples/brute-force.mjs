// A hullcheck adapter. Replace the body of `facets` with a call to your own code.

/** The nonzero vector orthogonal to n - 1 independent rows of length n, or undefined. */
function normalOf(rows, basis) {
  for (const row of rows) {
    const values = basis.map((v) => dot(v, row));
    const k = values.findIndex((value) => value.n !== 0n);
    if (k < 0) return undefined;
    const pivot = basis[k];
    basis = basis
      .map((v, i) => v.map((x, j) => x.sub(pivot[j].mul(values[i]).div(values[k]))))
      .filter((_, i) => i !== k);
  }
  return basis[0];
}

function dot(u, v) {
  return u.map((x, i) => x.mul(v[i])).reduce((a, b) => a.add(b));
}

function* subsets(items, size) {
  if (size === 0) yield [];
  for (let i = 0; size > 0 && i < items.length; i++) {
    for (const rest of subsets(items.slice(i + 1), size - 1)) yield [items[i], ...rest];
  }
}

export default {
  name: 'brute-force',
  // Other inputs are counted as unsupported. Widen this as your code allows.
  domain: { bounded: true, fullDimensional: true, maxDimension: 4, maxRows: 12 },
  // Each row is [1, x1, ..., xd], in exact fraction.js numbers. Each facet is [b, a1, ..., ad],
  // for b + a.x >= 0, in fractions, bigints, numbers or strings.
  facets({ rows, dimension }) {
    const [one] = rows[0];
    const axes = rows[0].map((_, i) => rows[0].map((_, j) => one.mul(i === j ? 1 : 0)));
    const found = new Map();
    for (const chosen of subsets(rows, dimension)) {
      const normal = normalOf(chosen, axes);
      for (const side of normal ? [normal, normal.map((x) => x.neg())] : []) {
        const signs = rows.map((row) => dot(side, row).compare(0));
        if (!signs.includes(-1)) found.set(String(signs), side);
      }
    }
    return found.values();
  },
};
