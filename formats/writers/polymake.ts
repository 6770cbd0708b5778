import { formatNumber, ONE, ZERO } from '../../core/arithmetic/numbers.js';
import { type Row, splitRows } from '../../core/polyhedra/representation.js';
import type { RowWriter } from './writer.js';

/** The JSON of polymake 4, with the properties that users give: their rows may be redundant. */
export const polymake: RowWriter = {
  *lines(polyhedron) {
    const { kind, dimension, rows } = polyhedron;
    // polymake refuses a generator of length 0, and needs the apex of a cone.
    const kept = (list: Row[]): Row[] =>
      list.filter((row) => kind === 'H' || row.some(({ n }) => n !== 0n));
    const isCone = kind === 'V' && rows.length > 0 && rows.every(([first]) => first.n === 0n);
    const apex = isCone ? [[ONE, ...new Array(dimension).fill(ZERO)]] : [];
    const { plain, linear } = splitRows(polyhedron);
    const names = kind === 'H' ? ['INEQUALITIES', 'EQUATIONS'] : ['POINTS', 'INPUT_LINEALITY'];
    yield '{';
    yield '  "_ns": {"polymake": ["https://polymake.org", "4.0"]},';
    yield '  "_type": "polytope::Polytope<Rational>",';
    yield* matrix(names[0], [...apex, ...kept(plain)], dimension + 1);
    yield* matrix(names[1], kept(linear), dimension + 1);
    yield `  "CONE_AMBIENT_DIM": ${dimension + 1}`;
    yield '}';
  },
};

function* matrix(name: string, rows: readonly Row[], columns: number): Generator<string> {
  yield `  "${name}": [`;
  if (rows.length === 0) yield `    {"cols": ${columns}}`;
  for (const [i, row] of rows.entries())
    yield `    ${JSON.stringify(row.map(formatNumber))}${i + 1 < rows.length ? ',' : ''}`;
  yield '  ],';
}
