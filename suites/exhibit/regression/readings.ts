// Steps that bring an answer about points, in the function's own shape, into one form.
import { range } from '../../../core/lists.js';
import type { Language } from '../../../runners/adapters/runner.js';
import { type Exchange, hasNamedCoordinates } from '../exchange.js';
import { isRecord, type Value } from '../values.js';
import { inputStep } from './script.js';
import { allowance, DISTANCE, roundedUp, type Step, step } from './step.js';

const IN_GROUPS = step({
  javascript: `const inGroups = (flat, n) =>
  [...flat].flatMap((_, i, all) => (i % n ? [] : [all.slice(i, i + n)]));`,
  python: 'in_groups = lambda flat, n: [flat[i : i + n] for i in range(0, len(flat), n)]',
  cpp: `template <class List> auto in_groups(const List& flat, std::size_t n) {
  std::vector<std::vector<std::decay_t<decltype(flat[0])>>> groups((flat.size() + n - 1) / n);
  for (std::size_t i = 0; i < flat.size(); i++) groups[i / n].push_back(flat[i]);
  return groups;
}`,
});

function isFlat(list: Value | undefined): boolean {
  return (
    Array.isArray(list) && list.length > 0 && list.every((x) => !Array.isArray(x) && !isRecord(x))
  );
}

/** Defines `place`, from a point to a list of numbers. Python has `numbers` instead. */
function placeStep({ subject, model }: Exchange): Step {
  const { dimension } = subject.input;
  const axes = [...'xyz'.slice(0, dimension)];
  const doubles = (names: string[]): string => names.map((x) => `double(${x})`).join(', ');
  const byName = `\ntemplate <class P> std::vector<double> place(const P& p, long) { const auto& [${axes.join(', ')}] = p; return {${doubles(axes)}}; }`;
  return step({
    javascript: hasNamedCoordinates(model)
      ? `const place = (p) => [${axes.map((axis) => `p.${axis}`).join(', ')}];`
      : 'const place = (p) => [...p];',
    python: `def numbers(x):  # of lists, arrays, points or shapely's shapes, in order
    x = getattr(x, "__geo_interface__", x)
    x = x.get("coordinates", x) if isinstance(x, dict) else x
    if isinstance(x, dict) or hasattr(x, "x"):
        x = [x[a] if isinstance(x, dict) else getattr(x, a) for a in "${axes.join('')}"]
    return [n for item in x for n in numbers(item)] if hasattr(x, "__iter__") and type(x) is not str else [x]`,
    cpp: `template <class P> auto place(const P& p, int) -> decltype(p[0], std::vector<double>()) { return {${doubles(range(dimension).map((j) => `p[${j}]`))}}; }${dimension <= 3 ? byName : ''}`,
  });
}

/** The steps of one test that others build on. */
export class PointReader {
  /** Defines `points`. In C++ it defines `places` too, which are the same as lists of doubles. */
  readonly points: Step;
  readonly allowed: Step;
  private readonly place: Step;
  private readonly dimension: number;

  constructor(private readonly exchange: Exchange) {
    this.dimension = exchange.subject.input.dimension;
    this.place = placeStep(exchange);
    this.allowed = allowance(roundedUp(exchange.allowed));
    this.points = step(
      {
        javascript: '',
        python: '',
        cpp: `std::vector<std::vector<double>> places;
for (const auto& p : points) places.push_back(place(p, 0));`,
      },
      inputStep(exchange),
      only('cpp', this.place),
    );
  }

  /** Defines `name` as the coordinates of the points of `list`, which the answer has at `path`. */
  coordinates(list: Value | undefined, path = '', name = 'found'): Step {
    const { dimension } = this;
    const source = `answer${path}`;
    const grouped = (call: string): string =>
      isFlat(list) ? `${call}(${source}, ${dimension})` : source;
    const groups = isFlat(list) ? IN_GROUPS : only('python', IN_GROUPS);
    return step(
      {
        javascript: `const ${name} = Array.from(${grouped('inGroups')}, place);`,
        python: `${name} = in_groups(numbers(${path === '.vertices' ? pythonField('vertices') : 'answer'}), ${dimension})`,
        cpp: `std::vector<std::vector<double>> ${name};
for (const auto& p : ${grouped('in_groups')}) ${name}.push_back(place(p, 0));`,
      },
      this.place,
      groups,
    );
  }

  /** Defines `name`, from an index to the first index of the same point. */
  private indexName(): Step | undefined {
    const keys = (this.exchange.input as number[][]).map(String);
    const firsts = keys.map((key) => keys.indexOf(key));
    if (firsts.every((first, i) => first === i)) return undefined;
    return step((show) => ({
      javascript: `const name = (i) => ${show(firsts)}[i]; // the first of equal points`,
      python: `name = dict(enumerate(${show(firsts)})).get  # the first of equal points`,
      cpp: `const auto name = [](std::size_t i) { return std::vector<int>${show(firsts)}.at(i); };`,
    }));
  }

