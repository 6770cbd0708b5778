// Files of other solvers, each with what it stands for. `|` ends a line.
import { roles, rowKey } from '../core/polyhedra/representation.js';
import { H, V } from './polyhedra.js';

export const lines = (text) => `${text.replaceAll('|', '\n')}\n`;

/** The same for the same rows in any order. */
export function contents(polyhedron) {
  const role = roles(polyhedron);
  const rows = polyhedron.rows.map((row, i) => `${role[i]} ${rowKey(row)}`);
  return [`${polyhedron.kind} in dimension ${polyhedron.dimension}`, ...rows.sort()];
}

const POINTS = V('1 0 0, 1 5 0, 1 1/2 -3');
const WEDGE = H('5 -1 0, 3/2 1 -2');
const TYPED = '"_ns": {"polymake": ["https://polymake.org", "4.6"]}, "_type": "polytope::';

export const SOLVER_FILES = {
  cdd: [
    ['H-representation|begin|2 3 rational|5 -1 0 3/2 1 -2|end', WEDGE],
    ['H-representation begin 2 3 rational 5 -1 0 3/2 1 -2 end incidence', WEDGE],
    ['begin|2 3|rational|5 -1|0 3/2|1 -2 end', WEDGE],
    ['V-representation|begin|***** 3 rational|1 0 0 1 5 0|1 1/2 -3|end', POINTS],
  ],
  normaliz: [
    ['amb_space 3|polytope 3|0 0|5 0|1/2 -3', POINTS],
    ['/* a|b */ amb_space 2 vertices 3 0 0 1 10 0 2 1 -6 2 /* c */ SupportHyperplanes', POINTS],
    ['amb_space auto|polytope [[0, 0]; [5 0],|[.5 -3]]', POINTS],
    ['amb_space 3|polytope transpose 3|0 5 0.5|0 0 -3', POINTS],
    ['amb_space auto|polytope transpose [[0 5 0.5] [0 0 -3]]', POINTS],
    ['amb_space 3|polytope 3 sparse|;|1:5;|1:1/2 2:-3 ;', POINTS],
    ['amb_space 3|cone 3|1 0 0|1 5 0|2 1 -6|dehomogenization|unit_vector 1', POINTS],
    ['3|2|0 0|5 0|1/2 -3|polytope', POINTS],
    ['amb_space 2|cone 1|4 7|subspace 1|0 1|vertices 1|1 1 3', V('0 4 7, 1 1/3 1/3', '0 0 1')],
    ['amb_space 2|cone unit_matrix', V('0 1 0, 0 0 1')],
    ['amb_space 3|cone 1 sparse|2..3:4;', V('0 0 4 4')],
    ['amb_space 2|inhom_inequalities 2|-1 0 5|1 -2 3/2|ExtremeRays', WEDGE],
    ['amb_space 2|constraints 2|1 0 <= 5|1 -2 >= -3/2', WEDGE],
    ['amb_space 2|constraints 2 symbolic|x[1] <= 5;|x[1] + 1 >= 2x[2]|- 1/2;', WEDGE],
    ['amb_space 2|constraints 2|1 0 < 6|1 -2 > -5/2', WEDGE],
    ['amb_space 3|inequalities 2|-1 0 5|2 -4 3|dehomogenization|0 0 1', H('5 -1 0, 3 2 -4')],
    ['amb_space 3|hom_constraints 2|1 0 <= 5|1 -2 >= -3', H('0 -1 0 5, 0 1 -2 3')],
    ['amb_space 2|inequalities 1|3 -1|equations 1|1 -1', H('0 3 -1', '0 1 -1')],
    ['1 2|3 -1|inequalities|1 3|1 -1 4|inhom_equations', H('0 3 -1', '4 1 -1')],
    ['amb_space 2|inhom_equations 1|2 3 -6', H('0 1 0, 0 0 1', '-6 2 3')],
    ['amb_space 2|inhom_equations 1|2 3 -6|inequalities 0', H('', '-6 2 3')],
    ['amb_space 2|signs -1 0|strict_signs [0, 1]', H('0 -1 0, -1 0 1')],
    ['amb_space 2|nonnegative|strict_inequalities 1|1 3', H('0 1 0, 0 0 1, -1 1 3')],
    ['amb_space 2|inhom_excluded_faces 1|1 3 -4|congruences 1|1 1 2', H('-4 1 3')],
    [
      '1 vertices of polyhedron||embedding dimension = 3||dehomogenization:|0 0 1 ||***||1 vertices of polyhedron:| 1 3 2||1 extreme rays of recession cone:| 0 1 0',
      V('1 1/2 3/2, 0 0 1'),
    ],
  ],
  porta: [
    ['DIM = 2||CONV_SECTION|0 0|5 0|1/2 -3|END', POINTS],
    [
      'DIM=2|COMMENT|three points|CONV_SECTION|(  1) 0 0|(  2) (hex)5 0|(  3) 1/ 2 -3|END|table',
      POINTS,
    ],
    ['DIM = 2|CONE_SECTION|1 7|CONV_SECTION|2 2|END', V('0 1 7, 1 2 2')],
    ['DIM = 2|VALID|0 0|INEQUALITIES_SECTION|( 1) +x1 <= 5|( 2) x1 - 2 x2 => -3/2|END', WEDGE],
    [
      'DIM = 2|LOWER_BOUNDS|0 0|INEQUALITIES_SECTION|3x2-x2==4|-1/3x1=<0|END',
      H('0 1/3 0', '-4 0 2'),
    ],
  ],
  polymake: [
    [
      '_application polytope|_version 2.3|_type RationalPolytope||POINTS|1 0 0|2 10 0|1 1/2 -3',
      POINTS,
    ],
    ['# by hand|VERTICES|(3) (0 1)|(3) (0 1) (1 5)|1 1/2 -3||N_VERTICES|3', POINTS],
    ['_type Polytope<Rational>|INEQUALITIES|5 -1 0||EQUATIONS|1 1 1', H('5 -1 0', '1 1 1')],
    ['INPUT_RAYS|1 4||INPUT_LINEALITY|0 1', V('0 1 4', '0 0 1')],
    [`{${TYPED}Polytope<Float>",|"POINTS": [[1, 0, 0], [1, 5, 0], [1, 0.5, -3]]}`, POINTS],
    [
      `{"FACETS": [{"0": "5", "1": "-1"}, ["3/2", "1", "-2"], {"cols": 3}],|"AFFINE_HULL": [{"cols": 3}], ${TYPED}Polytope<Rational>"}`,
      WEDGE,
    ],
    [`{${TYPED}Cone<Rational>",|"INEQUALITIES": [["3", "-1"]]}`, H('0 3 -1')],
  ],
  qhull: [
    ['2 rbox|3|0 0|5 0|0.5 -3', POINTS],
    ['3|2|0 0|5 0|0.5 -3', POINTS],
    ['a title|2 3 0 0 first|5 0 0.5|not 9 9|-3', POINTS],
    ['3|2|1 2 3|4 5 6', V('1 1 2 3, 1 4 5 6')],
  ],
  qhalf: [
    ['2 1|0 0|3|3|1 0 -5|-1 2 -1.5|0 -1 -1', H('5 -1 0, 3/2 1 -2, 1 0 1')],
    ['a title|2|1|0 0|4 3|1 0 -5 -1 2 -1.5|0 -1 -1|0 1 -9', H('5 -1 0, 3/2 1 -2, 1 0 1, 9 0 -1')],
  ],
};
