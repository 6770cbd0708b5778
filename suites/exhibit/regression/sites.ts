// What a test expects of Delaunay triangulations and Voronoi vertices.

import { rank } from '../../../core/linear/linear-algebra.js';
import { pick } from '../../../core/lists.js';
import { breadth } from '../../../oracles/delaunay/flats.js';
import { radialGap, sphereThrough } from '../../../oracles/delaunay/spheres.js';
import { diagramOf, sitesOf } from '../../../tasks/sites.js';
import type { Exchange } from '../exchange.js';
import * as check from './cell-checks.js';
import { type Cloud, least } from './geometry.js';
import { cloudOf } from './hulls.js';
import { sameListing } from './listings.js';
import { sameMeasure } from './measure.js';
import { PointReader } from './readings.js';
import { DISTANCE, EXACT, type Expectations, evaluate, type Step, step } from './step.js';
import {
  anyOtherCells,
  differsFrom,
  needlessCells,
  overlappingCells,
  wrongCells,
} from './wrong-cells.js';

/** A site so far inside the cell's sphere that no allowed movement of the sites takes it out. */
function intruder({ subject }: Exchange, cloud: Cloud, cell: number[]): number | undefined {
  const sites = subject.fact(sitesOf);
  const corners = pick(sites.points, cell);
  if (cell.length !== sites.dimension + 1 || rank(corners) < cell.length) return undefined;
  const size = Math.max(...cloud.places.map((place) => Math.hypot(...place)));
  const room = cloud.slack && 4 * cloud.slack * (1 + size / breadth(corners));
  const sphere = sphereThrough(sites, cell);
  return cloud.firsts.find((site) => radialGap(sites, sphere, cell[0], site) > room);
}

export function ofDelaunay(exchange: Exchange): Expectations {
  const [reader, cloud] = [new PointReader(exchange), cloudOf(exchange)];
  const size = exchange.subject.input.dimension + 1;
  const cells = reader.cells(size);
  const corners = check.cornersOfCells(cells);
  const crowded = wrongCells(exchange, cells).flatMap((cell) => {
    const site = intruder(exchange, cloud, cell.slice(0, size));
    const why = `point ${site} is inside the sphere of the cell ${cell.join(' ')}`;
    return site === undefined ? [] : [check.haveAtMost(cells, 0, [cell], why)];
  });
  const sites = cloud.isSpread
    ? [check.areExactly(corners, cloud.firsts)]
    : [
        check.haveOneOfEach(corners, least(cloud.firsts.map((i) => cloud.near(i)))),
        check.areAmong(corners, cloud.firsts),
      ];
  return {
    usual: [
      ...sites,
      ...sameMeasure(exchange, [reader.points, cells], 'simplices', cloud.slack, false),
    ],
    further: [
      ...crowded.slice(0, 1),
      ...needlessCells(exchange, cloud, cells, size),
      ...overlappingCells(exchange, cloud, cells, size),
      ...anyOtherCells(exchange, cloud, cells),
    ],
  };
}

/** Defines `circles`: for each point of the answer, the sites that are about nearest to it. */
function circlesStep(reader: PointReader, found: Step): Step {
  const sources = {
    javascript: `const circles = found.map((centre) => {
  const radii = points.map((p) => distance(p, centre));
  return [...radii.keys()].filter((i) => radii[i] <= Math.min(...radii) * (1 + 1e-13) + 4 * allowed);
});`,
    python: `radii = [[math.dist(p, centre) for p in points] for centre in found]
circles = [{i for i, r in enumerate(own) if r <= min(own) * (1 + 1e-13) + 4 * allowed} for own in radii]`,
    cpp: `std::vector<std::set<int>> circles;
for (const auto& centre : found) {
  double radius = INFINITY;
  for (const auto& p : places) radius = std::min(radius, apart(p, centre));
  circles.emplace_back();
  for (int i = 0; i < int(places.size()); i++)
    if (apart(places[i], centre) <= radius * (1 + 1e-13) + 4 * allowed) circles.back().insert(i);
}`,
  };
  return step(sources, reader.points, reader.allowed, DISTANCE, found);
}

export function noMoreThan(found: Step, name: string, count: number): Step {
  const sources = {
    javascript: `assert.ok(${name}.length <= ${count}, 'the answer has ' + ${name}.length + ' items');`,
    python: `assert len(${name}) <= ${count}, ${name}`,
    cpp: `assert(${name}.size() <= ${count});`,
  };
  return step(sources, found);
}

function ofExactVoronoi(exchange: Exchange): Expectations {
  const exactly = step(
    {
      javascript:
        "const found = centres.map((p) => p.map((x) => exact(x).toFraction()).join(' '));",
      python: 'found = [" ".join(str(Fraction(x)) for x in p) for p in centres]',
    },
    new PointReader(exchange).coordinates(exchange.right, '', 'centres'),
    EXACT,
  );
  return { usual: sameListing(exchange, exactly) };
}

export function ofVoronoi(exchange: Exchange): Expectations {
  if (!exchange.rules.precision) return ofExactVoronoi(exchange);
  const { subject, right, verdict } = exchange;
  const [reader, cloud] = [new PointReader(exchange), cloudOf(exchange)];
  const found = reader.coordinates(right);
  const circles = circlesStep(reader, found);
  const size = subject.input.dimension + 1;
  const areCentres = step(
    {
      javascript: `assert.ok(circles.every((on) => on.length >= ${size}), 'a point is no centre of ${size} sites');`,
      python: `assert all(len(on) >= ${size} for on in circles), "a point is no centre of ${size} sites"`,
      cpp: `for (const auto& on : circles) assert(on.size() >= ${size});`,
    },
    circles,
  );
  // A sliver along the hull may be left out.
  const cells = subject
    .fact(diagramOf)
    .cells.filter((cell) => cloud.isDeep(cell))
    .map((cell) => [...cell]);
  const areAll = step(
    (show) => ({
      javascript: `for (const sites of ${show(cells)})
  assert.ok(circles.some((on) => sites.every((i) => on.includes(i))), 'no centre for ' + sites);`,
      python: `for sites in ${show(cells)}:
    assert any(on >= set(sites) for on in circles), f"no centre for {sites}"`,
      cpp: `for (const auto& sites : std::vector<std::set<int>>${show(cells)})
  assert(std::any_of(circles.begin(), circles.end(), [&](const auto& on) {
    return std::includes(on.begin(), on.end(), sites.begin(), sites.end());
  }));`,
    }),
    circles,
  );
  const refuted = evaluate<number[][]>(found, exchange.returned, 'found') ?? [];
  // Co-circular sites may give their centre once for each of their triangles.
  const most = subject.fact(diagramOf).cells.length;
  return {
    usual: [areCentres, areAll],
    further: [
      ...(verdict.status === 'redundant' ? [noMoreThan(found, 'found', most)] : []),
      differsFrom(
        found,
        'found',
        refuted.filter((point) => point.every(Number.isFinite)),
      ),
    ],
  };
}
