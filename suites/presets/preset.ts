import type { Program } from '../adapters/command-runner.js';

/** An installed program that hullcheck knows how to talk to. */
export interface Preset extends Program {
  summary: string;
  executable: string;
  /** The Debian package that has it. */
  package: string;
}
