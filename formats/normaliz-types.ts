// What each input type of Normaliz means for the polyhedron, apart from its lattice points.

import type { Kind } from '../core/polyhedra/representation.js';

export interface InputType {
  /** How many numbers a row has, beyond `amb_space`. */
  extra: number;
  isVector?: boolean;
  /** Of the rows. A type with no kind leaves the polyhedron as it is. */
  kind?: Kind;
  isLinear?: boolean;
  /** What a row gets as its first number in cdd: a constant, or the row's last number. */
  first?: '0' | '1' | '-1' | 'last';
  warning?: string;
}

const rays: InputType = { extra: 0, kind: 'V', first: '0' };
const lines: InputType = { ...rays, isLinear: true };
const inequalities: InputType = { extra: 0, kind: 'H', first: '0' };
const inhomogeneous: InputType = { extra: 1, kind: 'H', first: 'last' };
const CLOSED = 'is read as inequalities that are not strict';
const LATTICE = 'is ignored: it concerns only lattice points';

export const TYPES = new Map<string, InputType>(
  Object.entries({
    polytope: { extra: -1, kind: 'V', first: '1' },
    vertices: { extra: 1, kind: 'V', first: 'last' },
    polyhedron: { extra: 1, kind: 'V', first: 'last' },
    cone: rays,
    cone_and_lattice: rays,
    integral_closure: rays,
    normalization: rays,
    extreme_rays: rays,
    subspace: lines,
    maximal_subspace: lines,
    inequalities,
    hyperplanes: inequalities,
    support_hyperplanes: inequalities,
    equations: { ...inequalities, isLinear: true },
    signs: { ...inequalities, isVector: true },
    strict_inequalities: { ...inequalities, first: '-1' },
    strict_signs: { ...inequalities, first: '-1', isVector: true },
    excluded_faces: { ...inequalities, warning: CLOSED },
    inhom_inequalities: inhomogeneous,
    inhom_equations: { ...inhomogeneous, isLinear: true },
    inhom_excluded_faces: { ...inhomogeneous, warning: CLOSED },
    dehomogenization: { extra: 0, isVector: true },
    congruences: { extra: 1, warning: LATTICE },
    inhom_congruences: { extra: 2, warning: LATTICE },
    grading: {
      extra: 0,
      isVector: true,
      warning: 'is ignored. For the slice of a cone at degree 1, write "dehomogenization"',
    },
    projection_coordinates: {
      extra: 0,
      isVector: true,
      warning: 'is ignored; "solve --task projection --keep COORDINATES" does that',
    },
  } as const),
);

/** Types that change the polyhedron in a way that no list of rows gives. */
export const REFUSED =
  /^(?:(?:rational_|generated_)?lattice|saturation|(?:rational_)?offset|lattice_ideal|rees_algebra|open_facets|number_field|scale|hilbert_basis_rec_cone|add_\w+)$/;

/** Each is followed by one number, and concerns what Normaliz computes from the polyhedron. */
export const PARAMETER =
  /^(?:expansion_degree|nr_coeff_quasipol|face_codim_bound|autom_codim_bound_\w+|decimal_digits|block_size_hollow_tri)$/;

/** The goals that `solve` meets, and those that say only how Normaliz works. */
export const MET_GOAL =
  /^(?:SupportHyperplanes|ExtremeRays|VerticesOfPolyhedron|Equations|MaximalSubspace|DefaultMode|BigInt|LongLong|KeepOrder|PrimalMode|DualMode|No(?:BottomDec|Descent|LLL|Relax|SignedDec|Subdivision|Symmetrization))$/i;
