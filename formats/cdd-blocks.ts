// Finds the matrices of a cdd/lrs file, among free text and whatever lrs prints as it works.

import { at, InputError, quote } from '../core/errors.js';
import { isRemark, MatrixReader, withoutComment } from './cdd-matrix.js';
import { type Option, optionsIn } from './cdd-options.js';
import { readStatement, type Statements, withTrailing } from './cdd-statements.js';
import type { ReadOptions } from './format.js';
import { eachLine } from './text.js';

export const BEGIN = /^([HV]-representation\s+)?begin(?:$|\s+(?=[\d*#%]))/i;
const END = /(?:^|\s)end(?:\s|$)/i;
const INFEASIBLE = /^\*?\s*no feasible solution\b/i;
/** lrs 7.2 prints this without a star, and without ending the line before. */
const BANNER = /^\*lrs:|\*?lrs:(?=lrslib|overflow)/;

/** A matrix with the statements before and after it. */
export interface Block {
  /** The line of its `begin`. */
  line: number;
  statements: Statements;
  matrix: MatrixReader;
  ended: boolean;
}

export class CddScan {
  /** Of several matrices the last counts. */
  last: Block | undefined;
  /** Matrices that lrs broke off for longer arithmetic, and may have gone on from. */
  earlier: Block[] = [];
  readonly options: Option[] = [];
  saysInfeasible = false;
  lastLine = 0;
  /** Statements after `end` belong to that matrix unless a further one follows. */
  private next: Statements = {};
  private lrs: { goesOn: boolean } | undefined;
  private restarted = false;
  private traced = false;
  /** Text among the rows, which is in order only if lrs begins a new matrix after it. */
  private stray: string | undefined;

  constructor(
    text: string,
    private readonly name: string,
    private readonly warn: ReadOptions['warn'],
  ) {
    for (const { line, text: raw } of eachLine(text)) {
      this.lastLine = line;
      if (!this.open?.readPlain(raw, line)) at(`${name}:${line}`, () => this.read(raw, line));
    }
    if (this.last) this.last.statements = withTrailing(this.last.statements, this.next, name);
  }

  private get open(): MatrixReader | undefined {
    return this.last?.ended ? undefined : this.last?.matrix;
  }

  private read(whole: string, line: number): void {
    const raw = this.beforeBanner(whole);
    this.traced ||= raw.startsWith('*debug from B#');
    this.saysInfeasible ||= INFEASIBLE.test(raw);
    const begin = BEGIN.exec(raw);
    if (begin) {
      if (begin[1]) readStatement(this.next, begin[1].trim(), line);
      this.begin(line);
      this.readRows(raw.slice(begin[0].length), line);
    } else if (this.open) this.readRows(raw, line);
    else this.readFreeText(withoutComment(raw), line);
  }

  private beforeBanner(raw: string): string {
    const banner = BANNER.exec(raw);
    if (!banner) return raw;
    const [, major, minor] = /lrslib[ _]v\.?(\d+)\.(\d+)/.exec(raw) ?? [];
    const goesOn = Number(major) > 7 || (Number(major) === 7 && Number(minor) >= 2);
    this.lrs = { goesOn: goesOn || Boolean(this.lrs?.goesOn) };
    this.restarted ||= this.open !== undefined;
    return raw.slice(0, banner.index).trimEnd();
  }

  /** The banner of a restart can come out before the rows that it should follow. */
  private get mayRestart(): boolean {
    return this.restarted || (this.lrs !== undefined && this.open?.declared === undefined);
  }

  private begin(line: number): void {
    const { last } = this;
    if (last?.ended) {
      this.warn?.(`${this.name}:${line}: this matrix replaces the one before it`);
      this.earlier = [];
    } else if (last && !this.mayRestart) throw new InputError('"begin" again before "end"');
    else if (last && this.lrs?.goesOn) this.earlier.push(last);
    this.last = { line, statements: this.next, matrix: new MatrixReader(), ended: false };
    [this.next, this.restarted, this.stray] = [{}, false, undefined];
  }

  private readRows(raw: string, line: number): void {
    const block = this.last as Block;
    const text = raw.startsWith('*****') ? raw : withoutComment(raw);
    // With its `debug` option, lrs prints a trace between the rows.
    const isTrace = this.traced && !/^(?:\*|end\b)/.test(raw) && /[^\d\s/-]/.test(raw);
    const end =
      /^[a-z]/i.test(text) && !/^(?:end|integer|rational|real)\b/i.test(text)
        ? null
        : END.exec(text);
    if (end) {
      block.matrix.read(text.slice(0, end.index), line);
      if (this.stray) throw new InputError(this.stray);
      block.matrix.finish();
      [block.ended, this.next] = [true, {}];
      this.readFreeText(text.slice(end.index + end[0].length).trim(), line);
    } else if (this.mayRestart && /^[a-z]/i.test(text) && !isRemark(text)) {
      if (!this.restarted && !this.traced && !INFEASIBLE.test(text))
        this.stray ??= `line ${line} has ${quote(text)} among the rows`;
      this.readFreeText(text, line);
    } else if (!isTrace) block.matrix.read(raw, line);
  }

  private readFreeText(text: string, line: number): void {
    readStatement(this.next, text, line);
    for (const option of optionsIn(text, line)) this.options.push(option);
  }
}
