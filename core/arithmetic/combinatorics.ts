import { range } from '../lists.js';

/** Exact below 2^53, close above that, and Infinity beyond the doubles. */
export function binomial(n: number, k: number): number {
  if (k < 0 || k > n) return 0;
  let result = 1n;
  for (let i = 1; i <= Math.min(k, n - k); i++) {
    result = (result * BigInt(n - i + 1)) / BigInt(i);
    if (result > Number.MAX_VALUE) return Infinity;
  }
  return Number(result);
}

export function factorial(n: number): number {
  let result = 1;
  for (let i = 2; i <= n && result < Infinity; i++) result *= i;
  return result;
}

/** The k-element sublists of `items`, in lexicographic order. */
export function* subsets<T>(items: readonly T[], k: number): Generator<T[]> {
  if (k < 0 || k > items.length) return;
  const chosen = range(k);
  for (;;) {
    yield chosen.map((i) => items[i]);
    let last = k - 1;
    while (last >= 0 && chosen[last] === items.length - k + last) last--;
    if (last < 0) return;
    chosen[last]++;
    for (let i = last + 1; i < k; i++) chosen[i] = chosen[i - 1] + 1;
  }
}

export function* permutations<T>(items: readonly T[]): Generator<T[]> {
  if (items.length === 0) yield [];
  for (let i = 0; i < items.length; i++) {
    for (const rest of permutations(items.toSpliced(i, 1))) yield [items[i], ...rest];
  }
}

/** All lists of `length` items from `values`. */
export function* tuples<T>(values: readonly T[], length: number): Generator<T[]> {
  if (length === 0) yield [];
  else for (const rest of tuples(values, length - 1)) for (const x of values) yield [...rest, x];
}
