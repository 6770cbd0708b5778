// Tables as pandas, R and their kin print them: each row starts with its number or name, and that
// column has no heading.
import { InputError } from '../core/errors.js';
import { range } from '../core/lists.js';
import type { Cells } from './point-rows.js';
import { isComment, isNumeric } from './table-cells.js';

/** Rows under their headings. That of the row names is empty. */
export interface Frame {
  headings: string[];
  body: Cells[];
}

const R_ROW = /^\s*\[\d+,\]\s/;
const R_COLUMNS = /^\s*(?:\[,\d+\]\s*)+$/;
/** The types under a tibble's headings, the size under a frame, and a prompt. */
const ASIDE = /^(?:<\w+>(?:\s+<\w+>)*|\[\d+ rows x \d+ columns\]|>+)?$/;

function wordsOf(line: string): string[] {
  return line.trim().split(/\s+/);
}

function endsOf(line: string): number[] {
  return Array.from(line.matchAll(/\S+/g), ({ index, 0: word }) => index + word.length);
}

/** The headings, if `line` has one at the right edge of each cell of `row` but the first. */
function alignedHeadings(line: string, row: string, isBlock: boolean): string[] | undefined {
  const [cells, ends] = [wordsOf(row), endsOf(row)];
  const isFirst = /^[01]:?$/.test(cells[0]);
  if (/[\t,;|]/.test(row) || /\d\.\d/.test(cells[0]) || cells.length < (isFirst || isBlock ? 2 : 3))
    return undefined;
  // A paste often loses the spaces before its first word.
  const isTrimmed = isFirst && /^\S/.test(line) && line.includes('  ');
  const padded = isTrimmed ? line.padStart(row.length) : line;
  const edges = new Set(endsOf(padded));
  const fits = padded.length === row.length && ends.slice(1).every((end) => edges.has(end));
  if (!fits || padded.search(/\S/) <= ends[0]) return undefined;
  const headings = ends.slice(1).map((end, j) => padded.slice(ends[j], end).trim());
  // Any other numbers are a row that lacks a cell.
  const first = isBlock ? Number(headings[0]) : 0;
  const areNumbered = String(headings) === String(range(headings.length, first));
  return areNumbered || !headings.some(isNumeric) ? headings : undefined;
}

/** `isLater` says that a block of columns of the same table stands above. */
function headingsOver(line: string, row: string, isLater: boolean): string[] | undefined {
  if (R_ROW.test(line) || line.length > 2 ** 16 || row.length > 2 ** 16) return undefined;
  if (R_COLUMNS.test(line)) return wordsOf(line);
  // pandas ends the headings with a backslash where more columns follow below.
  const plain = line.replace(/\\$/, '').trimEnd();
  const isBlock = isLater || line.endsWith('\\');
  if (!R_ROW.test(row))
    return alignedHeadings(plain, row.trimEnd().replace(/\\$/, '').trimEnd(), isBlock);
  return wordsOf(plain).length === wordsOf(row).length - 1 ? wordsOf(plain) : undefined;
}

/** Undefined unless one of the first lines has such headings. */
export function printedFrame(all: readonly string[], name: string): Frame | undefined {
  const isUsed = (i: number): boolean => !ASIDE.test(all[i].trim()) && !isComment(all[i]);
  const after = (i: number): number => {
    let next = i + 1;
    while (next < all.length && !isUsed(next)) next++;
    return next;
  };
  /** The headings on line `i`, and where their rows start. pandas puts the index's name between. */
  const blockAt = (
    i: number,
    isLater = false,
  ): { headings: string[]; start: number } | undefined => {
    const start = /^[a-z_]\S*\s*$/i.test(all[after(i)] ?? '') ? after(after(i)) : after(i);
    const headings = start < all.length && headingsOver(all[i].trimEnd(), all[start], isLater);
    return headings ? { headings, start } : undefined;
  };
  let top = after(-1);
  while (top < all.length && !blockAt(top) && !wordsOf(all[top].slice(0, 999)).some(isNumeric))
    top = after(top);
  if (top >= all.length) return undefined;
  const isHeadless = R_ROW.test(all[top]);
  if (!isHeadless && !blockAt(top)) return undefined;
  const blocks: Frame[] = [];
  if (isHeadless)
    blocks.push({
      headings: wordsOf(all[top])
        .slice(1)
        .map(() => '[,]'),
      body: [],
    });
  for (let i = top; i < all.length; i = after(i)) {
    const block =
      blocks.length === 0 || /^\s/.test(all[i]) ? blockAt(i, blocks.length > 0) : undefined;
    if (block) {
      blocks.push({ headings: block.headings, body: [] });
      i = block.start;
    }
    blocks[blocks.length - 1].body.push({
      line: i + 1,
      cells: wordsOf(all[i].replace(/\\\s*$/, '')),
    });
  }
  return joined(blocks, name);
}

/** A wide table is printed in blocks of columns, one below the other. */
function joined([first, ...others]: Frame[], name: string): Frame {
  const headings = ['', ...first.headings];
  for (const { headings: more, body } of others) {
    const odd = body.find(({ cells }, i) => cells[0] !== first.body[i]?.cells[0]);
    const isRepeat = more[0] === first.headings[0];
    if (odd || isRepeat || body.length !== first.body.length) {
      throw new InputError(
        `${name}:${(odd ?? body[0]).line}: the rows under these headings do not continue those above`,
      );
    }
    for (const [i, { cells }] of body.entries())
      for (const cell of cells.slice(1)) first.body[i].cells.push(cell);
    headings.push(...more);
  }
  return { headings, body: first.body };
}
