// PORTA's files: `.ieq` with inequalities written out, and `.poi` with points and rays.

import { integerRow, negate } from '../core/arithmetic/vectors.js';
import { at, InputError, quote } from '../core/errors.js';
import { range } from '../core/lists.js';
import { type Kind, type Representation, selectRows } from '../core/polyhedra/representation.js';
import type { Format, NamedOptions } from './format.js';
import { parseRelation } from './linear-relation.js';
import { checkSize } from './point-rows.js';
import { checkSparseSize, linesOfPieces, RowList, rowOf } from './row-list.js';
import { eachLine, type Line, plainSigns } from './text.js';

const KEYWORD =
  /^(?:(?:CONV|CONE|INEQUALITIES)_SECTION|(?:LOWER|UPPER)_BOUNDS|ELIMINATION_ORDER|VALID|COMMENT|DIM|END)\b/i;
const KINDS: Record<string, Kind | undefined> = {
  CONV_SECTION: 'V',
  CONE_SECTION: 'V',
  INEQUALITIES_SECTION: 'H',
};
const ONLY_FOR: Record<string, string | undefined> = {
  LOWER_BOUNDS: 'it bounds only the integer points that vint lists',
  UPPER_BOUNDS: 'it bounds only the integer points that vint lists',
  ELIMINATION_ORDER: '"solve --task projection --keep COORDINATES" does what fmel does',
};

export const porta: Format = {
  extensions: ['ieq', 'poi'],
  isMarked: (text) => /^[ \t]*(?:CONV|CONE|INEQUALITIES)_SECTION\b/im.test(plainSigns(text)),
  countRows(pieces) {
    let count = 0;
    for (const { section, text } of inSections(linesOfPieces(pieces)))
      if (KINDS[section] && text !== '') count++;
    return count;
  },
  read: readPorta,
};

/** Each line with the keyword that it stands under. PORTA prints tables after `END`. */
function* inSections(lines: Iterable<Line>): Generator<Line & { section: string; opens: boolean }> {
  let section = '';
  for (const { line, text } of lines) {
    const keyword = KEYWORD.exec(text)?.[0];
    section = keyword?.toUpperCase() ?? section;
    const rest = keyword ? text.slice(keyword.length).trim() : text;
    if (!text.startsWith('#')) yield { line, section, opens: Boolean(keyword), text: rest };
    if (section === 'END') return;
  }
}

function readPorta(whole: string, { name, warn, answering }: NamedOptions): Representation {
  let dimension: number | undefined;
  let list: RowList | undefined;
  let last = { line: 1, section: '' };
  for (const { line, section, opens, text } of inSections(eachLine(whole))) {
    last = { line, section };
    at(`${name}:${line}`, () => {
      const kind = KINDS[section];
      if (section === 'DIM' && opens) dimension = dimensionOf(text, dimension);
      else if (kind) {
        if (!dimension) throw new InputError(`"DIM = ..." must come before ${section}`);
        list ??= new RowList(kind, dimension);
        if (list.kind !== kind) throw new InputError('a file has inequalities or points, not both');
        if (text !== '') addRow(list, section, text);
      } else if (opens && ONLY_FOR[section])
        warn?.(`${name}:${line}: ${section} is ignored: ${ONLY_FOR[section]}`);
      else if (
        section === '' ||
        section === 'DIM' ||
        (section !== 'COMMENT' && /[a-z]/i.test(text))
      )
        throw new InputError(`expected one of PORTA's keywords, found ${quote(text)}`);
    });
  }
  if (!list || last.section !== 'END') {
    const missing = list ? 'END' : 'INEQUALITIES_SECTION or CONV_SECTION';
    throw new InputError(`${name}:${last.line}: the text stops here with no ${missing}`);
  }
  return answering && list.kind === 'V' ? withLines(list.finish()) : list.finish();
}

function dimensionOf(text: string, before: number | undefined): number {
  const digits = /^=\s*(\d+)$/.exec(text)?.[1];
  if (before) throw new InputError('DIM is given twice');
  if (!digits) throw new InputError(`expected "DIM = NUMBER", found ${quote(`DIM ${text}`)}`);
  checkSize(0, Number(digits));
  return Number(digits);
}

function addRow(list: RowList, section: string, numbered: string): void {
  // PORTA numbers the rows that it prints, pads fractions, and prints long integers in hexadecimal.
  const text = numbered
    .replace(/^\(\s*\d+\s*\)/, '')
    .replace(/\(hex\)([\da-f]{1,16000})/gi, (_, digits) => String(BigInt(`0x${digits}`)));
  if (list.kind === 'H') {
    checkSparseSize((list.length + 1) * (list.dimension + 1));
    const { row, type } = parseRelation(text, list.dimension);
    if (type === 'strict') throw new InputError('PORTA has no strict inequalities: write <= or >=');
    list.add(row, type === 'equation');
    return;
  }
  const words = text
    .trim()
    .split(/\s+/)
    .join(' ')
    .replace(/ ?\/ ?/g, '/')
    .split(' ');
  const row = rowOf([section === 'CONV_SECTION' ? '1' : '0', ...words.slice(0, list.dimension)]);
  if (words.length !== list.dimension)
    throw new InputError(`this row has ${words.length} numbers, but DIM is ${list.dimension}`);
  list.add(row);
}

/** PORTA has no lines, and gives each as two opposite rays. */
function withLines(answer: Representation): Representation {
  const waiting = new Map<string, number>();
  const lines = new Set<number>();
  const kept = range(answer.rows.length).filter((i) => {
    if (answer.rows[i][0].n !== 0n) return true;
    const ray = integerRow(answer.rows[i]);
    const reverse = String(negate(ray));
    const partner = waiting.get(reverse);
    if (partner === undefined) waiting.set(String(ray), i);
    else lines.add(partner);
    return !waiting.delete(reverse) || partner === undefined;
  });
  return selectRows({ ...answer, linearity: [...lines] }, kept);
}
