// A short way in for a large file that is a header and then nothing but points, and perhaps faces,
// or a list of points in JSON.
//
// What a file means is still for the reader of its format to say. That gets three small copies: with
// the first points, the last, and some that tell the columns apart. Unless it reads just those points
// from each, with the same remarks, the short way is not taken.
import { subsets } from '../core/arithmetic/combinatorics.js';
import { compareVectors, integerRow, primitive } from '../core/arithmetic/vectors.js';
import { InputError } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import { range } from '../core/lists.js';
import { MANY_POINTS } from '../core/polyhedra/cloud.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { type PointList, withPoints } from '../core/polyhedra/stored-rows.js';
import { DecimalLines, type LineShape, type SpeltPoints } from './decimal-lines.js';

const SAMPLE = 32;

/** Vertices that start with their coordinates, and perhaps faces that have nothing but corners. */
const PLY = new RegExp(
  [
    /^(ply\s+format ascii 1\.0\s+(?:comment.*\r?\n)*element vertex )(\d+)/,
    /(\s+property \w+ x\s+property \w+ y\s+(?:property \w+ z\s+)?)((?:property \w+ \w+\s+)*)/,
    /(?:element face (\d+)\s+property list u?(?:char|int8?) u?int(?:32)? vertex_indices\s+)?/,
    /end_header\r?\n/,
  ]
    .map(({ source }) => source)
    .join(''),
);
/** A JSON list of points, bare or as the first field, up to its first number. */
const JSON_HEAD = /^\s*(?:\{\s*"(?:points|vertices)"\s*:\s*)?\[\s*(?:\[|\{\s*"x"\s*:)\s*(?=-?\d)/;
/** What would pass for a decimal in a table, but not in JSON. */
const NO_JSON_NUMBER = /[[,:\s]-?(?:\.|0\d)|\.\D/;

interface Layout extends Partial<LineShape> {
  /** The text before the points, and what it would be for so many points and no faces. */
  head: string;
  headFor?(count: number): string;
  tail?: string;
  count?: number;
  /** In OFF a face starts with its length, and in OBJ its indices start at 1. */
  faces?: { prefix: '' | 'f '; count?: number };
}

function layoutOf(start: string): Layout {
  const off = /^(OFF|[234])[ \t]*\r?\n(\d+) +(\d+) +\d+ *\r?\n/.exec(start);
  if (off) {
    const faces = { prefix: '', count: Number(off[3]) } as const;
    return { head: off[0], headFor: (n) => `${off[1]}\n${n} 0 0\n`, count: Number(off[2]), faces };
  }
  const qhull = /^([234](?: +[a-z].*)?[ \t]*\r?\n)(\d+) *\r?\n/i.exec(start);
  if (qhull)
    return { head: qhull[0], headFor: (n) => `${qhull[1]}${n}\n`, count: Number(qhull[2]) };
  const cdd = /^((?:.*\r?\n){0,9}?begin\s+)(\d+)( +[345] +(?:real|rational) *\r?\n)( *1 )/.exec(
    start,
  );
  if (cdd) {
    const [, before, count, after, prefix] = cdd;
    const headFor = (n: number | string): string => `${before}${n}${after}`;
    return { head: headFor(count), headFor, count: Number(count), prefix, tail: 'end' };
  }
  const ply = PLY.exec(start);
  if (ply) {
    const [head, before, count, axes, others, faces = '0'] = ply;
    const [width, skipped] = [axes, others].map((lines) => lines.split('property').length - 1);
    const headFor = (n: number): string => `${before}${n}${axes}${others}end_header\n`;
    const list = { prefix: '', count: Number(faces) } as const;
    return { head, headFor, count: Number(count), width, skipped, faces: list };
  }
  const obj = /^(?:(?:#|o |g |mtllib ).*\r?\n|\r?\n)*(?=v )/.exec(start);
  if (obj) return { head: obj[0], prefix: 'v ', faces: { prefix: 'f ' } };
  return { head: /^[\s\d.-]/.test(start) ? '' : start.slice(0, start.indexOf('\n') + 1) };
}

export interface PlainCloud {
  points: Representation;
  /** Absent in a format that has none. */
  faces?: number[][];
  remarks: string[];
}

type Read = (text: string, warn: (remark: string) => void) => Representation;

interface Found {
  list: SpeltPoints;
  faces?: number[][];
  /** The file with just these points, and no faces. */
  copyWith(points: number[]): string;
}

/** `read` is the usual reader. */
export function plainCloud(text: string, read: Read): PlainCloud | undefined {
  if (text.length < 4 * MANY_POINTS) return undefined;
  const head = JSON_HEAD.exec(text.slice(0, 4096))?.[0];
  const found = head ? inJson(text, head) : inLines(text);
  if (!found || found.list.count < MANY_POINTS || found.list.count > LIMITS.rows) return undefined;
  const { list, faces, copyWith } = found;
  const telling = tellingPoints(list);
  if (!telling) return undefined;
  const samples = [range(SAMPLE), range(SAMPLE + 1, list.count - SAMPLE - 1), telling];
  const [remarks, ...others] = samples.map((points) =>
    remarksOn(copyWith(points), read, list, points),
  );
  return remarks && others.every((other) => other && String(other) === String(remarks))
    ? { points: withPoints(list), faces, remarks }
    : undefined;
}

/**
 * The first points, and for any two columns one in which they differ, so that no other order of the
 * columns gives the same. Undefined if two columns differ nowhere by more than rounding could.
 */
function tellingPoints({ dimension, count, doubles }: PointList): number[] | undefined {
  const points = new Set(range(SAMPLE));
  for (const [k, l] of subsets(range(dimension), 2)) {
    const isTelling = (point: number): boolean => {
      const [x, y] = [doubles[point * dimension + k], doubles[point * dimension + l]];
      return Math.abs(x - y) > 2 ** -48 * Math.abs(x);
    };
    let point = 0;
    while (point < count && !isTelling(point)) point++;
    if (point === count) return undefined;
    points.add(point);
  }
  return [...points].sort((a, b) => a - b);
}

function inLines(text: string): Found | undefined {
  const layout = layoutOf(text.slice(0, 4096));
  const { head, headFor = () => head, prefix = '', tail = '', skipped = 0 } = layout;
  const [first] = text.slice(head.length + prefix.length, head.length + 4096).split('\n', 1);
  const { width = first.trim().split(/[\s,]+/).length } = layout;
  if (width < 2 || width > 4) return undefined;
  const lines = new DecimalLines(text, head.length);
  const shape = { prefix, width, skipped, hasCommas: first.includes(',') };
  const list = lines.points(shape, layout.count ?? LIMITS.rows);
  const { count } = list;
  if (layout.count === undefined ? mayCountItself(list) : count !== layout.count) return undefined;
  const faces = layout.faces && facesIn(lines, layout.faces, count, text.trimEnd().length);
  if (faces === false || text.slice(lines.position).trim() !== tail) return undefined;
  // Qhull's point at infinity gets a remark wherever it stands.
  if (/-10\.101\s+-10\.101\s/.test(text)) return undefined;
  const copyWith = (points: number[]): string =>
    `${headFor(points.length)}${points.map(list.spelling).join('').trimEnd()}\n${tail}`;
  return { list, faces, copyWith };
}

/** A program lays out all points alike, so the first shows what stands between the numbers. */
function inJson(text: string, head: string): Found | undefined {
  const [, ...gaps] = text.slice(head.length, head.length + 4096).split(/-?\d[\d.eE+-]*/, 5);
  const width = gaps.findIndex((gap) => /[\]}]/.test(gap)) + 1;
  if (width < 2) return undefined;
  const lines = new DecimalLines(text, head.length);
  const list = lines.listedPoints(gaps.slice(0, width));
  const tail = text.slice(lines.position);
  if (!/^[\s\]}]+$/.test(tail) || NO_JSON_NUMBER.test(text)) return undefined;
  const copyWith = (points: number[]): string =>
    `${head}${points.map(list.spelling).join(gaps[width - 1])}${tail}`;
  return { list, copyWith };
}

/** Whether the first numbers could give the size of the rest, which a small copy would not show. */
function mayCountItself({ doubles, count }: PointList): boolean {
  const [a, b] = doubles;
  const sizes = [a * b + 2, a * b + 3].includes(doubles.length);
  return sizes || [a, b].includes(count - 1);
}

function facesIn(
  lines: DecimalLines,
  { prefix, count }: NonNullable<Layout['faces']>,
  points: number,
  end: number,
): number[][] | false {
  const faces: number[][] = [];
  while (lines.position < end) {
    const numbers = lines.wholeNumbers(prefix);
    if (!numbers || faces.length === LIMITS.rows) return false;
    const face = prefix === '' ? numbers.slice(1) : numbers.map((index) => index - 1);
    if (prefix === '' ? numbers[0] !== face.length || numbers[0] === 0 : face.length < 3)
      return false;
    for (const index of face) if (index < 0 || index >= points) return false;
    faces.push(face);
  }
  return faces.length === (count ?? faces.length) && faces;
}

/** Undefined unless the copy is read as just these points. */
function remarksOn(
  copy: string,
  read: Read,
  list: PointList,
  points: number[],
): string[] | undefined {
  const remarks: string[] = [];
  try {
    return holdsJust(
      read(copy, (remark) => remarks.push(remark)),
      list,
      points,
    )
      ? remarks
      : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function holdsJust(read: Representation, list: PointList, points: number[]): boolean {
  return (
    read.kind === 'V' &&
    read.dimension === list.dimension &&
    read.linearity.length === 0 &&
    read.rows.length === points.length &&
    read.rows.every(
      (row, i) => compareVectors(integerRow(row), primitive(list.row(points[i]))) === 0,
    )
  );
}
