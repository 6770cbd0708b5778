// Judges rows computed in floating point against the proven ones. Two rows match when the sine of
// the angle between them is within the tolerance, which is decided in integers.
import { range } from '../../core/lists.js';
import { fromDouble } from '../../core/numbers.js';
import {
  type Representation,
  type Row,
  roles,
  splitRows,
  toRow,
} from '../../core/representation.js';
import { dot, integerRow, isZero, negate, unit, type Vector } from '../../core/vectors.js';
import { PASS, redundant, type Verdict, type Witness, wrong } from '../../core/verdict.js';
import { judgeHull } from '../hull/index.js';
import { mention, missing, needless } from '../hull/witnesses.js';
import { clearRank } from './conditioning.js';
import { cosine, direction, Frame, orthogonalBasis, orthogonalPart } from './frame.js';

/** A row of the answer, or its implied apex, which has no index. */
interface Claimed {
  index: number | undefined;
  row: Row;
  whole: Vector;
  /** Orthogonal to the true linear rows. */
  part: Vector;
}

class Tolerance {
  private readonly top: bigint;
  private readonly bottom: bigint;

  constructor(readonly value: number) {
    const { n, d } = fromDouble(value);
    [this.top, this.bottom] = [n * n, d * d];
  }

  /** Whether u is within the tolerance of the hyperplane orthogonal to v. */
  orthogonal(u: Vector, v: Vector): boolean {
    return dot(u, v) ** 2n * this.bottom <= this.top * dot(u, u) * dot(v, v);
  }

  parallel(u: Vector, v: Vector): boolean {
    const [inner, squares] = [dot(u, v), dot(u, u) * dot(v, v)];
    return inner > 0n && (squares - inner * inner) * this.bottom <= this.top * squares;
  }
}

export function matchWithin(
  value: number,
  input: Representation,
  truth: Representation,
  answer: Representation,
): Verdict {
  // Emptiness is not a matter of degree.
  if ([input, truth, answer].some(({ kind, rows }) => kind === 'V' && rows.length === 0)) {
    return judgeHull(input, answer);
  }
  const tolerance = new Tolerance(value);
  const frame = new Frame(input, truth);
  const { kind } = answer;
  const claimed = (row: Row, index?: number): Claimed => {
    const whole = frame.scaled(kind, row);
    return { index, row, whole, part: orthogonalPart(whole, frame.linear) };
  };
  const origin = claimed(toRow(kind, unit(answer.dimension + 1, 0)));
  const all = answer.rows.map(claimed);
  const marks = new Set(answer.linearity);
  const [marked, plain] = [true, false].map((is) => all.filter((_, i) => marks.has(i) === is));
  if (kind === 'V' && !roles(answer).includes('point')) plain.push(origin);
  const beyond = `beyond the tolerance of ${value}`;
  const about = (type: string, { index }: Claimed, why: string): Witness =>
    needless(type, mention(answer, 'answer', index), why);
  const lacking = (row: Row, linear: boolean): Verdict => {
    const witness = missing(input, integerRow(row), linear);
    return wrong({ ...witness, message: `${witness.message}, within the tolerance of ${value}` });
  };

  const isFlat = ({ whole, part }: Claimed): boolean => tolerance.orthogonal(whole, part);
  const stray = marked.find((row) => !isFlat(row));
  if (stray) return wrong(about('violation', stray, `does not hold for the input, ${beyond}`));
  const [flat, proper] = [true, false].map((is) => plain.filter((row) => isFlat(row) === is));
  const paired = flat.filter((u) => flat.some((v) => tolerance.parallel(u.whole, negate(v.whole))));
  const spanning = [...marked, ...paired].map(({ whole }) => whole);
  const { plain: trueRows, linear: trueLinear } = splitRows(truth);
  if (clearRank(spanning, value) < trueLinear.length) {
    const basis = orthogonalBasis(
      spanning.filter(
        (_, i) =>
          clearRank(spanning.slice(0, i + 1), value) > clearRank(spanning.slice(0, i), value),
      ),
    );
    const isSpanned = ({ whole }: Claimed): boolean =>
      tolerance.orthogonal(whole, orthogonalPart(whole, basis));
    return lacking(trueLinear.find((row) => !isSpanned(claimed(row))) ?? trueLinear[0], true);
  }

  const targets = trueRows.map((row) => claimed(row));
  const near = neighbours(
    targets,
    proper,
    tolerance,
    (u, v) => kind === 'H' || (u.row[0].n === 0n) === (v.row[0].n === 0n),
  );
  const partners = matching(near);
  const matched = new Set(partners);
  const extras = range(proper.length).filter((j) => !matched.has(j));
  const given = input.rows.map((row) => frame.scaled(input.kind, row));
  for (const extra of extras.map((j) => proper[j])) {
    const violated = given.findIndex(
      (v, i) =>
        (dot(v, extra.part) < 0n || input.linearity.includes(i)) &&
        !tolerance.orthogonal(v, extra.part),
    );
    if (violated < 0) continue;
    const other = mention(input, 'input', violated);
    const witness = about('violation', extra, `conflicts with ${other.text}, ${beyond}`);
    return wrong({ ...witness, against: other.cited });
  }
  const unmatched = partners.indexOf(-1);
  if (unmatched >= 0) return lacking(trueRows[unmatched], false);

  const isTrivial = (row: Claimed): boolean =>
    kind === 'H' && !isZero(row.part) && tolerance.parallel(row.part, origin.part);
  const surplus = [
    ...marked.slice(trueLinear.length),
    ...flat,
    ...extras.map((j) => proper[j]).filter((row) => !isTrivial(row)),
  ];
  return surplus.length > 0 ? redundant(about('implied', surplus[0], 'is not needed')) : PASS;
}

/** For each true row, the claimed rows that match it. */
function neighbours(
  targets: Claimed[],
  claims: Claimed[],
  tolerance: Tolerance,
  alike: (u: Claimed, v: Claimed) => boolean,
): number[][] {
  const directions = claims.map(({ part }) => direction(part));
  // Doubles only rule out what is far beyond the tolerance.
  const leastCosine = 1 - 2 * tolerance.value - 1e-6;
  return targets.map((target) => {
    const along = direction(target.part);
    return range(claims.length).filter(
      (j) =>
        cosine(along, directions[j]) >= leastCosine &&
        alike(target, claims[j]) &&
        tolerance.parallel(target.part, claims[j].part),
    );
  });
}

/** A largest matching, by augmenting paths: the partner of each true row, or -1. */
function matching(near: number[][]): number[] {
  const owners = new Map<number, number>();
  const partners = near.map(() => -1);
  const augment = (i: number, tried: Set<number>): boolean =>
    near[i].some((j) => {
      if (tried.has(j)) return false;
      tried.add(j);
      const owner = owners.get(j);
      if (owner !== undefined && !augment(owner, tried)) return false;
      owners.set(j, i);
      partners[i] = j;
      return true;
    });
  for (const i of near.keys()) augment(i, new Set());
  return partners;
}
