// Checks on `corners`, a list of indices, and on `cells`, a list of such lists.
import { type Step, step } from './step.js';

export function cornersOfCells(cells: Step): Step {
  const sources = {
    javascript: 'const corners = [...new Set(cells.flat())];',
    python: 'corners = {i for cell in cells for i in cell}',
    cpp: `std::set<int> corners;
for (const auto& cell : cells) corners.insert(cell.begin(), cell.end());`,
  };
  return step(sources, cells);
}

export function cornersInOrder(cells: Step): Step {
  const sources = {
    javascript: 'const corners = cells.flat();',
    python: 'corners = [i for cell in cells for i in cell]',
    cpp: `std::vector<int> corners;
for (const auto& cell : cells) corners.insert(corners.end(), cell.begin(), cell.end());`,
  };
  return step(sources, cells);
}

/** Drops the point that closes a ring. */
export function opened(corners: Step): Step {
  const sources = {
    javascript: 'if (corners.length > 1 && corners[0] === corners.at(-1)) corners.pop();',
    python: 'if len(corners) > 1 and corners[0] == corners[-1]:\n    corners.pop()',
    cpp: 'if (corners.size() > 1 && corners.front() == corners.back()) corners.pop_back();',
  };
  return step(sources, corners);
}

export function edgesOfRing(corners: Step): Step {
  const sources = {
    javascript: 'const cells = corners.map((i, k) => [corners.at(k - 1), i]);',
    python: 'cells = [[corners[k - 1], i] for k, i in enumerate(corners)]',
    cpp: `std::vector<std::vector<int>> cells;
for (std::size_t k = 0; k < corners.size(); k++) cells.push_back({corners[k], corners[(k + 1) % corners.size()]});`,
  };
  return step(sources, corners);
}

export function areExactly(corners: Step, expected: number[]): Step {
  return step(
    (show) => ({
      javascript: `assert.deepEqual(corners.toSorted((a, b) => a - b), ${show(expected)});`,
      python: `assert sorted(corners) == ${show(expected)}, corners`,
      cpp: `assert((std::multiset<int>(corners.begin(), corners.end()) == std::multiset<int>${show(expected)}));`,
    }),
    corners,
  );
}

export function haveOneOfEach(corners: Step, sets: number[][]): Step {
  return step(
    (show) => ({
      javascript: `for (const near of ${show(sets)})
  assert.ok(near.some((i) => corners.includes(i)), 'it lacks point ' + near.join(' or '));`,
      python: `for near in ${show(sets)}:
    assert set(near) & set(corners), f"it needs one of the points {near}"`,
      cpp: `for (const auto& near : std::vector<std::set<int>>${show(sets)})
  assert(std::any_of(corners.begin(), corners.end(), [&](int i) { return near.count(i); }));`,
    }),
    corners,
  );
}

export function areAmong(corners: Step, permitted: number[]): Step {
  return step(
    (show) => ({
      javascript: `for (const i of corners) assert.ok(${show(permitted)}.includes(i), 'it has point ' + i);`,
      python: `assert set(corners) <= set(${show(permitted)}), corners`,
      cpp: `for (int i : corners) assert((std::set<int>${show(permitted)}.count(i)));`,
    }),
    corners,
  );
}

export function areDistinct(corners: Step): Step {
  const sources = {
    javascript: "assert.equal(new Set(corners).size, corners.length, 'a point is repeated');",
    python: 'assert len(set(corners)) == len(corners), "a point is repeated"',
    cpp: 'assert(std::set<int>(corners.begin(), corners.end()).size() == corners.size());',
  };
  return step(sources, corners);
}

/** The ring is one of these, each of which starts with its least index. */
export function goRound(corners: Step, rings: number[][]): Step {
  return step(
    (show) => ({
      javascript: `const start = corners.indexOf(Math.min(...corners));
const ring = [...corners.slice(start), ...corners.slice(0, start)];
assert.ok(${show(rings)}.map(String).includes(String(ring)), 'the ring is ' + ring);`,
      python: `assert any(corners[k:] + corners[:k] in ${show(rings)} for k in range(len(corners))), corners`,
      cpp: `std::rotate(corners.begin(), std::min_element(corners.begin(), corners.end()), corners.end());
assert((${rings.map((ring) => `corners == std::vector<int>${show(ring)}`).join(' || ')}));`,
    }),
    corners,
  );
}

/** No more than `most` cells have just the points of one of these. */
export function haveAtMost(cells: Step, most: number, some: number[][], why: string): Step {
  const sets = some.map((cell) => [...new Set(cell)].sort((a, b) => a - b));
  return step(
    (show) => ({
      javascript: `const sets = cells.map((cell) => [...new Set(cell)].sort((a, b) => a - b).join(' '));
assert.ok(sets.filter((set) => ${show(sets.map((set) => set.join(' ')))}.includes(set)).length <= ${most}, '${why}');`,
      python: `assert sum(sorted(set(cell)) in ${show(sets)} for cell in cells) <= ${most}, "${why}"`,
      cpp: `assert(std::count_if(cells.begin(), cells.end(), [](const auto& cell) {  // else ${why}
  const std::set<int> own(cell.begin(), cell.end());
  return ${sets.map((set) => `own == std::set<int>${show(set)}`).join(' || ')};
}) <= ${most});`,
    }),
    cells,
  );
}

/** The cells of at least `size` of the `members` of a facet reach all of its `vertices`. */
export function cover(cells: Step, size: number, members: number[], vertices: number[]): Step {
  return step(
    (show) => ({
      javascript: `const facet = ${show(members)};
const pieces = cells.filter((cell) => new Set(cell).size >= ${size} && cell.every((i) => facet.includes(i)));
assert.ok(${show(vertices)}.every((i) => pieces.flat().includes(i)), 'a facet is not covered');`,
      python: `pieces = [cell for cell in cells if len(set(cell)) >= ${size} and set(cell) <= set(${show(members)})]
assert set(${show(vertices)}) <= set().union(*pieces), "a facet is not covered"`,
      cpp: `std::set<int> facet = ${show(members)}, uncovered = ${show(vertices)};
for (const auto& cell : cells) {
  const std::set<int> own(cell.begin(), cell.end());
  if (own.size() >= ${size} && std::includes(facet.begin(), facet.end(), own.begin(), own.end()))
    for (int i : own) uncovered.erase(i);
}
assert(uncovered.empty());`,
    }),
    cells,
  );
}

export function closeUp(cells: Step): Step {
  const sources = {
    javascript: `const sides = cells.flatMap((cell) => cell.map((i, k) => [cell.at(k - 1), i]));
assert.deepEqual(sides.map(String).sort(), sides.map(([i, k]) => String([k, i])).sort());`,
    python: `sides = [(cell[k - 1], i) for cell in cells for k, i in enumerate(cell)]
assert sorted(sides) == sorted((k, i) for i, k in sides), "the surface is not closed"`,
    cpp: `std::multiset<std::vector<int>> forth, back;
for (const auto& cell : cells)
  for (std::size_t k = 0; k < cell.size(); k++) {
    forth.insert({cell[k], cell[(k + 1) % cell.size()]});
    back.insert({cell[(k + 1) % cell.size()], cell[k]});
  }
assert(forth == back);`,
  };
  return step(sources, cells);
}
