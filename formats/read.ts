// The one way in for a polyhedron in any format.
import { at, InputError } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import { expectAnswerTo, type Representation } from '../core/polyhedra/representation.js';
import { nameOf, readBytes } from './files.js';
import type {
  CountOptions,
  Format,
  Mesh,
  NamedOptions,
  Reader,
  ReadOptions,
  Source,
} from './format.js';
import * as LIST from './list.js';
import { decodedChunks, LARGE, onPart, screenText, slices } from './oversize.js';
import { type PlainCloud, plainCloud } from './plain-cloud.js';
import { wordsByLine } from './point-rows.js';
import { decodeText } from './text.js';

type FormatName = keyof typeof LIST;

const BY_NAME: Record<FormatName, Format> = { ...LIST };

export const FORMATS = (Object.keys(BY_NAME) as FormatName[]).sort();

export const EXTENSIONS = FORMATS.flatMap((format) => BY_NAME[format].extensions);

export interface FileOptions extends ReadOptions {
  /** By default the format is told from the text. */
  format?: FormatName;
}

/** The format that passes the test and is outranked by no other that does. */
function best(test: (candidate: Format) => boolean | undefined): FormatName | undefined {
  const wins = (format: FormatName): boolean =>
    !FORMATS.some((other) => BY_NAME[other].outranks?.includes(format) && wins(other)) &&
    Boolean(test(BY_NAME[format]));
  return FORMATS.find(wins);
}

function binaryFormatOf(
  head: Uint8Array,
  name: string,
  size = head.length,
): FormatName | undefined {
  return best(({ binary }) => binary?.isMarked(head, size, name));
}

/** Bytes stay bytes only if they are in a binary format. */
function decoded(source: Source, name: string): Source {
  if (typeof source === 'string' || binaryFormatOf(source, name)) return source;
  return at(name, () => decodeText(source));
}

/** What the file of a polyhedron holds. `-` is standard input. */
export function readSource(path: string, options: FileOptions = {}): Source {
  const name = nameOf(path);
  const bytes = readBytes(path, (chunks, size) => {
    if (size <= LARGE) return;
    const [head] = chunks();
    const format = binaryFormatOf(head, name, size);
    if (format) onPart(() => BY_NAME[format].binary?.read(head, { name }));
    else screen(() => decodedChunks(chunks()), { ...options, name, size });
  });
  return decoded(bytes, name);
}

function screen(chunks: () => Iterable<string>, options: FileOptions & CountOptions): void {
  screenText(chunks, (head) => BY_NAME[formatOf(head, options)], options);
}

export function formatOf(source: Source, options: FileOptions = {}): FormatName {
  const { name = 'input', format } = options;
  if (format) return format;
  const text = decoded(source, name);
  if (typeof text !== 'string') return binaryFormatOf(text, name) as FormatName;
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  const told =
    best(({ isMarked }) => isMarked?.(text)) ??
    best(({ extensions }) => extensions.includes(extension));
  if (told) return told;
  const records = wordsByLine(text);
  return best(({ fits }) => fits?.(records, { ...options, name })) ?? 'table';
}

function withReader<T>(
  source: Source,
  options: FileOptions,
  use: <Content>(reader: Reader<Content>, content: Content, options: NamedOptions) => T,
): T {
  const named = { ...options, name: options.name ?? 'input' };
  const content = decoded(source, named.name);
  // Text need not have come through `readSource`.
  if (typeof content === 'string' && content.length > 2 * LIMITS.rows)
    screen(() => slices(content), { ...named, size: content.length });
  const format = formatOf(content, named);
  if (typeof content === 'string') return use(BY_NAME[format], content, named);
  const { binary } = BY_NAME[format];
  if (binary) return use(binary, content, named);
  throw new InputError(
    `${named.name}: this is a binary ${binaryFormatOf(content, named.name)} file, not ${format}`,
  );
}

function readAnyhow(source: Source, options: FileOptions): Representation {
  return withReader(source, options, (reader, ...rest) => reader.read(...rest));
}

function cloudIn(source: Source, options: FileOptions): PlainCloud | undefined {
  return typeof source === 'string' && options.decimal !== 'comma'
    ? plainCloud(source, (copy, warn) => readAnyhow(copy, { ...options, warn }))
    : undefined;
}

export function readPolyhedron(source: Source, options: FileOptions = {}): Representation {
  const { name = 'input', answering } = options;
  const cloud = cloudIn(source, options);
  for (const remark of cloud?.remarks ?? []) options.warn?.(remark);
  const result = cloud?.points ?? readAnyhow(source, options);
  if (answering) at(name, () => expectAnswerTo(answering, result));
  return result;
}

/** As `meshOf`, but only for a large file that is quick to read. */
export function plainMeshOf(source: Source, options: FileOptions): Mesh | undefined {
  const { points, faces, remarks } = cloudIn(source, options) ?? {};
  return points && faces?.length && !remarks?.length ? { points, faces } : undefined;
}

/** The points and faces of a file that has faces. */
export function meshOf(source: Source, options: FileOptions = {}): Mesh | undefined {
  return (
    plainMeshOf(source, options) ??
    withReader(source, options, (reader, ...rest) => reader.readMesh?.(...rest))
  );
}
