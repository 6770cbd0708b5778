// Rounded rows are known by what they hold. Points are put to inequalities, and inequalities to
// points: some probes must be met to within the allowance, and others must not be met.
import { parseNumber, toDouble } from '../../../core/arithmetic/numbers.js';
import { range } from '../../../core/lists.js';
import {
  type Representation,
  type Row,
  splitRows,
} from '../../../core/polyhedra/representation.js';
import { tightSets } from '../../../tasks/facts/described-polytope.js';
import type { Exchange } from '../exchange.js';
import { inner, meanOf, moved, type Point, scaled, sumOf, unitOf, unitRow } from './geometry.js';
import { allowance, type Expectations, roundedUp, type Step, step } from './step.js';

/** What doubles in the test itself can lose, where the answer is exact. */
const ROUNDING = 2 ** -40;
/** In allowances: how far beyond the set a probe lies that must not be met. */
const BEYOND = 4;

interface Probes {
  met: Point[];
  unmet: Point[];
}

const bothWays = (rows: Point[]): Point[] => rows.flatMap((row) => [row, scaled(row, -1)]);

/** A polyhedron in both forms. Rays and lines are as long as the allowed angle takes to be `allowed`. */
class Body {
  readonly points: Point[];
  readonly rays: Point[];
  readonly lines: Point[];
  readonly facets: Point[];
  readonly equations: Point[];
  /** For each facet, its points and then its rays. */
  private readonly members: number[][];
  readonly allowed: number;
  readonly reach: number;

  constructor(
    generators: Representation,
    constraints: Representation,
    { allowed, rules }: Exchange,
  ) {
    const [own, walls] = [splitRows(generators), splitRows(constraints)];
    const [points, rays] = [true, false].map((is) =>
      own.plain.filter(([w]) => (w.n !== 0n) === is),
    );
    if (points.length === 0)
      points.push(range(generators.dimension + 1).map((j) => parseNumber(j === 0 ? '1' : '0')));
    const facets = walls.plain.filter((row) => row.slice(1).some((x) => x.n !== 0n));
    this.points = points.map((row) => row.map(toDouble));
    const magnitude =
      Math.max(...this.points.flatMap((point) => point.slice(1).map(Math.abs))) || 1;
    const { tolerance = ROUNDING, roundoff = 0 } = rules.precision ?? {};
    this.allowed = roundedUp(1.01 * allowed || ROUNDING * magnitude);
    this.reach = Number((this.allowed / (1.1 * (tolerance + 1024 * roundoff))).toPrecision(2));
    const directions = (rows: Row[]): Point[] =>
      rows.map((row) => scaled(unitRow(row), this.reach));
    [this.rays, this.lines] = [directions(rays), bothWays(directions(own.linear))];
    [this.facets, this.equations] = [facets.map(unitRow), bothWays(walls.linear.map(unitRow))];
    this.members = tightSets(facets, [...points, ...rays]);
  }

  /** Within the face that has these points and rays. */
  private middleOf(members: number[]): Point {
    const { points, rays } = this;
    const own = members.filter((i) => i < points.length).map((i) => points[i]);
    const along = members.flatMap((i) => (i < points.length ? [] : [rays[i - points.length]]));
    const middle = meanOf(own.length > 0 ? own : points);
    return moved([1, ...middle.slice(1)], sumOf(along, middle.length), 1 / (along.length || 1));
  }

  /** Points into the set from a point or ray. Its first number is 0. */
  private inward(member: number): Point {
    const through = this.facets.filter((_, f) => this.members[f].includes(member));
    return unitOf(sumOf(through, this.points[0].length).with(0, 0));
  }

  forInequalities(): Probes {
    const { points, rays, lines, facets, equations, members, allowed } = this;
    const beyond = (row: Point, from: number[]): Point =>
      moved(this.middleOf(from), row.with(0, 0), -BEYOND * allowed);
    return {
      met: [...points, ...rays, ...lines],
      unmet: [
        ...facets.map((row, f) => beyond(row, members[f])),
        ...equations.map((row) => beyond(row, range(points.length + rays.length))),
      ],
    };
  }

