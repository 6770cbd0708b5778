import { formatNumber } from '../../core/arithmetic/numbers.js';
import { type Representation, type Row, roles } from '../../core/polyhedra/representation.js';
import { cddRow } from '../cdd-writer.js';
import { negated } from '../row-list.js';
import { innerPoint } from './inner-point.js';
import { generatorsOf, type RowWriter } from './writer.js';

export const porta: RowWriter = {
  *lines(polyhedron) {
    yield* [`DIM = ${polyhedron.dimension}`, ''];
    yield* polyhedron.kind === 'H' ? inequalities(polyhedron) : generators(polyhedron);
    yield 'END';
  },
};

function* section(keyword: string, lines: readonly string[]): Generator<string> {
  yield keyword;
  yield* lines;
  yield '';
}

function* inequalities(polyhedron: Representation): Generator<string> {
  const valid = innerPoint(polyhedron)?.point;
  if (valid) yield* section('VALID', [cddRow(valid)]);
  const role = roles(polyhedron);
  yield* section(
    'INEQUALITIES_SECTION',
    polyhedron.rows.map(([constant, ...factors], i) =>
      role[i] === 'equation'
        ? `${sum(factors)} == ${formatNumber(constant.neg())}`
        : `${sum(negated(factors))} <= ${formatNumber(constant)}`,
    ),
  );
}

function sum(factors: Row): string {
  const terms = factors.flatMap((factor, i) => {
    const size = formatNumber(factor.abs());
    return factor.n === 0n
      ? []
      : `${factor.s < 0n ? '-' : '+'}${size === '1' ? '' : size}x${i + 1}`;
  });
  return terms.join('') || '0x1';
}

/** A line is two opposite rays. */
function* generators(polyhedron: Representation): Generator<string> {
  const { points, rays, lines } = generatorsOf(polyhedron);
  const directions = [...rays, ...lines.flatMap((line) => [line, negated(line)])];
  if (points.length > 0 || directions.length === 0)
    yield* section('CONV_SECTION', points.map(cddRow));
  if (directions.length > 0) yield* section('CONE_SECTION', directions.map(cddRow));
}
