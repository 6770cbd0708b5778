// What the survey is told about a library: how to get it, how to call it, and what it promises.
import type { Domain } from '../tasks/implementation.js';
import type { Sighting } from './sightings.js';

/** One way to call a library. */
export interface Entry {
  /** Tells it from the library's other entries. */
  label?: string;
  /** A preset, or the path of a JS, Python or C++ adapter from the root of the project. */
  adapter: string;
  /** Names that a Python or C++ adapter leaves open, with their source text. */
  constants?: Record<string, string>;
  /** In place of the domain of a JS adapter, where that is narrower than the documented one. */
  domain?: Domain;
  /** Its package imports files without their extensions, which Node alone refuses. */
  needsLoader?: boolean;
  /** For the compiler. */
  links?: string[];
  /** For `hullcheck check`. They narrow the domain, or accept what the manual allows. */
  flags?: string[];
}

/** A cause of failures, as found by reading the library's output, source and manual. */
export interface Reading {
  /** Names its script and its drawing. */
  id: string;
  title: string;
  /**
   * `promised`: the manual covers this input in so many words. `silent`: it promises the answer,
   * and neither covers nor excludes such input. `limit`: it warns of this, so it is no fault.
   * `inherited`: it is counted under another library.
   */
  standing: 'promised' | 'silent' | 'limit' | 'inherited';
  /** The cause as far as it is known, and what the manual says of it. */
  text: string;
  /** It sorts what the checks have found. The checks never see it. */
  explains(sighting: Sighting): boolean;
}

export interface Library {
  name: string;
  /** The upstream version. Debian's own revision of it is free. */
  version: string;
  /** The first Debian package is the one that has this version. */
  from: { npm: string } | { debian: string[] };
  /** What its own documents say, in our words. */
  promise: string;
  /** Those documents. */
  where: string;
  entries: Entry[];
  /** A failure belongs to the first that explains it. */
  readings?: Reading[];
}

export function isFault({ standing }: Pick<Reading, 'standing'>): boolean {
  return standing === 'promised' || standing === 'silent';
}

/** A name for files. */
export function slug(...words: (string | undefined)[]): string {
  return words
    .join(' ')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '');
}
