// Which format `solve` and `generate` write, and writing it.

import type { Options } from 'yargs';
import { InputError } from '../core/errors.js';
import type { Representation } from '../core/polyhedra/representation.js';
import type { Source } from '../formats/format.js';
import {
  type FileOptions,
  FORMATS,
  formatOf,
  readPolyhedron,
  readSource,
} from '../formats/read.js';
import { OUTPUT_FORMATS, type OutputFormat, WRITERS } from '../formats/writers/list.js';
import { choice, type Flags, valued } from './command.js';
import { inputOptionsFrom } from './input-options.js';
import { printLines, warn } from './output.js';

export const OUTPUT_FORMAT_OPTION: Options = valued(`One of ${OUTPUT_FORMATS.join(', ')} [cdd]`);

const KNOWN = [...new Set([...FORMATS, ...OUTPUT_FORMATS, 'incidences'])];

/** As `solve --format`, these name the input if it is in that format. */
const INPUT_FIRST: readonly string[] = ['cdd', 'json', 'off', 'polymake', 'qhull'];

/** Formats that are told by keywords, which Qhull's reader would skip as comments. */
const WITH_KEYWORDS: readonly string[] = ['cdd', 'normaliz', 'polymake', 'porta'];

export function outputFormatFrom(flag: unknown): OutputFormat | undefined {
  return choice('output format', flag, OUTPUT_FORMATS);
}

export interface Formats {
  output: OutputFormat | undefined;
  /** With `format` left only if it names the input. */
  flags: Flags;
}

/** Settles what `solve --format` names. `peek` gives the input, if that can be looked at first. */
export function formatsFrom(flags: Flags, name: string, source: Source): Formats {
  const output = outputFormatFrom(flags.outputFormat);
  if (flags.json && (output ?? 'json') !== 'json')
    throw new InputError(`--json and --output-format ${output} ask for different things`);
  const named = choice('format', flags.format, KNOWN);
  const format = OUTPUT_FORMATS.find((candidate) => candidate === named);
  if (output || !format) return { output, flags };
  const asOutput = { output: format, flags: { ...flags, format: undefined } };
  if (flags.json) return { output: undefined, flags };
  if (flags.inputFormat !== undefined || !INPUT_FIRST.includes(format)) return asOutput;
  const options = { ...inputOptionsFrom(flags), name, warn: undefined };
  if (!isInFormat(source, options)) return asOutput;
  if (format !== 'cdd')
    warn(`--format ${format} names the input here; --output-format chooses the output`);
  return { output: undefined, flags };
}

/** The input of `solve`, before it is known what `--format` names. */
export function sourceAt(path: string, flags: Flags): Source {
  const named = choice('format', flags.format, KNOWN);
  const format = OUTPUT_FORMATS.some((output) => output === named) ? undefined : named;
  return readSource(path, inputOptionsFrom({ ...flags, format }));
}

function isInFormat(source: Source, options: FileOptions): boolean {
  const told = unlessRefused(() => formatOf(source, { ...options, format: undefined }));
  const reads = (format: FileOptions['format']): boolean =>
    unlessRefused(() => readPolyhedron(source, { ...options, format })) !== undefined;
  if (told === options.format) return true;
  return reads(options.format) && !(told && WITH_KEYWORDS.includes(told) && reads(told));
}

function unlessRefused<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function isMeshFormat(format: OutputFormat | undefined): boolean {
  return format !== undefined && 'meshLines' in WRITERS[format];
}

/** Refuses at once what the format cannot hold, where the dimension shows that. */
export function expectToFit(format: OutputFormat | undefined, dimension: number): void {
  const writer = WRITERS[format ?? 'cdd'];
  if (!('meshLines' in writer) || (writer.dimension ?? dimension) === dimension) return;
  throw new InputError(
    `${format} holds only dimension ${writer.dimension}, and this is dimension ${dimension}. Choose off, which holds any`,
  );
}

/** A mesh has only the vertices, unless it is to keep all points of a V-representation. */
export async function printAs(
  format: OutputFormat,
  polyhedron: Representation,
  keepsPoints = false,
): Promise<void> {
  const writer = WRITERS[format];
  if ('lines' in writer) return printLines(writer.lines(polyhedron, warn));
  expectToFit(format, polyhedron.dimension);
  const { surfaceOf } = await import('./surface.js');
  printLines(writer.meshLines(surfaceOf(polyhedron, keepsPoints), warn));
}