  /** Defines `name`, from coordinates to the first input point that is there, or -1. */
  private coordinateName(): Step {
    const sources = {
      javascript: 'const name = (p) => points.findIndex((q) => distance(p, q) <= allowed);',
      python:
        'name = lambda p: next((i for i, q in enumerate(points) if math.dist(p, q) <= allowed), -1)',
      cpp: `const auto name = [&](const std::vector<double>& p) {
  for (int i = 0; i < int(places.size()); i++) if (apart(p, places[i]) <= allowed) return i;
  return -1;
};`,
    };
    return step(sources, this.points, this.allowed, DISTANCE);
  }

  /** A ring may stand alone in a list, and that in a GeoJSON object. */
  private unwrapped(): { list: Value | undefined; path: string } {
    const { right, areIndices } = this.exchange;
    const [outer, path] = isRecord(right) ? [right.coordinates, '.coordinates'] : [right, ''];
    const [first] = Array.isArray(outer) ? outer : [];
    const isNested =
      Array.isArray(first) && (areIndices || !isFlat(first) || first.length !== this.dimension);
    return isNested ? { list: first, path: `${path}[0]` } : { list: outer, path };
  }

  /** Defines `corners`, the points of a list as indices. */
  list(): Step {
    const { areIndices } = this.exchange;
    const name = areIndices ? this.indexName() : this.coordinateName();
    const { list, path } = this.unwrapped();
    const source = areIndices ? `answer${path}` : 'found';
    const inPython = source.replace('.coordinates', '["coordinates"]');
    return step(
      {
        javascript: `const corners = Array.from(${source}, ${name ? 'name' : 'Number'});`,
        python: `corners = list(map(${name ? 'name' : 'int'}, ${inPython}))`,
        cpp: `std::vector<int> corners;
for (const auto& p : ${source}) corners.push_back(${name ? 'name' : 'int'}(p));`,
      },
      ...(name ? [name] : []),
      ...(areIndices ? [] : [this.coordinates(list, path)]),
    );
  }

  /** Defines `cells`, each as indices. In a flat list, each has `size` points. */
  cells(size: number): Step {
    const { right, areIndices } = this.exchange;
    if (isRecord(right)) return this.ownCells(right, size);
    const name = areIndices ? this.indexName() : this.coordinateName();
    const needs = name ? [name] : [];
    const [javascript, python] = name ? ['name', 'name'] : ['Number', 'int'];
    if (areIndices) return cellStep('answer', isFlat(right) && size, { javascript, python }, needs);
    if (isFlat(right))
      return cellStep('found', size, { javascript, python }, [...needs, this.coordinates(right)]);
    return step(
      {
        javascript:
          'const cells = Array.from(answer, (cell) => Array.from(cell, (p) => name(place(p))));',
        python: `cells = [list(map(name, in_groups(numbers(cell), ${this.dimension}))) for cell in getattr(answer, "geoms", answer)]`,
        cpp: cppCells('answer', 'name(place(p, 0))'),
      },
      ...needs,
      this.place,
      only('python', IN_GROUPS),
    );
  }

  /** The same for a flat mesh, where vertices with no face count as one cell. */
  flatCells(size: number): Step {
    const cells = this.cells(size);
    if (!isRecord(this.exchange.right)) return cells;
    const sources = {
      javascript: 'if (cells.length === 0) cells.push(found.map(name));',
      python: 'cells = cells or [list(map(name, found))]',
      cpp: 'if (cells.empty()) for (const auto& p : found) cells.push_back({name(p)});',
    };
    return step(sources, cells);
  }

  private ownCells({ vertices, faces }: Record<string, Value>, size: number): Step {
    const own = step(
      {
        javascript: 'const own = (i) => name(found[i]);',
        python: 'own = lambda i: name(found[i])',
        cpp: 'const auto own = [&](std::size_t i) { return name(found.at(i)); };',
      },
      this.coordinateName(),
      this.coordinates(vertices, '.vertices'),
    );
    const names = { javascript: 'own', python: 'own' };
    return cellStep('answer.faces', isFlat(faces) && size, names, [own]);
  }
}

function only(language: Language, { write }: Step): Step {
  return step((show) => ({
    javascript: '',
    python: '',
    cpp: '',
    [language]: write(show)[language],
  }));
}

function pythonField(name: string): string {
  return `answer["${name}"] if isinstance(answer, dict) else answer.${name}`;
}

function cppCells(source: string, index: string): string {
  return `std::vector<std::vector<int>> cells;
for (const auto& cell : ${source}) {
  cells.emplace_back();
  for (const auto& p : cell) cells.back().push_back(${index});
}`;
}

/** `size` is set for a flat list. `name` turns an item into an index, and serves C++ as Python. */
function cellStep(
  source: string,
  size: number | false,
  name: { javascript: string; python: string },
  needs: Step[],
): Step {
  const inPython = source === 'answer.faces' ? `(${pythonField('faces')})` : source;
  const grouped = (call: string): string => (size ? `${call}(${source}, ${size})` : source);
  return step(
    {
      javascript: `const cells = Array.from(${grouped('inGroups')}, (cell) => Array.from(cell, ${name.javascript}));`,
      python: `cells = [list(map(${name.python}, cell)) for cell in ${size ? `in_groups(list(${inPython}), ${size})` : inPython}]`,
      cpp: cppCells(grouped('in_groups'), `${name.python}(p)`),
    },
    ...needs,
    ...(size ? [IN_GROUPS] : []),
  );
}
