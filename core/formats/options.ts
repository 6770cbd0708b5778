import type { Representation } from '../representation.js';

export const FORMATS = ['cdd', 'table', 'qhull', 'off', 'json'] as const;

export type Format = (typeof FORMATS)[number];

export interface ReadOptions {
  /** The name of the file, for messages and for its extension. */
  name?: string;
  /** Hears of anything in the file that was set aside, or read in one of two possible ways. */
  warn?: (message: string) => void;
  /** The input that this text answers. It settles the kind and the dimension. */
  answering?: Pick<Representation, 'kind' | 'dimension'>;
  /** By default the format is told from the text. */
  format?: Format;
  /** The decimal mark of a table, where its numbers leave that open. */
  decimal?: 'point' | 'comma';
  /** The columns of a table that are coordinates, by their headings or their numbers from 1. */
  columns?: readonly string[];
}
