// A second oracle for small hull problems, which shares nothing with the first: its own
// homogenisation, its own elimination, no LP, and every subset of rows is tried.
import { subsets } from '../core/arithmetic/combinatorics.js';
import { formatNumber, ONE, ratio, ZERO } from '../core/arithmetic/numbers.js';
import { distinct, range } from '../core/lists.js';
import {
  opposite,
  type Representation,
  type Row,
  represent,
  selectRows,
  splitRows,
} from '../core/polyhedra/representation.js';
import { kernel, product } from '../oracles/elimination.js';

function normalised(row: Row): Row {
  const lead = row.find((x) => x.n !== 0n)?.abs() ?? ONE;
  return row.map((x) => x.div(lead));
}

function text(row: Row): string {
  return row.map(formatNumber).join(' ');
}

/** A positive multiple in integers, which spares the many subsets all cancelling. */
function whole(row: Row): bigint[] {
  const common = row.reduce((multiple, x) => (multiple % x.d ? multiple * x.d : multiple), 1n);
  return row.map((x) => (x.s * x.n * common) / x.d);
}

function height(row: bigint[], v: bigint[]): bigint {
  return row.reduce((total, x, i) => total + x * v[i], 0n);
}

function orthogonalTo(basis: bigint[][], row: bigint[]): bigint[][] {
  const pivot = basis.find((v) => height(row, v) !== 0n);
  if (!pivot) return basis;
  const own = height(row, pivot);
  return basis
    .filter((v) => v !== pivot)
    .map((v) => {
      const other = height(row, v);
      return v.map((x, i) => own * x - other * pivot[i]);
    });
}

/** The dual cone: its lineality space, and its extreme rays orthogonal to that space. */
function dualCone(source: Representation): { lines: Row[]; rays: Row[] } {
  const size = source.dimension + 1;
  const { plain, linear } = splitRows(source);
  if (source.kind === 'H' || (source.rows.length > 0 && plain.every((row) => row[0].n === 0n))) {
    plain.push(range(size).map((i) => (i === 0 ? ONE : ZERO)));
  }
  const lines = kernel(size, [...plain, ...linear]);
  const free = kernel(size, [...linear, ...lines]).map(whole);
  const bounds = plain.map(whole);
  const rays: Row[] = [];
  for (const tight of subsets(bounds, free.length - 1)) {
    const solutions = tight.reduce(orthogonalTo, free);
    if (solutions.length !== 1) continue;
    for (const ray of [solutions[0], solutions[0].map((x) => -x)]) {
      if (bounds.every((row) => height(row, ray) >= 0n))
        rays.push(normalised(ray.map((x) => ratio(x))));
    }
  }
  return { lines, rays: distinct(rays, text) };
}

const hulls = new WeakMap<Representation, Representation>();

/** The other representation. It may include a disguise of the row `1 >= 0`. */
export function bruteForceHull(input: Representation): Representation {
  const hull = hulls.get(input) ?? hullOf(input);
  hulls.set(input, hull);
  return hull;
}

function hullOf(input: Representation): Representation {
  const { kind, dimension } = input;
  const { lines, rays } = dualCone(input);
  if (kind === 'V' && input.rows.length === 0) {
    return represent('H', dimension, [range(dimension + 1).map((i) => (i === 0 ? -1 : 0))]);
  }
  if (kind === 'H' && rays.every((ray) => ray[0].n === 0n)) return represent('V', dimension, []);
  return represent(opposite(kind), dimension, rays, lines);
}

/** The same text for any two H-representations of a set, and for any two V-representations. */
function fingerprint(source: Representation): string {
  const { rows, linearity } = bruteForceHull(source);
  return rows
    .map((row, i) => `${i < linearity.length} ${text(row)}`)
    .sort()
    .join('\n');
}

export function bruteForceVerdict(
  input: Representation,
  answer: Representation,
): 'pass' | 'wrong' | 'redundant' {
  const truth = bruteForceHull(input);
  const claimed = fingerprint(answer);
  if (claimed !== fingerprint(truth)) return 'wrong';
  const generators = bruteForceHull(answer);
  const counted = (source: Representation): number[] =>
    range(source.rows.length).filter((i) => !isTrivial(source, i, generators));
  const rows = counted(answer);
  if (answer.kind === 'H' && generators.rows.length === 0) {
    const without = (i: number): Representation => selectRows(answer, rows.toSpliced(i, 1));
    return rows.some((_, i) => fingerprint(without(i)) === claimed) ? 'redundant' : 'pass';
  }
  const impliedApex =
    answer.kind === 'V' && rows.length > 0 && answer.rows.every((row) => row[0].n === 0n);
  const minimal =
    rows.length + Number(impliedApex) === counted(truth).length &&
    answer.linearity.length === truth.linearity.length;
  return minimal ? 'pass' : 'redundant';
}

/** Whether row i is an inequality whose left side is one positive constant on the whole set. */
function isTrivial(source: Representation, i: number, generators: Representation): boolean {
  if (source.kind === 'V' || source.linearity.includes(i)) return false;
  const row = source.rows[i];
  const point = generators.rows.find((generator) => generator[0].n !== 0n);
  if (!point) return row[0].gt(ZERO) && row.slice(1).every((x) => x.n === 0n);
  const constant = product(row, point).div(point[0]);
  return (
    constant.gt(ZERO) && generators.rows.every((v) => product(row, v).equals(constant.mul(v[0])))
  );
}
