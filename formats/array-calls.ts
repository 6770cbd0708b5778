// What the functions that make matrices do, in Python, R, Julia, C++ and JavaScript. Nothing is
// run: a function or an argument that is not known here is refused.
import { InputError, quote } from '../core/errors.js';
import {
  cut,
  fromColumns,
  type Item,
  isList,
  type List,
  leaves,
  rowsIn,
  transposed,
} from './array-lists.js';

const NUMBER_TYPE =
  /^(?:u?int\d*|(?:big)?float\d*|bigint|double|long|rational|real|any|object|decimal|qq|zz)$/;
/** These give back their one argument, or else the list of their arguments. */
const CONTAINER =
  /^(?:(?:as)?array|(?:float\d\d)array|(?:as)?matrix|mat|tensor|list|aslist|of|tuple|vec|s?vector(?:\d[dfi]?)?|[di]?vec\d[dfi]?|(?:make_)?(?:float|double|int)\d|point(?:_?\d?[dfi]?)|pt|coordinate|vertex)$/;
const ROWS = /^(?:rbind|vstack|vcat|row_stack)$/;
const COLUMNS = /^(?:cbind|hcat|column_stack|zip|frame|tibble)$/;
const OTHERS = /^(?:c|t|transpose|permutedims|structure|fraction|dataframe)$/;
const IDLE_ARGUMENT = /^(?:dtype|device|requires_grad|copy)$/;

/** The last word of a name, in lower case: `vector3` for `new THREE.Vector3`. */
function stem(name: string): string {
  return /(\w*)\W*$/.exec(name.replace(/[<{[].*/, ''))?.[1].toLowerCase() ?? '';
}

export function isKnownCall(name: string): boolean {
  return [NUMBER_TYPE, CONTAINER, ROWS, COLUMNS, OTHERS].some((names) => names.test(stem(name)));
}

export function called(name: string, given: List): Item {
  const [word, { line }] = [stem(name), given];
  if (!isKnownCall(name))
    throw new InputError(`${quote(name)} is not read, since no code is run. Paste the numbers`);
  const args = withoutTypes(given);
  const { items, names } = args;
  if (word === 'c') return names ? args : { line, items: leaves(args) };
  if (word === 'fraction') return leaves(args).join('/');
  if (ROWS.test(word)) return { line, items: spread(args).flatMap((item) => rowsIn(item, line)) };
  if (COLUMNS.test(word) || (word === 'dataframe' && (names?.[0] || hasNames(items[0]))))
    return columnsOf(hasNames(items[0]) && items.length === 1 ? items[0] : args);
  if (/^(?:t|transpose|permutedims)$/.test(word) && items.length === 1)
    return transposed(items[0], line);
  if (word === 'structure' && items.includes('data.frame') && hasNames(items[0]))
    return columnsOf(items[0]);
  if (/^(?:matrix|array|structure)$/.test(word) && items.length > 1 && isList(items[0]))
    return filled(args);
  if (word === 'dataframe' && names?.[1] === 'columns' && items.length === 2 && isList(items[0]))
    return { ...items[0], headings: leaves(items[1]) };
  return items.length === 1 && !names ? items[0] : args;
}

/** A method or an attribute that follows a value, such as `.T` or `.reshape(-1, 2)`. */
export function applied(method: string, value: List, args: Item[]): List {
  if (/^(?:astype|tolist|copy|float|double)$/.test(method)) return value;
  if (/^(?:T|transpose)$/.test(method) && args.length === 0)
    return value.items.some(isList) ? transposed(value, value.line) : value;
  const shape = args.flatMap(leaves).map(Number);
  const axes = shape.length > 2 ? shape.filter((length) => length !== 1) : shape;
  if (method !== 'reshape' || axes.length !== 2)
    throw new InputError(
      `${quote(`.${method}`)} is not read, since no code is run. Paste its result`,
    );
  const [rows, columns] = axes.map((length) => (length === -1 ? undefined : length));
  return shaped(leaves(value), rows, columns, true, value.line);
}

function hasNames(item: Item | undefined): item is List {
  return isList(item) && item.names !== undefined;
}

function withoutTypes(list: List): List {
  const isIdle = (item: Item, i: number): boolean =>
    IDLE_ARGUMENT.test(list.names?.[i] ?? '') ||
    (!isList(item) && /^[a-z]/i.test(item) && NUMBER_TYPE.test(stem(item)));
  if (!list.items.some(isIdle)) return list;
  const names = list.names?.filter((_, i) => !isIdle(list.items[i], i));
  const items = list.items.filter((item, i) => !isIdle(item, i));
  return { line: list.line, items, names: names?.some(Boolean) ? names : undefined };
}

/** NumPy takes its arrays in one list, where R takes them one by one. */
function spread({ items }: List): Item[] {
  const [first] = items;
  return items.length === 1 && isList(first) && first.items.every(isList) ? first.items : items;
}

function columnsOf(args: List): List {
  const items = spread(args);
  if (items.length === 0 || items.some((item) => !isList(item) || item.items.some(isList)))
    throw new InputError('each column must be a flat list of numbers');
  const table = fromColumns({ ...args, items });
  return args.names ? table : { ...table, headings: undefined };
}

/** R's `matrix`, `array` and what `dput` prints. They fill column by column. */
function filled({ line, items, names }: List): List {
  const unnamed = ['data', 'nrow', 'ncol', 'byrow'].filter((key) => !names?.includes(key));
  const given = new Map(
    items.map((item, i) => [names?.[i] ?? unnamed.shift() ?? '', leaves(item)]),
  );
  const stray = [...given.keys()].find(
    (key) => !/^(?:data|nrow|ncol|byrow|dim|\.Dim|dimnames)$/.test(key),
  );
  if (stray !== undefined) throw new InputError(`the argument ${quote(stray)} is not read`);
  const sizes = (key: string): number[] =>
    (given.get(key) ?? []).map((size) => Number(size.replace(/L$/, '')));
  const dim = [...sizes('dim'), ...sizes('.Dim'), ...sizes('nrow')];
  const [rows, columns = sizes('ncol')[0]] = dim;
  const byRow = String(given.get('byrow') ?? 'F');
  if (dim.length > 2 || !/^(?:T|F|TRUE|FALSE)$/.test(byRow))
    throw new InputError('a matrix takes two sizes, and TRUE or FALSE for "byrow"');
  const matrix = shaped(given.get('data') ?? [], rows, columns, byRow[0] === 'T', line);
  const labels = items[names?.indexOf('dimnames') ?? -1];
  const headings = isList(labels) ? labels.items[1] : undefined;
  return isList(headings) ? { ...matrix, headings: leaves(headings) } : matrix;
}

function shaped(
  numbers: string[],
  rows: number | undefined,
  columns: number | undefined,
  byRow: boolean,
  line: number,
): List {
  const height = rows ?? numbers.length / (columns ?? 1);
  const width = columns ?? numbers.length / height;
  const fits = height * width === numbers.length;
  if (byRow) return cut(numbers, fits ? width : 0, line);
  return transposed(cut(numbers, fits ? height : 0, line), line);
}
