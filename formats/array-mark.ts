// Telling pasted code from JSON, and from a table that has brackets in its title or around its rows.
import { isKnownCall } from './array-calls.js';
import { CALL, DECLARATION, GAP } from './array-syntax.js';
import { Scanner } from './scanner.js';
import { headOf, plainSigns } from './text.js';

const PROMPT =
  /^ {0,8}(?:>{1,3} |julia> |(?:In |Out)\[\d+\]: ?|\.\.\.: )(?:(?:print\()?[\w.]+\)? *$)?/gm;
const PREAMBLE = /^(?:```\w*|(?:import|using) .*|from \S+ import .*|library\(.*)$/gm;
/** Julia prints this line above a list of points, which have a line each. */
const JULIA_TITLE = /^\d+-element (?:Vector|Array)\{.*:$/gm;

/** Without what a console or a web page puts around the code. Lines keep their numbers. */
export function codeOf(text: string): string {
  const continued = /^>>> /m.test(text) ? /^\.\.\. /gm : /^> /m.test(text) ? /^\+ /gm : /^$/;
  return text
    .replace(continued, '')
    .replace(PROMPT, '')
    .replace(PREAMBLE, '')
    .replace(JULIA_TITLE, '');
}

/** What no JSON has, short of its strings. */
const NOT_JSON =
  /[\d.]\s+[-+.\d]|\d\.(?!\d)|(?<![\d"])\.\d|,\s*[\]}]|[\]}]\s*[[{]|[(;#%'`\u2026]|\.\.\.|\d[fLn]|\/[/*]|\{\s*[-+.\d{a-z]/;

function hasVectorB(text: string): boolean {
  return /^[ \t]*b[ \t]*=/m.test(plainSigns(text));
}

export function looksLikeCode(text: string): boolean {
  const head = headOf(text);
  const scanner = new Scanner(codeOf(head), '');
  while (scanner.take(GAP));
  if (scanner.sees(/\[\s*[[{\]]|\{/y)) {
    const isJsonLike = /^[[{]/.test(head);
    return !isJsonLike || (!/"\s*:/.test(head) && NOT_JSON.test(plainSigns(text)));
  }
  const declaration = scanner.take(DECLARATION);
  while (scanner.take(GAP));
  if (declaration && scanner.sees(/[-+.\d]/y))
    return /^A\s*=$/.test(declaration) && hasVectorB(text);
  const call = scanner.take(CALL);
  if (call && !declaration && !isKnownCall(call)) return false;
  if (scanner.sees(/[([{]\s*[([{]/y)) return true;
  // A long text may be here in part only.
  if (scanner.sees(/[([{][^)\]}]{2000}/y) && (call || scanner.next !== '(')) return true;
  // A title may have brackets too, but the table under it does not end with one.
  const tail = plainSigns(text.trimEnd().slice(-4096)).replace(/(?:#|%|(?<!\d)\/\/|```).*/g, '');
  if (!/[)\]}][^\r\n]*$/.test(tail.trimEnd())) return false;
  // One tuple a line is a table, which may have a title, headings and decimal commas.
  if (scanner.sees(/\[[^[\]\r\n;]*;[^[\]\r\n]*\][,;]?\s*$/y)) return true;
  const isTuples = /^[ \t]*[([][^()[\]\r\n]*[)\]],?$(?![\s\S])/m.test(tail.trimEnd());
  if (isTuples && (declaration || call || scanner.sees(/.[^()[\]\r\n]*[)\]],?(?![^\r\n]*[([])/y)))
    return hasVectorB(text);
  if (declaration || call) return scanner.sees(/[([{][^)\]}]*\d|[([{]\s*[\w.]+\(/y);
  if (scanner.sees(/[([][^()[\]\r\n]*[)\]],?[ \t]*(?:$|#|\/\/)/my)) return false;
  return scanner.sees(/[([](?!\d+,?\] +[-.\d]|,1\])/y);
}
