// The literals of arrays in many languages at once: brackets of any kind, with commas or spaces
// between the items, perhaps within calls and after `name =`.
import { InputError, quote } from '../core/errors.js';
import { applied, called, isKnownCall } from './array-calls.js';
import { cut, type Item, isList, type List, leaves, transposed } from './array-lists.js';
import { checkRows } from './point-rows.js';
import { Scanner } from './scanner.js';
import { shortened } from './shortened.js';

/** All up to the value, as in `pts <-`, `const double p[4][3] =` and `std::vector<Point> p{`. */
export const DECLARATION =
  /[a-z_](?:[^=(){};\r\n]|; ?\d+\]){0,200}?(?:=(?!=)|<-)|(?!new )[a-z_][\w:<>, ]{0,200} \w+ ?(?=\{)/iy;
/** What stands before a bracket, as in `np.array(`, `Float64[`, `new double[][] {` and `vec![`. */
export const CALL =
  /(?:new +)?[a-z_][\w.:]{0,80}(?:<[^()\r\n]{0,80}>|\{[a-z][\w{}, ]{0,80}\}(?=[([]))?(?:\[\])*(?:!?(?=[([])| ?(?=\{))/iy;
export const GAP = /\s+|(?:#|%|\/\/).*|\/\*[\s\S]*?\*\//y;

const NUMBER = /[+-]?\.?\d[\w.]*(?:(?<=[edf])[+-]\d\w*)?(?:\/\/?-?\d[\w.]*)?/iy;
const SIZES = /(?<=[dD]im = )\d+:\d+/y;
const WORD = /[+-]?[a-z_][\w.:]*/iy;
const STRING = /"[^"\r\n]*"|'[^'\r\n]*'/y;
const KEY = /(?:[a-z_.][\w.]*|"\w+"|'\w+') *(?:=|:(?!:))/iy;
const ELLIPSIS = /\.\.\.|[\u2026\u22ee\u22ef\u22f1]/y;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** The values of a text, with the names of those that are assigned. */
export function parseArrays(text: string, name: string): List {
  const scanner = new Scanner(text, name);
  return scanner.placing(() => new Parser(scanner).statements());
}

class Parser {
  /** A variable leaves this map when it is used, as `x` and `y` do in `cbind(x, y)`. */
  private readonly variables = new Map<string, List>();

  constructor(private readonly scanner: Scanner) {}

  statements(): List {
    const { scanner, variables } = this;
    const loose: Item[] = [];
    this.gap();
    const { line } = scanner;
    while (scanner.next !== '') {
      const declaration = scanner.take(DECLARATION);
      this.gap();
      if (declaration) this.assign(declaration);
      else checkRows(loose.push(this.literal()));
      do this.gap();
      while (scanner.take(/[,;]/y));
    }
    const names = [...variables.keys()];
    return {
      line,
      items: [...variables.values(), ...loose],
      names: names.length ? names : undefined,
    };
  }

  private assign(declaration: string): void {
    const words = declaration.replace(/\[[^[\]]*\]|<-$|(?<!:):(?!:).*/g, '').match(/[\w.]+/g);
    const name = words?.at(-1) ?? '';
    const width = Number(/\]\s*\[(\d+)\]\s*=$/.exec(declaration)?.[1]);
    const isFlat = !this.scanner.sees(/.\s*[{/]/y);
    const value = this.scanner.sees(NUMBER) ? this.bareRows() : this.literal();
    // C lets a flat list fill a matrix, and pads short rows with zeros.
    const [first] = value.items;
    if (width && !isFlat && isList(first) && first.items.length !== width)
      throw new InputError(
        `the rows are declared with ${width} numbers, but have ${first.items.length}`,
      );
    if (this.variables.has(name)) throw new InputError(`${quote(name)} is assigned twice`);
    this.variables.set(name, width && isFlat ? cut(leaves(value), width, value.line) : value);
    checkRows(this.variables.size);
  }

  private literal(): List {
    const value = this.value(true);
    if (isList(value)) return value;
    throw new InputError(`expected an array, found ${quote(value)}`);
  }

  /** What MATLAB shows under `A =`. */
  private bareRows(): List {
    const { scanner } = this;
    const rows: List[] = [];
    do {
      const { line } = scanner;
      if (rows.at(-1)?.line !== line) checkRows(rows.push({ line, items: [] }));
      rows[rows.length - 1].items.push(this.value(false));
    } while (this.gap() && scanner.sees(NUMBER));
    return { line: rows[0].line, items: rows };
  }

  /** Moves past white space and comments, and tells whether there were any. */
  private gap(): boolean {
    const start = this.scanner.position;
    while (this.scanner.take(GAP));
    return this.scanner.position > start;
  }

  private value(isOutermost: boolean): Item {
    const { scanner } = this;
    // R prints the sizes 4 and 3 as the range 4:3.
    const sizes = scanner.take(SIZES)?.split(':');
    if (sizes && Math.abs(Number(sizes[0]) - Number(sizes[1])) === 1)
      return { line: scanner.line, items: sizes };
    if (sizes) throw new InputError('a range is not read. Paste its numbers');
    const number = scanner.take(NUMBER);
    if (number?.includes('...') || scanner.sees(ELLIPSIS)) throw shortened();
    if (number) return number;
    const call = scanner.take(CALL)?.trim();
    if (!call && !(scanner.next in CLOSERS)) return this.word();
    const opener = scanner.next;
    if (call && opener === '[' && !isKnownCall(call))
      throw new InputError(`${quote(`${call}[`)} is not read, since no code is run`);
    const isCall = call !== undefined && opener === '(';
    const list = scanner.nested(() => this.list(isOutermost && opener !== '('));
    return this.withMethods(isCall ? called(call, list) : list);
  }

  private word(): Item {
    const { scanner, variables } = this;
    const word = scanner.take(WORD) ?? scanner.take(STRING)?.slice(1, -1);
    if (word === undefined) throw scanner.unexpected('a number or a list');
    const variable = variables.get(word);
    variables.delete(word);
    return variable ?? word;
  }

  private withMethods(value: Item): Item {
    const { scanner } = this;
    if (!isList(value)) return value;
    if (scanner.take(/\.?'/y))
      return scanner.nested(() => this.withMethods(transposed(value, value.line)));
    const method = scanner.take(/\.[a-z]\w*/iy)?.slice(1);
    if (!method) return value;
    return scanner.nested(() => {
      const args = scanner.next === '(' ? this.list(false) : undefined;
      if (args?.names && method === 'reshape')
        throw new InputError('"reshape" is read with sizes only');
      return this.withMethods(applied(method, value, args?.items ?? []));
    });
  }

  /** Semicolons end rows. So do line breaks between numbers in an outermost list, as in MATLAB. */
  private list(isOutermost: boolean): List {
    const { scanner } = this;
    const { line, next: opener } = scanner;
    scanner.position++;
    const rows: List[] = [];
    const spacing = new Set<string>();
    let [row, lastLine, hasLists]: [List | undefined, number, boolean] = [undefined, line, false];
    let hasSemicolon = false;
    for (;;) {
      let mark = this.gap() ? ' ' : '';
      if (row) mark = scanner.take(/[,;]/y) ?? mark;
      if (mark === ';') [row, hasSemicolon] = [undefined, true];
      this.gap();
      // At the end of a line of numbers, MATLAB's dots continue it.
      if (
        isOutermost &&
        !hasLists &&
        scanner.line === lastLine &&
        scanner.take(/\.\.\. *(?=[\r\n])/y)
      ) {
        this.gap();
        lastLine = scanner.line;
      }
      if (scanner.next === CLOSERS[opener]) break;
      if (scanner.next === '')
        throw new InputError(`the "${opener}" of line ${line} is not closed`);
      if (row && mark === '' && !scanner.sees(ELLIPSIS))
        throw scanner.unexpected(`a comma or "${CLOSERS[opener]}"`);
      if (row && scanner.line === lastLine) spacing.add(mark);
      const [start, key] = [scanner.line, scanner.take(KEY)];
      if (key) this.gap();
      const item = this.value(false);
      hasLists ||= isList(item) || key !== undefined;
      if (!row || (isOutermost && !hasLists && start > lastLine)) {
        row = { line: start, items: [] };
        checkRows(rows.push(row));
      }
      if (key) {
        row.names ??= [];
        row.names[row.items.length] = key.replace(/^\.(?!Dim)|["' :=]/g, '');
      }
      row.items.push(item);
      if (hasLists) checkRows(row.items.length);
      lastLine = scanner.line;
    }
    scanner.position++;
    expectPlainSpacing(spacing, opener, hasLists);
    if (rows.length < 2 && !hasSemicolon)
      return rows[0] ? { ...rows[0], line } : { line, items: [] };
    return { line, items: rows };
  }
}

/** Where spaces and commas both occur, the spaces may be arithmetic, or Julia's columns. */
function expectPlainSpacing(spacing: Set<string>, opener: string, hasLists: boolean): void {
  if (!spacing.has(' ')) return;
  if (opener === '{')
    throw new InputError('braces need commas between their items. Is this an incidence list?');
  if (spacing.has(',')) throw new InputError('this list has commas between some items only');
  if (hasLists)
    throw new InputError('lists side by side can be rows or columns. Put commas between rows');
}
