import type { Representation } from '../core/polyhedra/representation.js';
import type { Cells } from './point-rows.js';

/** What a row of a bare matrix can be: a point, b + a.x >= 0, a.x <= b, or a.x + b <= 0. */
export const ROW_MEANINGS = ['points', 'cdd', 'ab', 'qhull'] as const;

export type RowMeaning = (typeof ROW_MEANINGS)[number];

export interface ReadOptions {
  /** The name of the file, for messages and for its extension. */
  name?: string;
  /** Hears of anything in the file that was set aside, or read in one of two possible ways. */
  warn?: (message: string) => void;
  /** The input that this text answers. It settles the kind and the dimension. */
  answering?: Pick<Representation, 'kind' | 'dimension'>;
  /** The decimal mark of a table, where its numbers leave that open. */
  decimal?: 'point' | 'comma';
  /** The columns of a table that are coordinates, by their headings or their numbers from 1. */
  columns?: readonly string[];
  /** What the rows of a table or of any other bare matrix mean. */
  rows?: RowMeaning;
}

export type NamedOptions = ReadOptions & { name: string };

/** What a file holds: its text, or its bytes if its format is binary. */
export type Source = string | Uint8Array;

export interface Mesh {
  points: Representation;
  /** Lists of indices into the points, from 0. */
  faces: number[][];
}

export interface Reader<Content> {
  read(content: Content, options: NamedOptions): Representation;
  /** The points with their faces. Undefined if this file has only points. */
  readMesh?(content: Content, options: NamedOptions): Mesh | undefined;
}

/** A way to write down a polyhedron. */
export interface Format extends Reader<string> {
  extensions: readonly string[];
  /** Whether the text is in this format whatever the name of its file says. */
  isMarked?(text: string): boolean;
  /** Whether its words are, where neither a mark nor an extension tells. */
  fits?(records: readonly Cells[], options: NamedOptions): boolean;
  /** The names of the formats that give way to this one where both are marked, or both fit. */
  outranks?: readonly string[];
  /**
   * How many rows a text has at least, so that one with too many is refused before it is held in
   * memory. The pieces end between lines, or else between words, and can be gone through again. A
   * count in a header needs no such help, if `read` checks it before it reads on.
   */
  countRows?(pieces: Iterable<string>, options: CountOptions): number;
  /** The binary form. Its mark is told from the first bytes, the size and the name of the file. */
  binary?: Reader<Uint8Array> & {
    isMarked(head: Uint8Array, size: number, name: string): boolean;
  };
}

export interface CountOptions extends NamedOptions {
  /** The whole text has at most this many characters. */
  size?: number;
}
