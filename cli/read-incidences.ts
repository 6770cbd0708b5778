import { nameOf } from '../formats/files.js';
import type { Source } from '../formats/format.js';
import { readSource } from '../formats/read.js';
import { type IncidenceInput, readIncidenceInput } from '../tasks/incidence-input.js';
import { type Flags, text } from './command.js';
import { inputOptionsFrom } from './input-options.js';

export function readIncidencesAt(
  path: string,
  flags: Flags,
  content: Source = readSource(path),
): IncidenceInput {
  const isList = text(flags.inputFormat ?? flags.format) === 'incidences';
  return readIncidenceInput(
    content,
    nameOf(path),
    inputOptionsFrom(isList ? { ...flags, format: undefined, inputFormat: undefined } : flags),
    isList,
  );
}
