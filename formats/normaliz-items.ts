// The items of a Normaliz input file: with `amb_space` first, or in the older form of Normaliz 2.

import { ONE, ZERO } from '../core/arithmetic/numbers.js';
import { InputError, quote } from '../core/errors.js';
import { range } from '../core/lists.js';
import { unknownName } from '../core/names.js';
import type { StoredRow } from '../core/polyhedra/stored-rows.js';
import { parseRelation, type Relation, relationOf } from './linear-relation.js';
import { type InputType, MET_GOAL, PARAMETER, REFUSED, TYPES } from './normaliz-types.js';
import { known, unitWords, Words } from './normaliz-words.js';
import { checkSize } from './point-rows.js';
import { fractionsOf, rowOf } from './row-list.js';

export interface Item {
  name: string;
  line: number;
  type: InputType;
  /** As cdd has them, where the type has a kind. */
  rows: StoredRow[];
}

export class NormalizItems {
  readonly items: Item[] = [];
  /** `amb_space`. */
  size: number | undefined;
  private readonly words: Words;
  private rowCount = 0;

  constructor(
    text: string,
    name: string,
    private readonly warn: (line: number, message: string) => void,
  ) {
    this.words = new Words(text);
    try {
      if (this.words.skip('amb_space')) this.readItems();
      else
        do this.readOlderItem();
        while (this.words.peek() !== '');
      known(this.size);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${name}:${this.words.line}: ${error.message}`);
    }
  }

  private readItems(): void {
    const { words } = this;
    if (!words.skip('auto')) this.setSize(words.whole('a dimension or "auto"'));
    while (words.peek() !== '') this.readItem(words.take('an item'));
  }

  /** The two sizes, the matrix, and then its type. */
  private readOlderItem(): void {
    const { words } = this;
    const count = words.count(this.items.length > 0 ? 'the number of rows' : '"amb_space"');
    const width = words.whole('the number of columns');
    checkSize(count, width > 2 ? width - 2 : width);
    const rows = [...words.rows(count, width)];
    const name = words.take('the type of the matrix').toLowerCase();
    if (/^\d/.test(name)) {
      throw new InputError(
        `expected a type such as "polytope" after ${count} rows of ${width} numbers, found ${quote(name)}`,
      );
    }
    this.add(name, rows);
  }

  private readItem(word: string): void {
    const { words, size } = this;
    const name = word.toLowerCase();
    // `Equations` and `Grading` are also goals.
    const isGoal = word !== name && !/^(?:[-+.\d[]|transpose$|sparse$|unit_)/.test(words.peek());
    const type = isGoal ? undefined : TYPES.get(name);
    const width = size === undefined ? undefined : size + (type?.extra ?? 0);
    if (type) this.add(name, words.vectors(width, type.isVector));
    else if (name === 'constraints' || name === 'hom_constraints') this.readConstraints(name);
    else if (name === 'nonnegative') this.add('signs', [new Array(known(size)).fill('1')]);
    else if (name === 'total_degree') this.warn(words.line, '"total_degree" is ignored');
    else if (name.startsWith('polynomial')) {
      const count = name === 'polynomial' ? 1 : words.count('the number of polynomials');
      this.warn(
        words.line,
        `${quote(name)} is ignored: it concerns only lattice points or integrals`,
      );
      for (let i = 0; i < count; i++) words.untilSemicolon();
    } else if (PARAMETER.test(name)) {
      this.warn(words.line, `${quote(name)} is ignored`);
      words.take('a number');
    } else if (name === 'convert_equations') this.add('inequalities', []);
    else if (/^[-+.\d]/.test(word))
      throw new InputError(`${quote(word)} follows more rows or numbers than were declared`);
    else if (!MET_GOAL.test(word)) {
      if (!isGoal || !/^[A-Z][a-zA-Z\d]+$/.test(word)) typeNamed(name);
      const task = /^(?:euclidean)?volume$/.test(name) ? '; see "solve --task volume"' : '';
      this.warn(words.line, `the goal ${quote(word)} is ignored${task}`);
    }
  }

  private setSize(size: number): void {
    checkSize(0, size > 1 ? size - 1 : size);
    this.size = size;
  }

  private add(name: string, vectors: Iterable<string[]>): void {
    const type = typeNamed(name);
    const item = this.open(name, type);
    if (type.warning) this.warn(item.line, `${quote(name)} ${type.warning}`);
    for (const vector of vectors) {
      if (this.size === undefined) this.setSize(vector.length - type.extra);
      const width = known(this.size) + type.extra;
      if (vector.length !== width)
        throw new InputError(`a row of "${name}" has ${width} numbers here, not ${vector.length}`);
      if (name.endsWith('signs')) this.words.expectRoom(width, width);
      for (const words of name.endsWith('signs') ? signRows(vector) : [vector])
        this.push(item, cddRow(words, name, type));
    }
  }

  private open(name: string, type: InputType): Item {
    const item = { name, type, line: this.words.line, rows: [] };
    this.items.push(item);
    return item;
  }

  private push(item: Item, row: StoredRow): void {
    checkSize(item.type.kind ? ++this.rowCount : 0, 1);
    item.rows.push(row);
  }

  /** In `hom_constraints` the right side is the factor of the last coordinate. */
  private readConstraints(name: string): void {
    const { words } = this;
    const count = words.count('the number of constraints');
    const isSymbolic = words.skip('symbolic');
    const isHomogeneous = name === 'hom_constraints';
    const dimension = known(this.size) - Number(isHomogeneous);
    if (isSymbolic) words.expectRoom(count, dimension + 1);
    for (let i = 0; i < count; i++) {
      const relation = isSymbolic ? this.symbolic(dimension) : this.tabular(dimension);
      if (!relation) {
        this.warn(words.line, 'a congruence is ignored: it concerns only lattice points');
        continue;
      }
      let [constant, ...factors] = relation.row;
      if (relation.type === 'strict') {
        if (isHomogeneous) throw new InputError('"hom_constraints" has no strict inequalities');
        this.warn(words.line, 'as in Normaliz, a strict inequality must hold with 1 to spare');
        constant = constant.sub(ONE);
      }
      const type = typeNamed(relation.type === 'equation' ? 'equations' : 'inequalities');
      const last = this.items.at(-1);
      const item = last?.name === name && last.type === type ? last : this.open(name, type);
      const row = isHomogeneous ? [ZERO, ...factors, constant] : [constant, ...factors];
      this.push(item, row);
    }
  }

  private symbolic(dimension: number): Relation | undefined {
    const text = this.words.untilSemicolon();
    return text.includes('~') ? undefined : parseRelation(text, dimension);
  }

  private tabular(dimension: number): Relation | undefined {
    const { words } = this;
    const left = words.plain(dimension);
    const [sign, right] = [words.take('a relation'), words.take('the right side')];
    if (sign === '~') {
      for (let modulus = right; !modulus.endsWith(')'); ) modulus = words.take('the modulus');
      return undefined;
    }
    const [constant, ...factors] = fractionsOf(rowOf([right, ...left]));
    return relationOf([constant.neg(), ...factors], sign);
  }
}

function typeNamed(name: string): InputType {
  const type = TYPES.get(name);
  if (type) return type;
  if (REFUSED.test(name)) throw new InputError(`the input type ${quote(name)} is not supported`);
  throw unknownName('input type', name, [...TYPES.keys(), 'constraints', 'nonnegative']);
}

function signRows(signs: readonly string[]): string[][] {
  const other = signs.find((sign) => !/^[+-]?[01]$/.test(sign));
  if (other) throw new InputError(`a sign is 1, 0 or -1, not ${quote(other)}`);
  return range(signs.length)
    .filter((axis) => Number(signs[axis]) !== 0)
    .map((axis) => unitWords(signs.length, axis).with(axis, signs[axis]));
}

function cddRow(words: readonly string[], name: string, { first }: InputType): StoredRow {
  if (!first) return rowOf(words);
  const row = rowOf(
    first === 'last' ? [...words.slice(-1), ...words.slice(0, -1)] : [first, ...words],
  );
  if (name === 'vertices' && row[0] !== 1 && fractionsOf(row)[0].lte(ZERO))
    throw new InputError('a row of "vertices" ends with a positive denominator');
  return row;
}
