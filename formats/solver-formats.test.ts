// The files of other solvers: what they mean, what is set aside, and what is refused.
import { describe, expect, test } from 'vitest';
import { InputError } from '../core/errors.js';
import { represent } from '../core/polyhedra/representation.js';
import { H, V } from '../testing/polyhedra.js';
import { contents, lines, SOLVER_FILES } from '../testing/solver-files.js';
import { formatOf, readPolyhedron } from './read.js';

const read = (text, options) => contents(readPolyhedron(lines(text), { name: 'f', ...options }));

describe.each(Object.entries(SOLVER_FILES))('%s', (format, files) => {
  test.each(files)('%j', (text, meaning) => {
    expect(formatOf(lines(text))).toBe(format);
    expect(read(text)).toEqual(contents(meaning));
  });
});

const SEGMENT = 'begin|2 4 integer|1 1 0 0|1 -1 0 0|end';

test.each([
  [`V-representation|${SEGMENT}|volume`, /^f:7: .*"volume".*--task volume/],
  [`${SEGMENT}|incidence redund 0 0`, /^f:6: .*"redund".*--task irredundant/],
  [`${SEGMENT}|project 2 3 1`, /^f:6: .*"project".*--task projection --keep 3,1"/],
  [`${SEGMENT}|eliminate 1 2`, /^f:6: .*"eliminate".*--keep 1,3"/],
  [`${SEGMENT}|project 1 9`, /--keep COORDINATES/],
  [`${SEGMENT} maxoutput 1`, /^f:5: the option "maxoutput" is ignored$/],
  ['begin|2 3 integer|1 1|2 2|3 3|end', /^f:3: the rows do not follow the lines/],
  ['amb_space 2|cone 1|1 1|grading|1 0', /^f:4: "grading" is ignored/],
  ['amb_space 2|cone 1|1 1|Equations|Grading', /^f:5: the goal "Grading"/],
  ['amb_space 2|cone 1|1 1|polynomial|x[1]*x[2];', /^f:4: "polynomial" is ignored/],
  ['amb_space 2|constraints 3|1 0 >= 0|1 1 ~ 1 (2)|0 1 ~ 0(3)', /^f:4: a congruence is ignored/],
  ['amb_space 2|constraints 1|1 0 > 0', /^f:3: .*1 to spare/],
  ['amb_space 2|equations 1|1 -1', /each coordinate is at least 0/],
  ['amb_space 2|excluded_faces 1|1 -1', /^f:2: "excluded_faces" .* not strict/],
  ['DIM = 1|UPPER_BOUNDS|3|INEQUALITIES_SECTION|x1 >= 0|END', /^f:2: UPPER_BOUNDS is ignored/],
  ['DIM = 1|ELIMINATION_ORDER|1|INEQUALITIES_SECTION|x1 >= 0|END', /^f:2: .*--task projection/],
  ['POINTS|1 0 0|1 4 4', /^f:1: read as polymake's POINTS/],
  ['_type Polytope|POINTS|0 1 0', /^f:2: rays with no point are the empty set/],
  ['_type Polytope|VERTICES|1 0||INEQUALITIES|0 1|0 -1', /^f:5: .*INEQUALITIES is read/],
  ['3|2|0 0|5 0|0 3', /^f:1: the smaller number is the dimension/],
  ['3|2|0 0 5|0 0 3', /^f:1: .*Qhull would swap/],
  ['3|3|0 1 -4|0.6 -0.8 -1|-1 0 0', /^f:1: .*--input-format qhalf/],
  ['2|2|0 1|-10.101 -10.101', /^f:4: .*infinity/],
])('%j is read with a warning', (text, message) => {
  const warnings = [];
  read(text, { warn: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['begin|***** 3 rational|1 1|2 2|3 3|end', /^f:6: the row that starts on line 3 has 2 numbers/],
  ['*lrs:lrslib v.7.1|begin|***** 2 rational|1 1|oops|end', /^f:6: line 5 has "oops"/],
  ['amb_space 2|cone 2|1 1', /^f:3: the text stops here/],
  ['amb_space 2|cone 1|1 1|2 2', /^f:4: "2" follows more rows/],
  ['amb_space 2|cone 2|1 1|ExtremeRays', /^f:4: "ExtremeRays" stands where a row/],
  ['amb_space 2|inequalites 1|1 1', /^f:2: .*Did you mean "inequalities"/],
  ['amb_space 2|lattice 1|1 1', /^f:2: the input type "lattice" is not supported/],
  ['amb_space 2|cone 1|1 1|inequalities 1|1 0', /^f:4: "inequalities" stands beside "cone"/],
  ['amb_space 2|polytope 1|1|cone 1|1 0', /^f:4: "cone" stands beside "polytope"/],
  ['amb_space 2|cone 1|1 1|dehomogenization|1 1', /^f:4: .*unit vector/],
  ['amb_space 2|vertices 1|1 1 1|dehomogenization|0 1', /^f:4: .*homogeneous/],
  ['amb_space 2|vertices 1|1 1 0', /^f:3: .*positive denominator/],
  ['amb_space auto|cone 1|1 1', /^f:2: .*in brackets/],
  ['amb_space 2|cone [[1 1]|[1 1 1]]', /^f:3: .*has 2 numbers here, not 3/],
  ['amb_space 2|/* cone', /^f:2: this comment has no end/],
  ['amb_space 2|cone 5000001', /^f:2: .*limit/],
  ['amb_space 1000|cone 100000 sparse', /^f:2: .*limit/],
  ['amb_space 5000', /^f:1: .*limit/],
  ['1 2|1 1|lattice_ideal', /^f:3: .*"lattice_ideal" is not supported/],
  ['DIM = 2|CONV_SECTION|1 1', /^f:3: .*no END/],
  ['DIM = 2|CONV_SECTION|1 1 1|END', /^f:3: this row has 3 numbers, but DIM is 2/],
  ['CONV_SECTION|1 1|END', /^f:1: "DIM = ..." must come before/],
  ['DIM = 2|INEQUALITIES_SECTION|x3 <= 1|END', /^f:3: there is no variable 3/],
  ['DIM = 2|INEQUALITIES_SECTION|x1 < 1|END', /^f:3: .*strict/],
  ['DIM = 2|INEQUALITIES_SECTION|x1 2x2 <= 1|END', /^f:3: .*not a sum/],
  ['DIM = 2|INEQUALITIES_SECTION|0 <= x1 <= 1|END', /^f:3: .*not a sum/],
  ['DIM = 1|INEQUALITIES_SECTION|x1 <= 1|CONV_SECTION|1|END', /^f:4: .*not both/],
  ['POINTS|1 0 0|0 1 0', /^f:1: .*--format polymake/],
  ['_type Polytope|POINTS|1 0|1 0 0', /^f:4: POINTS: this row has 3 numbers/],
  ['_type Polytope|POINTS|-1 0', /^f:3: POINTS: a V row starts with 1/],
  ['_type Polytope|POINTS|(2) (2 1)', /^f:3: .*no column "2"/],
  ['_type Polytope|POINTS|1 0|POINTS|1 1', /^f:4: .*already given on line 2/],
  ['_type Polytope|N_VERTICES|4', /no POINTS, VERTICES/],
  [
    '{"VERTICES": [],|"_type": "polytope::Polytope<QuadraticExtension<Rational>>"}',
    /^f:2: the type/,
  ],
  ['<?xml version="1.0"?>|<?pm chk="0"?>|<object xmlns="http://x/polymake/#3">', /^f:1: .*XML/],
  ['2 3 0 0 5 0 1 7', /^f:1: .*--format qhull/],
  ['3 2|0 0|5 0|1 7', /^f:1: .*--format qhull/],
  ['2|4|0 0|5 0|1 7', /^f:1: .*declares 4 points in dimension 2, but 6 numbers/],
  ['5000001|2|0 0', /^f:1: .*limit/],
])('%j is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
  expect(() => read(text)).toThrow(InputError);
});

test.each([
  ['2 3 0 0 5 0 1 7', { format: 'qhull' }, V('1 0 0, 1 5 0, 1 1 7')],
  ['3 2 0 0 5 0 1 7', { format: 'qhull' }, V('1 0 0, 1 5 0, 1 1 7')],
  ['3|3|0 1 -4|2 0 1|1 1 0', { format: 'qhalf' }, H('4 0 -1, -1 -2 0, 0 -1 -1')],
  ['3|3|0 1 -4|2 0 1|1 1 0', { rows: 'qhull' }, H('4 0 -1, -1 -2 0, 0 -1 -1')],
  ['3|1|0 1 -4', { format: 'qhalf' }, H('4 0 -1')],
  ['POINTS|1 0 0|0 1 0', { name: 'a.poly' }, V('1 0 0, 0 1 0')],
  ['points|1 0|1 7', {}, V('1 1 0, 1 1 7')],
  ['DIM|1||POINTS|1 0|1 7', {}, V('1 0, 1 7')],
  ['2|1|3|7', { format: 'qhull' }, V('1 3 7')],
  ['Vertices|3 0|1 7', {}, V('1 3 0, 1 1 7')],
  ['3 0|1 7', { name: 'points.in' }, V('1 3 0, 1 1 7')],
])('%j with %j', (text, options, meaning) => {
  expect(read(text, options)).toEqual(contents(meaning));
});

describe('as an answer', () => {
  const [toH, toV] = ['H', 'V'].map((kind) => ({ answering: { kind, dimension: 2 } }));
  const banner = (version) =>
    `lrs:lrslib_v.${version}_2022.3.6(128bit,lrslong.h,hybrid_arithmetic)`;
  const start = 'V-representation|begin|***** 3 rational';
  const marked = `linearity 1 1|${start}`;

  test.each([
    ['goes on', `${banner(7.2)}|${marked}|0 1 1|1 0 7|name|${start}|1 3 0|end`],
    ['starts again', `${marked}|0 1 1|1 0 7${banner(7.2)}|${marked}|0 1 1|1 0 7|1 3 0|end`],
    ['restarts twice', `${marked}|0 1 1${banner(7.3)}|${start}|1 0 7|${start}|1 0 7|1 3 0|end`],
    ['prints slacks', `${marked}|0 1 1|slack ineq: 1 2|1 0 7|slack ineq:|1 3 0|end`],
  ])('lrs %s', (_, text) => {
    expect(read(text, toH)).toEqual(contents(V('1 0 7, 1 3 0', '0 1 1')));
  });

  test('a row that lrs repeats within one matrix stays repeated', () => {
    const text = `${banner(7.2)}|${start}|1 0 7|1 0 7|${start}|1 3 0|1 3 0|end`;
    expect(read(text, toH)).toEqual(contents(V('1 0 7, 1 0 7, 1 3 0, 1 3 0')));
  });

  test("PORTA's opposite rays are a line", () => {
    const text = 'DIM = 2|CONE_SECTION|1 1|0 1|-2 -2|CONV_SECTION|3 0|END';
    expect(read(text, toH)).toEqual(contents(V('0 0 1, 1 3 0', '0 1 1')));
  });

  test('only the face at infinity is dropped from the facets of polymake', () => {
    const text = '_type Polytope|FACETS|0 1 0|0 0 1|0 0 -1||AFFINE_HULL|-2 0 1';
    expect(read(text, toV)).toEqual(contents(H('0 1 0, 0 0 -1', '-2 0 1')));
  });

  test('an empty polytope of polymake has no facets', () => {
    const text = '_type Polytope|FACETS||FEASIBLE|false||CONE_AMBIENT_DIM|3';
    expect(read(text, toV)).toEqual(contents(represent('H', 2, [[-1, 0, 0]])));
  });
});
