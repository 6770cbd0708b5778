// Polyhedra in JSON. Numbers are read from their digits, so they are exact at any length.

import { createRequire } from 'node:module';
import { exact, ONE, ZERO } from '../core/arithmetic/numbers.js';
import { at, InputError, messageOf } from '../core/errors.js';
import { expectList, expectObject, readIndices } from '../core/expect.js';
import { range } from '../core/lists.js';
import { unknownName } from '../core/names.js';
import {
  generatorRow,
  type Kind,
  type Representation,
  type Row,
  represent,
} from '../core/polyhedra/representation.js';
import { AS_CDD_ROW } from './bare-matrix.js';
import type { Format, NamedOptions } from './format.js';
import { checkSize } from './point-rows.js';
import { plainSigns } from './text.js';

/** Numbers come back as the strings that spell them. */
export function parseExactJson(text: string, name: string): unknown {
  const { parse } = createRequire(import.meta.url)('lossless-json');
  const plain = plainSigns(text);
  try {
    return parse(plain, null, String);
  } catch (error) {
    const position = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? 0);
    const line = plain.slice(0, position).split(/\r\n|\r|\n/).length;
    const cause =
      error instanceof RangeError
        ? 'it is nested too deeply'
        : messageOf(error).replace(/ at position \d+/, '');
    throw new InputError(`${name}:${line}: not valid JSON: ${cause}`);
  }
}

const AXES = ['x', 'y', 'z', 'w'];

function coordinates(item: unknown): Row {
  if (Array.isArray(item)) return item.map(exact);
  const fields = expectObject(item, 'what is no list');
  const keys = Object.keys(fields).filter((key) => !/^(id|name|label)$/i.test(key));
  const ordered = AXES.slice(0, keys.length).map((axis) =>
    keys.find((key) => key.toLowerCase() === axis),
  );
  if (keys.length > AXES.length || ordered.includes(undefined))
    throw new InputError(
      'a point is a list, or an object with the keys x and y, and perhaps z and w',
    );
  return ordered.map((key) => exact(fields[key ?? '']));
}

const KEYS = [
  'points',
  'vertices',
  'rays',
  'lines',
  'inequalities',
  'equations',
  'kind',
  'rows',
  'linearity',
  'dimension',
];

export const json: Format = {
  extensions: ['json'],
  isMarked: (text) => /^\s*(?:\[\s*[[{\]]|\{)/.test(text),
  read: readJson,
};

function readJson(text: string, options: NamedOptions): Representation {
  const { name, answering, warn, rows } = options;
  const data = parseExactJson(text, name);
  return at(name, () => {
    if (rows && rows !== 'points' && Array.isArray(data))
      return assemble({ inequalities: data.map(coordinates).map(AS_CDD_ROW[rows]) }, undefined);
    const bare = answering?.kind === 'V' ? 'inequalities' : 'points';
    const fields = Array.isArray(data) ? { [bare]: data } : expectObject(data, 'the file');
    const strays = Object.keys(fields).filter((key) => !KEYS.includes(key));
    const lists = strays.filter((key) => Array.isArray(fields[key]));
    if (Object.keys(fields).length === strays.length)
      throw unknownName('key', strays[0] ?? '', KEYS);
    for (const key of lists) warn?.(`${name}: the list "${key}" is ignored`);
    const result = assemble(fields, answering?.dimension);
    checkSize(result.rows.length, result.dimension);
    const uneven = result.rows.find(({ length }) => length !== result.dimension + 1);
    if (uneven)
      throw new InputError(
        `a row is for dimension ${uneven.length - 1}, but the dimension is ${result.dimension}`,
      );
    return result;
  });
}

function assemble(fields: Record<string, unknown>, expected: number | undefined): Representation {
  const list = (key: string, first?: Row): Row[] =>
    expectList(key in fields ? fields[key] : [], `"${key}"`).map((item, i) =>
      at(`${key}[${i}]`, () => [...(first ?? []), ...coordinates(item)]),
    );
  const has = (...keys: string[]): boolean => keys.some((key) => key in fields);
  const forms = [
    has('points', 'vertices', 'rays', 'lines'),
    has('inequalities', 'equations'),
    has('rows'),
  ];
  if (forms.filter(Boolean).length !== 1 || (has('points') && has('vertices'))) {
    throw new InputError('give one of "points", "inequalities", or "kind" and "rows"');
  }
  if (!forms[2] && expectList(fields.linearity ?? [], '"linearity"').length > 0) {
    throw new InputError('"linearity" goes with "rows". Here, give "equations" or "lines"');
  }
  if (!forms[2] && fields.kind === (forms[0] ? 'H' : 'V')) {
    throw new InputError(`"kind" is "${fields.kind}", but the lists are those of the other kind`);
  }
  const build = (kind: Kind, rows: Row[], linear: Row[]): Representation => {
    const dimension = Number(
      fields.dimension ?? ([...rows, ...linear][0]?.length ?? (expected ?? Number.NaN) + 1) - 1,
    );
    if (!Number.isInteger(dimension))
      throw new InputError('with no rows to tell it from, give "dimension" as a whole number');
    return {
      ...represent(kind, dimension, [...rows, ...linear]),
      linearity: range(linear.length, rows.length),
    };
  };
  if (forms[0])
    return build(
      'V',
      [...list('points', [ONE]), ...list('vertices', [ONE]), ...list('rays', [ZERO])],
      list('lines', [ZERO]),
    );
  if (forms[1]) return build('H', list('inequalities'), list('equations'));
  if (fields.kind !== 'H' && fields.kind !== 'V') throw new InputError('"kind" must be "H" or "V"');
  const plain = build(fields.kind, list('rows'), []);
  const linear = new Set(readIndices(fields.linearity ?? [], plain.rows.length, '"linearity"'));
  const checked = (row: Row, i: number): Row =>
    row.length > 0 ? at(`rows[${i}]`, () => generatorRow(row, linear.has(i))) : row;
  return {
    ...plain,
    rows: plain.kind === 'V' ? plain.rows.map(checked) : plain.rows,
    linearity: [...linear].sort((a, b) => a - b),
  };
}
