// A short way in for a large file that is a header and then nothing but points, and perhaps faces.
//
// What a file means is still for the reader of its format to say. That gets two small copies, with
// the first and with the last points. Unless it reads just those points from both, with the same
// remarks, the short way is not taken.
import { compareVectors, integerRow, primitive } from '../core/arithmetic/vectors.js';
import { InputError } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import { range } from '../core/lists.js';
import { MANY_POINTS } from '../core/polyhedra/cloud.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { type PointList, withPoints } from '../core/polyhedra/stored-rows.js';
import { DecimalLines, type LineShape } from './decimal-lines.js';

const SAMPLE = 32;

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

/** `read` is the usual reader. */
export function plainCloud(text: string, read: Read): PlainCloud | undefined {
  if (text.length < 4 * MANY_POINTS) return undefined;
  const layout = layoutOf(text.slice(0, 4096));
  const { head, headFor = () => head, prefix = '', tail = '' } = layout;
  const [first] = text.slice(head.length + prefix.length, head.length + 4096).split('\n', 1);
  const width = first.trim().split(/[\s,]+/).length;
  if (width < 2 || width > 4) return undefined;
  const lines = new DecimalLines(text, head.length);
  const shape = { prefix, width, hasCommas: first.includes(',') };
  const list = lines.points(shape, layout.count ?? LIMITS.rows);
  const { count } = list;
  if (count < MANY_POINTS || count > LIMITS.rows || count !== (layout.count ?? count))
    return undefined;
  if (layout.count === undefined && mayCountItself(list)) return undefined;
  const faces = layout.faces && facesIn(lines, layout.faces, count, text.trimEnd().length);
  if (faces === false || text.slice(lines.position).trim() !== tail) return undefined;
  const [remarks, others] = [range(SAMPLE), range(SAMPLE + 1, count - SAMPLE - 1)].map((points) => {
    const body = points.map(list.spelling).join('').trimEnd();
    return remarksOn(`${headFor(points.length)}${body}\n${tail}`, read, list, points);
  });
  // Qhull's point at infinity gets a remark wherever it stands.
  return remarks &&
    others &&
    String(remarks) === String(others) &&
    !/-10\.101\s+-10\.101\s/.test(text)
    ? { points: withPoints(list), faces, remarks }
    : undefined;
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
