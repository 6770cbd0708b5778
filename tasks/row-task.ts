// What `irredundant` and `projection` have in common: rows go in, and minimal rows come out.
import { toDouble } from '../core/arithmetic/numbers.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { Counters } from '../core/work.js';
import { ELIMINATION_CLASSES } from '../generators/classes/elimination.js';
import { HULL_CLASSES } from '../generators/classes/index.js';
import type { InputClass } from '../generators/input-class.js';
import { adjacencyOf } from './facts/relations.js';
import { provenHull } from './facts/subject.js';
import type { Sketch } from './task.js';

export const ROW_CLASSES: readonly InputClass[] = [...ELIMINATION_CLASSES, ...HULL_CLASSES];

/** The vertices and bounded edges of a set. `place` takes a vertex to where it is drawn. */
export function skeleton(
  set: Representation,
  place: (point: number[]) => number[] = (point) => point,
): Sketch {
  const inequalities = set.kind === 'H' ? set : provenHull(set);
  const generators = provenHull(inequalities);
  const pointsOf = ({ rows }: Representation): (number[] | undefined)[] =>
    rows.map(([first, ...rest]) => (first.n === 0n ? undefined : place(rest.map(toDouble))));
  const vertices = pointsOf(generators);
  const loops = adjacencyOf(inequalities, generators, new Counters()).flatMap((others, i) =>
    others.flatMap((j) => {
      const [from, to] = [vertices[i], vertices[j]];
      return i < j && from && to ? [[from, to]] : [];
    }),
  );
  const points = set.kind === 'V' ? pointsOf(set) : vertices;
  return { points: points.filter((point) => point !== undefined), loops };
}
