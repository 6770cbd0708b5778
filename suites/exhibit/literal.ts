// A value as source text.
import { formatNumber, isFraction } from '../../core/arithmetic/numbers.js';
import type { Language } from '../../runners/adapters/runner.js';
import { CUT, isRecord, type Value } from './values.js';

export type Notation = Language | 'json';

const WIDTH = 88;

/** In ASCII on one line, so that it is the same string in JavaScript and in Python. */
export function stringLiteral(text: string, notation: Notation): string {
  const inner = JSON.stringify(text)
    .slice(1, -1)
    .replace(/[^ -~]/gu, (c) => {
      const code = c.codePointAt(0) as number;
      if (code > 0xffff && notation !== 'javascript' && notation !== 'json')
        return `\\U${code.toString(16).padStart(8, '0')}`;
      return c.replace(
        /[\s\S]/g,
        (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
    });
  return notation === 'javascript' && !inner.includes("'") ? `'${inner}'` : `"${inner}"`;
}

function numberLiteral(x: number, notation: Notation, areFloats: boolean): string {
  if (Object.is(x, -0)) return notation === 'javascript' ? '-0' : '-0.0';
  if (notation === 'json' && !Number.isFinite(x)) return `"${x}"`;
  if (notation === 'javascript' || notation === 'json') return String(x);
  const minus = x < 0 ? '-' : '';
  if (!Number.isFinite(x)) {
    if (notation === 'python') return `float("${minus}${Number.isNaN(x) ? 'nan' : 'inf'}")`;
    return Number.isNaN(x) ? 'NAN' : `${minus}INFINITY`;
  }
  // The shortest digits of a large double spell another integer.
  const needsPoint = (areFloats || !Number.isSafeInteger(x)) && /^-?\d+$/.test(String(x));
  return needsPoint ? `${x}.0` : String(x);
}

function scalarLiteral(value: Value, notation: Notation, areFloats: boolean): string {
  if (typeof value === 'number') return numberLiteral(value, notation, areFloats);
  if (typeof value === 'string') return value === CUT ? CUT : stringLiteral(value, notation);
  if (isFraction(value)) {
    const text = formatNumber(value);
    if (notation !== 'python') return stringLiteral(text, notation);
    return value.d === 1n ? text : `Fraction(${text.replace('/', ', ')})`;
  }
  if (notation !== 'python') return String(value);
  return value === null ? 'None' : value ? 'True' : 'False';
}

/** Items share a line as far as they fit. */
function filled(items: readonly string[]): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    const fits = last && last.length + item.length < WIDTH - 8 && !`${last}${item}`.includes('\n');
    if (fits) lines[lines.length - 1] = `${last}, ${item}`;
    else lines.push(item);
  }
  return lines;
}

/** With `areFloats`, whole numbers get a decimal point in the languages that tell the two apart. */
export function literal(value: Value, notation: Notation, areFloats = false): string {
  const inner = (part: Value): string => literal(part, notation, areFloats);
  const enclosed = (brackets: string, items: string[], lines: string[], gap = ''): string => {
    const line = `${brackets[0]}${gap}${items.join(', ')}${gap}${brackets[1]}`;
    if (line.length <= WIDTH - 8 && !line.includes('\n')) return line;
    const step = notation === 'python' ? '    ' : '  ';
    return `${brackets[0]}\n${lines.join(',\n').replace(/^/gm, step)}\n${brackets[1]}`;
  };
  if (Array.isArray(value)) {
    const items = value.map(inner);
    return enclosed(notation === 'cpp' ? '{}' : '[]', items, filled(items));
  }
  if (!isRecord(value)) return scalarLiteral(value, notation, areFloats);
  const fields = Object.entries(value).map(([key, part]) => {
    const isName = /^[a-z]\w*$/i.test(key);
    if (isName && notation === 'cpp') return `.${key} = ${inner(part)}`;
    return `${isName && notation === 'javascript' ? key : stringLiteral(key, notation)}: ${inner(part)}`;
  });
  return enclosed('{}', fields, fields, notation === 'javascript' && fields.length > 0 ? ' ' : '');
}
