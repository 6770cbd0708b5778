import { InputError } from './errors.js';
import { unknownName } from './names.js';
import type { Arithmetic } from './polyhedra/number-types.js';

/** The way round of a ring, or of each face of a mesh as seen from outside. */
export const ORIENTATIONS = ['ccw', 'cw', 'outward', 'inward', 'either'] as const;
export type Orientation = (typeof ORIENTATIONS)[number];

/** What an implementation asks of its inputs. Any other case is counted as unsupported. */
export interface Restrictions extends Arithmetic {
  /** Of the surrounding space. */
  minDimension?: number;
  maxDimension?: number;
  /** No rays and no lines. The empty set is bounded. */
  bounded?: boolean;
  /** No lines. */
  pointed?: boolean;
  /** The one key that widens: `edges` is also given unbounded polyhedra without lines. */
  unboundedEdges?: boolean;
  nonEmpty?: boolean;
  /** Not empty, and no equations, marked or implied. */
  fullDimensional?: boolean;
  /** Any `dimension + 1` input rows are independent. */
  generalPosition?: boolean;
  /** A polytope that is simple or simplicial. */
  simpleOrSimplicial?: boolean;
  /** Every input number is an integer that a signed word of this many bits holds. */
  integerBits?: number;
  /** No row comes twice. */
  distinctPoints?: boolean;
  /** The origin is an inner point, so the set is full-dimensional. */
  originInside?: boolean;
  minRows?: number;
  maxRows?: number;
  maxOutputRows?: number;
  /** Bounds the sum, over the output rows, of the ways to choose a basis among the tight rows. */
  maxBases?: number;
  /** Bounds that number of bases times the factorial of the dimension. */
  maxFlags?: number;
  /** What it promises of its rings and meshes. `ccw` is `outward`, and `cw` is `inward`. */
  orientation?: Orientation;
}

export const SWITCHES = [
  'bounded',
  'pointed',
  'unboundedEdges',
  'nonEmpty',
  'fullDimensional',
  'generalPosition',
  'simpleOrSimplicial',
  'distinctPoints',
  'originInside',
];
const MAXIMA = [
  'maxDimension',
  'integerBits',
  'maxRows',
  'maxOutputRows',
  'maxBases',
  'maxFlags',
  'digits',
] as const;
const MINIMA = ['minDimension', 'minRows'];
export const COUNTS = [...MINIMA, ...MAXIMA];
export const ARITHMETICS: readonly string[] = ['exact', 'float', 'float32'];
const CHOICES: Record<string, readonly string[]> = {
  arithmetic: ARITHMETICS,
  orientation: ORIENTATIONS,
};
const RESTRICTIONS = [...SWITCHES, ...COUNTS, ...Object.keys(CHOICES)];

/** A misspelt restriction would silently widen the domain, so every key is checked. */
export function expectRestrictions(restrictions: Record<string, unknown>): void {
  for (const [key, value] of Object.entries(restrictions)) {
    if (!RESTRICTIONS.includes(key))
      throw unknownName('domain key', key, [...RESTRICTIONS, 'tasks', 'byTask']);
    const [valid, expected] = SWITCHES.includes(key)
      ? [typeof value === 'boolean', 'true or false']
      : COUNTS.includes(key)
        ? [Number.isInteger(value) && Number(value) >= 1, 'a positive whole number']
        : [
            CHOICES[key].includes(value as string),
            CHOICES[key]
              .map((word) => `"${word}"`)
              .join(', ')
              .replace(/,(?=[^,]*$)/, ' or'),
          ];
    if (!valid && value !== undefined) throw new InputError(`domain.${key} must be ${expected}`);
  }
  if (restrictions.arithmetic === 'exact' && restrictions.digits !== undefined)
    throw new InputError('domain.digits is for rounded answers, but domain.arithmetic is "exact"');
}

/** What all of the layers ask for. On `arithmetic` and `orientation`, the last one to speak decides. */
export function narrowest(...layers: (Restrictions | undefined)[]): Restrictions {
  const result: Record<string, unknown> = {};
  for (const [key, value] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    if (!RESTRICTIONS.includes(key) || value === undefined || value === false) continue;
    const tighter = MINIMA.includes(key) ? Math.max : Math.min;
    result[key] = typeof result[key] === 'number' ? tighter(result[key], value) : value;
  }
  return result;
}
