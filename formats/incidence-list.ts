// A polytope as lists of vertex numbers, one list a facet: `{0 1 2}` as polymake prints them, bare
// numbers, or JSON.
import { at, InputError, quote } from '../core/errors.js';
import { expectList, expectObject, readInteger } from '../core/expect.js';
import { parseExactJson } from './json.js';
import { checkSize } from './point-rows.js';
import { eachLine, plainLines } from './text.js';

export interface IncidenceList {
  /** The vertex numbers as the file has them, ascending. Facets hold positions in this list. */
  labels: number[];
  facets: number[][];
  /** Where each facet stands, for messages. */
  places: string[];
  dimension?: number;
}

/** Whether the text has the shape of an incidence list, and whether it could be points as well. */
export function looksLikeIncidences(text: string, name: string): 'yes' | 'no' | 'either' {
  // The rows of a C initialiser start with a brace too.
  const hasSets = /^[ \t]*\{[ \t]*\d/m.test(text) && !/=|\d\.|-\d/.test(text.replace(/#.*/g, ''));
  if (/\.inc$/i.test(name) || hasSets || /"facets"\s*:/.test(text)) return 'yes';
  if (/\.(csv|tsv|ine|ext|off|xyz)$/i.test(name)) return 'no';
  let looks: 'no' | 'either' = 'no';
  for (const { text: line } of eachLine(text)) {
    if (line.startsWith('#')) continue;
    if (!/^[\d\s,[\]]+$/.test(line)) return 'no';
    looks = 'either';
  }
  return looks;
}

export function readIncidenceList(text: string, name: string): IncidenceList {
  const { lists, dimension } = /^\s*(?:\[\s*\[|\{\s*")/.test(text)
    ? fromJson(text, name)
    : { lists: fromLines(text, name), dimension: undefined };
  if (lists.length === 0) throw new InputError(`${name}:1: there are no facets here`);
  at(name, () => checkSize(lists.length, dimension ?? 1));
  const labels = [...new Set(lists.flatMap(([, list]) => list))].sort((a, b) => a - b);
  const positions = new Map(labels.map((label, i) => [label, i]));
  const facets = lists.map(([place, list]) => {
    if (new Set(list).size < list.length)
      throw new InputError(`${place}: this facet lists a vertex twice`);
    return list.map((label) => positions.get(label) as number).sort((a, b) => a - b);
  });
  return { labels, facets, places: lists.map(([place]) => place), dimension };
}

type Placed = [place: string, vertices: number[]];

function fromLines(text: string, name: string): Placed[] {
  return plainLines(text).flatMap((raw, i): Placed[] => {
    const line = raw.split('#', 1)[0].trim();
    const place = `${name}:${i + 1}`;
    const sets = line.includes('{')
      ? line.split('}').filter((set) => /[{\w]/.test(set))
      : [line].filter(Boolean);
    return sets.map((set) => {
      const words = set.split(/[\s,;{[\]]+/).filter(Boolean);
      const other = words.find((word) => !/^\d{1,15}$/.test(word));
      if (other) throw new InputError(`${place}: ${quote(other)} is not the number of a vertex`);
      return [place, words.map(Number)];
    });
  });
}

function fromJson(text: string, name: string): { lists: Placed[]; dimension?: number } {
  const data = parseExactJson(text, name);
  return at(name, () => {
    const { facets, dimension } = Array.isArray(data)
      ? { facets: data, dimension: undefined }
      : expectObject(data, 'the file');
    const lists = expectList(facets, '"facets"').map(
      (facet, i): Placed => [
        `${name}: facet ${i}`,
        expectList(facet, `facet ${i}`).map((vertex) =>
          readInteger(vertex, `each vertex of facet ${i}`),
        ),
      ],
    );
    return {
      lists,
      dimension: dimension === undefined ? undefined : readInteger(dimension, '"dimension"'),
    };
  });
}
