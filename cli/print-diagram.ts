// The nodes and arcs of a face lattice, as `faces --diagram` prints them.

import type { LabelledFace } from '../algorithms/kaibel-pfetsch/index.js';
import { formatNumber } from '../core/arithmetic/numbers.js';
import { type IndexPair, pick } from '../core/lists.js';
import type { IncidenceInput } from '../tasks/incidence-input.js';

export const LABELS = ['vertices', 'facets', 'both'] as const;
export type Labels = (typeof LABELS)[number];

type Node = Pick<LabelledFace, 'dimension'> & Partial<LabelledFace>;

/** The faces with the labels that were asked for, in the vertex numbers of the file. */
export function* nodesOf(
  faces: Iterable<LabelledFace>,
  { labels: numbers }: IncidenceInput,
  labels: Labels,
): Generator<Node> {
  for (const { dimension, vertices, facets } of faces) {
    yield {
      dimension,
      ...(labels !== 'facets' && { vertices: numbers ? pick(numbers, vertices) : vertices }),
      ...(labels !== 'vertices' && { facets }),
    };
  }
}

/** What the labels stand for, where the input is a polytope. */
export function keyOf({ vertices, facets, incidences }: IncidenceInput, labels: Labels): object {
  const inequalities = facets?.rows.slice(0, incidences.facets.length);
  return {
    points: vertices?.rows.map((row) => row.slice(1).map(formatNumber)),
    ...(labels !== 'vertices' && {
      inequalities: inequalities?.map((row) => row.map(formatNumber)),
    }),
  };
}

/** An object with some fields, then lists with one item a line, then the fields known only by then. */
export function* jsonLines(
  first: object,
  lists: Record<string, Iterable<unknown>>,
  last: () => object = () => ({}),
): Generator<string> {
  let line = JSON.stringify(first).slice(0, -1);
  for (const [name, items] of Object.entries(lists)) {
    line += `,"${name}":[`;
    let comma = '';
    for (const item of items) {
      yield line + comma;
      [line, comma] = [JSON.stringify(item), ','];
    }
    yield line;
    line = ']';
  }
  const rest = JSON.stringify(last()).slice(1);
  yield `${line}${rest === '}' ? '' : ','}${rest}`;
}

export function* dotLines(nodes: Iterable<Node>, arcs: Iterable<IndexPair>): Generator<string> {
  yield 'digraph faces {\n  rankdir=BT;\n  node [shape=box];\n  edge [arrowhead=none];';
  let i = 0;
  for (const { vertices, facets } of nodes) {
    const parts = [vertices && `{${vertices.join(' ')}}`, facets && `[${facets.join(' ')}]`];
    yield `  ${i++} [label="${parts.filter(Boolean).join('\\n')}"];`;
  }
  for (const [lower, upper] of arcs) yield `  ${lower} -> ${upper};`;
  yield '}';
}
