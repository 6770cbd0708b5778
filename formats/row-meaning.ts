// Whether the rows of a bare matrix are points or inequalities: what the file shows, and what is said.
import { InputError, quote } from '../core/errors.js';
import type { NamedOptions, RowMeaning } from './format.js';

/** What a file shows of its rows. With no `meaning`, they are inequalities of an unknown form. */
export interface Hint {
  meaning?: RowMeaning;
  /** The sign in the file, for messages. */
  by: string;
  /** Whether the sign leaves no doubt. If it does, the reading is announced. */
  isSure?: boolean;
}

const FORMS = { cdd: 'b + a.x >= 0', ab: 'a.x <= b', qhull: 'a.x + b <= 0' };
const CHOICES = `cdd (${FORMS.cdd}), ab (${FORMS.ab}) or qhull (${FORMS.qhull})`;

/** The option decides, and then the hint. A `notice` is due wherever the reading is a guess. */
export function meaningOf(
  width: number,
  hint: Hint | undefined,
  place: string,
  { name, rows, answering }: NamedOptions,
): { meaning: RowMeaning; notice?: string } {
  const flag = answering ? '--answer-rows' : '--rows';
  if (rows) return { meaning: rows };
  if (hint?.meaning) {
    const { meaning, by, isSure } = hint;
    if (isSure || meaning === 'points') return { meaning };
    const reading = `inequalities ${FORMS[meaning]} in dimension ${width - 1}`;
    return {
      meaning,
      notice: `${name}: going by ${by}, the rows are read as ${reading}. ${flag} can say otherwise`,
    };
  }
  if (hint) {
    throw new InputError(
      `${place}: going by ${hint.by}, these rows are inequalities. Say how with ${flag} ${CHOICES}, or give ${flag} points`,
    );
  }
  if (answering?.kind === 'V') {
    throw new InputError(
      `${place}: the answer to points is inequalities. Say how these rows are meant with ${flag} ${CHOICES}`,
    );
  }
  const notice = `${name}: the rows are read as points in dimension ${width}. If they are inequalities, give --rows cdd, ab or qhull`;
  return { meaning: 'points', notice: answering ? undefined : notice };
}

/** A heading in lower case and without its unit: `x` for `X (mm)`. */
export function bareHeading(heading: string): string {
  return heading.split(/[([]/, 1)[0].trim().toLowerCase();
}

export function namesAxes(cells: readonly string[]): boolean {
  const names = cells.map(bareHeading);
  return ['x', 'y'].every((axis) => names.includes(axis));
}

/** Whether the names are a stem with the numbers from 0 or 1, such as `a1, a2, a3`. */
function areNumbered(names: readonly string[], stem: RegExp): boolean {
  const numbers = names.map((name) => Number(/^(.*?)_?(\d+)$/.exec(name.slice(0, 20))?.[2]));
  return (
    numbers[0] <= 1 &&
    names.every((name, i) => numbers[i] === numbers[0] + i && stem.test(name.split(/_?\d/, 1)[0]))
  );
}

const COEFFICIENT = /^-?(?:a|n|normal|coeff?)_?(?:\d+|[xyz])$/;
const CONSTANT = /^(?:b|d|rhs|offset|const(?:ant)?|bound)$/;

export function headingHint(headings: readonly string[]): Hint | undefined {
  const names = headings.map((heading) => bareHeading(heading.replace(/\[(\d+)\]$/, '$1')));
  const by = `the headings ${quote(headings.join(','))}`;
  const [first, last] = [names[0], names[names.length - 1]];
  if (areNumbered(names, /^x$/)) return { meaning: 'points', by };
  if (first === 'b' && areNumbered(names.slice(1), /^a$/))
    return { meaning: 'cdd', by, isSure: true };
  if (/^(?:b|rhs)$/.test(last) && areNumbered(names.slice(0, -1), /^a$/))
    return { meaning: 'ab', by };
  const others = names.filter((name) => !CONSTANT.test(name));
  const isSystem =
    others.length === names.length - 1 &&
    others.length > 0 &&
    (others.every((name) => COEFFICIENT.test(name)) ||
      (names.includes('b') && areNumbered(others, /^x$/)));
  if (isSystem || names.includes('rhs')) return { by };
  return namesAxes(headings) ? { meaning: 'points', by } : undefined;
}

const FORMULAS: [RowMeaning, RegExp][] = [
  ['ab', /\bax<=b\b/],
  ['qhull', /\b(?:ax\+b|b\+ax)<=0(?![\d.])/],
  ['cdd', /\b(?:ax\+b|b\+ax)>=0(?![\d.])/],
];

/** What a title, a comment or the name of a variable says. */
export function keywordHint(words: string): Hint | undefined {
  // "The vertices of A x <= b" are points.
  if (/point|vert(?:ex|ices)|corner|coordinates/i.test(words)) return undefined;
  const tight = words
    .toLowerCase()
    .replaceAll('\u2264', '<=')
    .replaceAll('\u2265', '>=')
    .replace(/\ba\s?[.*@\u00b7]?\s?x\b/g, 'ax')
    .replace(/ ?(\+|[<>]=) ?/g, '$1');
  const meaning = FORMULAS.find(([, formula]) => formula.test(tight))?.[0];
  if (meaning) return { meaning, by: 'the formula above them' };
  const keyword =
    /inequalit[a-z]*|half[ _-]?(?:space|plane)s?|\bax[<>]=b\b|\bequations\b|\bineqs?\b/.exec(tight);
  return keyword ? { by: `the word ${quote(keyword[0])}` } : undefined;
}
