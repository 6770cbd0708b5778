import type { Program } from '../adapters/command-runner.js';
import type { Command } from '../isolation/starter.js';

/** An installed program that hullcheck knows how to talk to. */
export type Preset = {
  name: string;
  summary: string;
  executable: string;
  /** The Debian package that has it. */
  package: string;
  /** A shell command whose output has the version in it. */
  version?: string;
} & (
  | Program
  /** For a program that is too slow to start for each case: a command that speaks the protocol. */
  | { process: Command }
);
