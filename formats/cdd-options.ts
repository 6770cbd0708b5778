// Options with which lrs, cddlib or cdd+ would answer another question. A file's options never
// choose what hullcheck computes, so each of these is named, with the flag that does its work.

import { range } from '../core/lists.js';
import type { Representation } from '../core/polyhedra/representation.js';

const OTHER_QUESTION = new Set(
  `maximize minimize lponly lponly_b lponly_d lponly_r lponly_rd bound find_interior
  project eliminate extract preprojection redund redund_list testlin facet_listing vertex_listing
  volume voronoi tope_listing strict_inequality partial_enumeration integervertices countonly
  truncate maxdepth mindepth maxoutput maxcobases maxincidence estimates restart allbases
  geometric`.split(/\s+/),
);

/** A line that starts with one of these is a line of options too, and no free text. */
const SAME_QUESTION =
  /^(?:incidence|adjacency|printcobasis|printslack|verbose|debug|cache|digits|dualperturb|seed)$/;

export interface Option {
  line: number;
  name: string;
  /** The words that follow it on its line. */
  values: string[];
}

export function optionsIn(text: string, line: number): Option[] {
  const first = /^\w*/.exec(text)?.[0].toLowerCase() ?? '';
  if (!OTHER_QUESTION.has(first) && !SAME_QUESTION.test(first)) return [];
  const options: Option[] = [];
  for (const [word] of text.matchAll(/\w+/g)) {
    const name = word.toLowerCase();
    if (OTHER_QUESTION.has(name)) options.push({ line, name, values: [] });
    else options.at(-1)?.values.push(word);
  }
  return options;
}

type Shape = Pick<Representation, 'kind' | 'dimension'>;

export function ignored(option: Option, shape: Shape): string {
  const flags = flagsFor(option, shape);
  return `the option "${option.name}" is ignored${flags ? `; "solve ${flags}" does that` : ''}`;
}

function flagsFor({ name, values }: Option, { kind, dimension }: Shape): string | undefined {
  if (/^(?:redund|testlin|facet_listing|vertex_listing)/.test(name)) return '--task irredundant';
  if (kind === 'V') return name === 'volume' || name === 'voronoi' ? `--task ${name}` : undefined;
  if (name !== 'project' && name !== 'eliminate') return undefined;
  const [count, ...rest] = values.map(Number);
  const listed = rest.slice(0, count);
  const keep = name === 'project' ? listed : range(dimension, 1).filter((i) => !listed.includes(i));
  const isClear = listed.length === count && listed.every((i) => i >= 1 && i <= dimension);
  return `--task projection --keep ${isClear && keep.length > 0 ? keep.join(',') : 'COORDINATES'}`;
}