  forGenerators(): Probes {
    const { points, rays, lines, facets, equations, allowed } = this;
    const short = points.flatMap((point, i) => {
      const normal = this.inward(i);
      const isImplied = rays.length + lines.length > 0 && point.slice(1).every((x) => x === 0);
      if (isImplied || normal.every((x) => x === 0)) return [];
      return [normal.with(0, -inner(normal, point) - BEYOND * allowed)];
    });
    // Each of these holds for all points, and cuts off one ray or one end of a line.
    const blunt = [...rays, ...lines].map((ray, k) => {
      const [along, normal] = [unitOf(ray), this.inward(points.length + k)];
      const others = k < rays.length ? rays.toSpliced(k, 1).map(unitOf) : [];
      const tilt = Math.max(
        0,
        ...others.map((other) => (2 * inner(along, other)) / inner(normal, other) || 0),
      );
      const across = unitOf(moved(scaled(along, -1), normal, Math.min(tilt, 1000)));
      const room = 2 * Math.max(...points.map((point) => Math.abs(inner(across, point))));
      return across.with(0, room + this.reach);
    });
    return { met: [...facets, ...equations], unmet: [...short, ...blunt] };
  }
}

/** Defines `margin`, the least value of a probe on the rows, as a distance. */
function marginStep(rows: Step, reach: number | undefined): Step {
  return step(
    (show) => ({
      javascript: `const all = [...rows, ...linear.map((i) => rows[i].map((x) => -x))];
const scale = ([w, ...rest]) => ${reach ? `w || Math.hypot(...rest) / ${show(reach)}` : 'Math.hypot(...rest)'} || Number.MIN_VALUE;
const margin = (probe) => Math.min(...all.map((row) => row.reduce((sum, x, j) => sum + x * probe[j], 0) / scale(row)));`,
      python: `both = rows + [[-x for x in rows[i]] for i in linear]
scale = lambda row: ${reach ? `row[0] or math.hypot(*row[1:]) / ${show(reach)}` : 'math.hypot(*row[1:])'} or 5e-324
margin = lambda probe: min((sum(x * y for x, y in zip(row, probe)) / scale(row) for row in both), default=math.inf)`,
    }),
    rows,
  );
}

function unmetStep(margin: Step, probes: Point[], why: string): Step {
  return step(
    (show) => ({
      javascript: `for (const probe of ${show(probes)})\n  assert.ok(margin(probe) < 0, '${why} ' + probe);`,
      python: `for probe in ${show(probes)}:\n    assert margin(probe) < 0, f"${why} {probe}"`,
    }),
    margin,
  );
}

/** `other` is the other form of `right`, and is absent for inequalities that have no solution. */
export function withinAllowance(
  exchange: Exchange,
  rows: Step,
  right: Representation,
  other: Representation | undefined,
): Expectations {
  const { verdict } = exchange;
  const tooMuch = 'the answer holds the point';
  if (!other) {
    const cited = 'witness' in verdict ? verdict.witness.row : undefined;
    const point = cited?.role === 'point' ? cited.values.map((x) => toDouble(parseNumber(x))) : [1];
    const probe = range(right.dimension + 1).map((j) => point[j] ?? 0);
    return { usual: [unmetStep(marginStep(rows, undefined), [probe], tooMuch)] };
  }
  const isH = right.kind === 'H';
  const body = isH ? new Body(other, right, exchange) : new Body(right, other, exchange);
  const { met, unmet } = isH ? body.forInequalities() : body.forGenerators();
  const margin = marginStep(rows, isH ? undefined : body.reach);
  const why = isH ? 'the answer cuts off' : 'the answer breaks the inequality';
  const holds = step(
    (show) => ({
      javascript: `for (const probe of ${show(met)})\n  assert.ok(margin(probe) >= -allowed, '${why} ' + probe);`,
      python: `for probe in ${show(met)}:\n    assert margin(probe) >= -allowed, f"${why} {probe}"`,
    }),
    allowance(body.allowed),
    margin,
  );
  const reaches = unmetStep(
    margin,
    unmet,
    isH ? tooMuch : 'the answer stays within the inequality',
  );
  const isThere = step({ javascript: 'assert.ok(rows.length > 0);', python: 'assert rows' }, rows);
  return { usual: unmet.length > 0 ? [holds, reaches] : [holds], further: isH ? [] : [isThere] };
}
