// Lines of whole numbers, which stand for points or cells by their indices. Qhull prints such lists
// under a count, with the options i, Fv and Fx.
import { plainLines } from './text.js';

export interface IndexLists {
  lists: string[][];
  /** Set where the first line is taken for the number of the others. */
  count?: string;
}

/** Undefined if there is anything but whole numbers and comments, or one bracketed list of them. */
export function readIndexLists(text: string): IndexLists | undefined {
  const printed = /^\s*(?:array\()?\[([\d\s,]+)\](?:,\s*dtype=u?int\d+)?\)?\s*$/
    .exec(text)?.[1]
    .match(/\d+/g);
  if (printed) return { lists: [printed] };
  const lists: string[][] = [];
  for (const line of plainLines(text)) {
    const words = line
      .split('#', 1)[0]
      .split(/[\s,;]+/)
      .filter(Boolean);
    if (!words.every((word) => /^\d+$/.test(word))) return undefined;
    if (words.length > 0) lists.push(words);
  }
  const [first = [], ...rest] = lists;
  if (first.length === 1 && rest.length > 0 && Number(first[0]) === rest.length)
    return { lists: rest, count: first[0] };
  return lists.length > 0 ? { lists } : undefined;
}

/** The lists without their first numbers, if each starts with the count of the others, as Fv has it. */
export function withoutLengths(lists: readonly string[][]): string[][] | undefined {
  return lists.every((list) => list.length > 1 && Number(list[0]) === list.length - 1)
    ? lists.map((list) => list.slice(1))
    : undefined;
}

/**
 * Two or more lists of short whole numbers in JSON, bare or as the one field `key`. These need no
 * exact parser, and as numbers a million of them take a fraction of the memory of strings.
 */
export function jsonCells(text: string, key: string): unknown[] | undefined {
  const match = /^\s*(?:\{\s*"(\w+)"\s*:\s*)?\[\s*\[[\d\s,[\]]*(?:\}\s*)?$/.exec(text);
  if (!match || (match[1] ?? key) !== key || /\d{10}/.test(text)) return undefined;
  try {
    const data = JSON.parse(text);
    const cells: unknown[] = match[1] ? data[key] : data;
    return cells.length > 1 ? cells : undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
