// polymake's plain files: each property is its name on a line, and then its value.

import { at, InputError, quote } from '../core/errors.js';
import { MATRICES, type MatrixRow, type PolymakeObject } from './polymake-object.js';
import { linesOfPieces } from './row-list.js';
import { eachLine, type Line } from './text.js';

export const PREAMBLE = /^_(application|version|type)\s+(\S.*)/i;
const HEADING = /^!?([a-z][\w.]*)(?:\s*\([\w+]*\))?$/i;

/** Each line with the property that it stands under. A heading comes with no text. */
function* inSections(lines: Iterable<Line>): Generator<Line & { section: string }> {
  let section = '';
  for (const { line, text } of lines) {
    if (text.startsWith('#')) continue;
    const isWords = text[0] > '9' || text[0] === '!';
    const preamble = isWords && PREAMBLE.exec(text);
    const heading = isWords && !/^(?:true|false|nan|inf)$/i.test(text) && HEADING.exec(text);
    if (preamble) yield { line, section: `_${preamble[1].toUpperCase()}`, text: preamble[2] };
    else {
      section = heading ? heading[1].toUpperCase() : section;
      yield { line, section, text: heading ? '' : text };
    }
  }
}

export function plainObject(whole: string, name: string): PolymakeObject {
  const lines = new Map<string, number>();
  const firsts = new Map<string, string>();
  let before = '';
  for (const { line, section, text } of inSections(eachLine(whole))) {
    at(`${name}:${line}`, () => {
      if (section === '') throw new InputError(`expected a property's name, found ${quote(text)}`);
      if (text === '' && MATRICES.has(section) && lines.has(section))
        throw new InputError(`${section} was already given on line ${lines.get(section)}`);
      if (text === '' && MATRICES.has(before) && !/^[A-Z][A-Z\d_.]{1,}$/.test(section))
        throw new InputError(`${quote(section)} is neither a row nor a property`);
    });
    if (!lines.has(section)) lines.set(section, line);
    if (text !== '' && !firsts.has(section)) firsts.set(section, text);
    before = section;
  }
  function* rows(property: string): Generator<MatrixRow> {
    for (const { line, section, text } of inSections(eachLine(whole)))
      if (section === property && text !== '') yield at(`${name}:${line}`, () => rowIn(text, line));
  }
  return {
    type: firsts.get('_TYPE'),
    lines,
    scalar: (property) => firsts.get(property),
    matrix: (property) => ({ rows: rows(property) }),
  };
}

/** A sparse row is `(LENGTH) (COLUMN VALUE) ...`. */
function rowIn(text: string, line: number): MatrixRow {
  if (!text.startsWith('(')) return { line, words: text.split(/\s+/) };
  const [start = '', length] = /^\(\s*(\d+)\s*\)/.exec(text) ?? [];
  const entries: [string, string][] = [];
  const rest = text
    .slice(start.length)
    .replace(/\(\s*(\d+)\s+([^\s()]+)\s*\)/g, (_, column, value) => {
      entries.push([column, value]);
      return '';
    });
  if (rest.trim() !== '')
    throw new InputError(`expected "(LENGTH) (COLUMN VALUE) ...", found ${quote(text)}`);
  return { line, entries, length: length === undefined ? undefined : Number(length) };
}

/** The rows of the longest matrix that describes the polyhedron. */
export function countPlainRows(pieces: Iterable<string>): number {
  let [most, count] = [0, 0];
  for (const { section, text } of inSections(linesOfPieces(pieces))) {
    count = text === '' ? 0 : count + 1;
    if (count > most && MATRICES.has(section)) most = count;
  }
  return most;
}
