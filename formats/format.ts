import type { Representation } from '../core/polyhedra/representation.js';
import type { Cells } from './point-rows.js';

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
}

/** A way to write down a polyhedron. */
export interface Format {
  extensions: readonly string[];
  /** Whether the text is in this format whatever the name of its file says. */
  isMarked?(text: string): boolean;
  /** Whether its words are, where neither a mark nor an extension tells. */
  fits?(records: readonly Cells[], options: ReadOptions & { name: string }): boolean;
  read(text: string, options: ReadOptions & { name: string }): Representation;
}
