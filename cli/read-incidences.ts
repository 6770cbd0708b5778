import { nameOf, readText } from '../formats/files.js';
import { type IncidenceInput, readIncidenceInput } from '../tasks/incidence-input.js';
import { type Flags, text } from './command.js';
import { inputOptionsFrom } from './input-options.js';

export function readIncidencesAt(
  path: string,
  flags: Flags,
  content: string = readText(path),
): IncidenceInput {
  const isList = text(flags.format) === 'incidences';
  return readIncidenceInput(
    content,
    nameOf(path),
    inputOptionsFrom(isList ? { ...flags, format: undefined } : flags),
    isList,
  );
}
