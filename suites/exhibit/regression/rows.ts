// What a test expects of rows. No check depends on their order or scale, or on a choice of equations.
import { ONE, ZERO } from '../../../core/arithmetic/numbers.js';
import { range } from '../../../core/lists.js';
import type { Representation, Row } from '../../../core/polyhedra/representation.js';
import { isEmptySet } from '../../../oracles/hull/empty-set.js';
import { provenHull } from '../../../tasks/facts/subject.js';
import { type Exchange, rowsOf } from '../exchange.js';
import { toValue } from '../values.js';
import { sameListing } from './listings.js';
import { withinAllowance } from './margins.js';
import { noMoreThan } from './sites.js';
import {
  allowance,
  DISTANCE,
  EXACT,
  type Expectations,
  evaluate,
  roundedUp,
  type Step,
  step,
} from './step.js';

/** Defines `rows`, as fractions or as doubles, and `linear`. */
function rowsStep(areExact: boolean): Step {
  const sources = {
    javascript: `const rows = Array.from(answer.rows ?? answer, (row) => Array.from(row, ${areExact ? 'exact' : 'Number'}));
const linear = Array.from(answer.linearity ?? [], Number);`,
    python: `fields = answer if isinstance(answer, dict) else {"rows": getattr(answer, "rows", answer)}
rows = [list(map(${areExact ? 'Fraction' : 'float'}, row)) for row in fields["rows"]]
linear = list(fields.get("linearity", getattr(answer, "linearity", [])))`,
  };
  return step(sources, ...(areExact ? [EXACT] : []));
}

/** A facet is known by the vertices on it, and a vertex by the facets through it. */
function sameSigns(exchange: Exchange, others: readonly Row[], optional?: string): Step[] {
  const reading = step((show) => {
    const probes = show(toValue(others, 'fractions'));
    const skip = optional && show(optional);
    return {
      javascript: `// A row is known by its signs on these, and is marked with = if it is linear.
const probes = ${probes};
const sign = (row, probe) => row.reduce((sum, x, j) => sum.add(x.mul(probe[j])), exact(0)).compare(0);
const signs = (row) => probes.map((probe) => '-0+'[sign(row, probe) + 1]).join('');
const found = rows.map((row, i) => (linear.includes(i) ? '=' : '') + signs(row))${skip ? `.filter((one) => one !== ${skip})` : ''};`,
      python: `# A row is known by its signs on these, and is marked with = if it is linear.
probes = ${probes}
values = [[sum(x * y for x, y in zip(row, probe)) for probe in probes] for row in rows]
found = ["=" * (i in linear) + "".join("0+-"[(v > 0) - (v < 0)] for v in own) for i, own in enumerate(values)]${skip ? `\nfound = [one for one in found if one != ${skip}]` : ''}`,
    };
  }, rowsStep(true));
  return sameListing(exchange, reading);
}

function exactly(exchange: Exchange, right: Representation, other: Representation): Step[] {
  const first = range(right.dimension + 1).map((j) => (j === 0 ? ONE : ZERO));
  const isPoint = (row: Row): boolean => row[0].n !== 0n;
  if (right.kind === 'H') {
    const probes = other.rows.some(isPoint) ? other.rows : [first, ...other.rows];
    // 1 >= 0 makes no difference to an answer, except to one that is to drop needless rows.
    const trivial = probes.map((row) => (isPoint(row) ? '+' : '0')).join('');
    return sameSigns(exchange, probes, exchange.task.name === 'irredundant' ? undefined : trivial);
  }
  // The apex of a cone may go without saying, if it is the origin.
  const isCone = other.rows.every((row) => row[0].n === 0n) && !right.rows.every(isPoint);
  const apex = `+${'0'.repeat(other.rows.length)}`;
  return sameSigns(exchange, [first, ...other.rows], isCone ? apex : undefined);
}

function fewRows({ verdict }: Exchange, rows: Step, count: number): Step[] {
  const proper = step(
    {
      javascript: 'const proper = rows.filter((row) => row.slice(1).some((x) => x !== 0));',
      python: 'proper = [row for row in rows if any(row[1:])]',
    },
    rows,
  );
  return verdict.status === 'redundant' ? [noMoreThan(proper, 'proper', count)] : [];
}

export function ofRows(exchange: Exchange): Expectations {
  const { precision, allowRedundant } = exchange.rules;
  const right = rowsOf(exchange, exchange.exactRight);
  const rows = rowsStep(false);
  if (right.kind === 'V' && right.rows.length === 0)
    return { usual: [noMoreThan(rows, 'rows', 0)] };
  const other = isEmptySet(right) ? undefined : provenHull(right);
  // Where redundant rows are allowed, any that holds may be there, so only the set can be tested.
  if (other && !precision && !allowRedundant) {
    // Its signs do not count a cone's apex, which may be there once.
    const most = right.rows.length + Number(right.rows.every(([first]) => first.n === 0n));
    const further = right.kind === 'V' ? [noMoreThan(rowsStep(true), 'rows', most)] : [];
    return { usual: exactly(exchange, right, other), further };
  }
  const { usual, further = [] } = withinAllowance(exchange, rows, right, other);
  const count = right.rows.filter((row) => row.slice(1).some((x) => x.n !== 0n)).length;
  return { usual, further: [...further, ...fewRows(exchange, rows, count)] };
}

export function ofArrangement(exchange: Exchange): Expectations {
  const { right, rules, allowed, verdict } = exchange;
  if (!rules.precision) {
    const sources = {
      javascript:
        "const found = rows.map(([w, ...p]) => p.map((x) => x.div(w).toFraction()).join(' '));",
      python: 'found = [" ".join(str(x / w) for x in p) for w, *p in rows]',
    };
    return { usual: sameListing(exchange, step(sources, rowsStep(true))) };
  }
  const found = step(
    {
      javascript: 'const found = rows.map(([w, ...p]) => p.map((x) => x / w));',
      python: 'found = [[x / w for x in p] for w, *p in rows]',
    },
    rowsStep(false),
  );
  const expected = evaluate<number[][]>(found, right, 'found') ?? [];
  const matched = step(
    (show) => ({
      javascript: `const expected = ${show(expected)};
for (const [some, others] of [[found, expected], [expected, found]])
  for (const p of some) assert.ok(others.some((q) => distance(p, q) <= allowed), 'no match for ' + p);`,
      python: `expected = ${show(expected)}
for some, others in [(found, expected), (expected, found)]:
    for p in some:
        assert any(math.dist(p, q) <= allowed for q in others), f"no match for {p}"`,
    }),
    found,
    DISTANCE,
    allowance(roundedUp(1.01 * allowed)),
  );
  const further =
    verdict.status === 'redundant' ? [noMoreThan(found, 'found', expected.length)] : [];
  return { usual: [matched], further };
}
