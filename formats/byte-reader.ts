// Numbers from the bytes of a file, with errors that give the offset.
import type Fraction from 'fraction.js';
import { exact } from '../core/arithmetic/numbers.js';
import { InputError } from '../core/errors.js';
import { atCurrent } from './scanner.js';

type Getter = (view: DataView, offset: number, little: boolean) => number | bigint;

/** By NumPy's codes: signed, unsigned or floating, and the size in bytes. */
const GETTERS = {
  i1: (view, offset) => view.getInt8(offset),
  u1: (view, offset) => view.getUint8(offset),
  i2: (view, offset, little) => view.getInt16(offset, little),
  u2: (view, offset, little) => view.getUint16(offset, little),
  i4: (view, offset, little) => view.getInt32(offset, little),
  u4: (view, offset, little) => view.getUint32(offset, little),
  i8: (view, offset, little) => view.getBigInt64(offset, little),
  u8: (view, offset, little) => view.getBigUint64(offset, little),
  f2: (view, offset, little) => halfFloat(view.getUint16(offset, little)),
  f4: (view, offset, little) => view.getFloat32(offset, little),
  f8: (view, offset, little) => view.getFloat64(offset, little),
} satisfies Record<string, Getter>;

export type NumberType = keyof typeof GETTERS;

export function isNumberType(code: string): code is NumberType {
  return Object.hasOwn(GETTERS, code);
}

export function sizeOf(type: NumberType): number {
  return Number(type[1]);
}

function halfFloat(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction === 0 ? sign / 0 : Number.NaN;
  return sign * (exponent === 0 ? fraction : 1024 + fraction) * 2 ** (Math.max(exponent, 1) - 25);
}

/** One character for each byte. */
export function byteText(bytes: Uint8Array, start: number, end: number): string {
  return Buffer.from(bytes.subarray(start, end)).toString('latin1');
}

export class ByteReader {
  /** Of the next byte to read. */
  offset = 0;
  private readonly view: DataView;

  constructor(
    bytes: Uint8Array,
    private readonly name: string,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get left(): number {
    return this.view.byteLength - this.offset;
  }

  skip(count: number): void {
    if (count > this.left) throw new InputError('the file ends too early');
    this.offset += count;
  }

  /** A count or an index, or the nearest double to any number. */
  whole(type: NumberType, little = true): number {
    return this.read(type, little, Number);
  }

  /** A float counts as exactly the number that its bits are. */
  exact(type: NumberType, little = true): Fraction {
    return this.read(type, little, exact);
  }

  /** Runs `read`, and puts the offset that it got to in front of any complaint. */
  placing<T>(read: () => T): T {
    return atCurrent(() => `${this.name}: byte ${this.offset}`, read);
  }

  private read<T>(type: NumberType, little: boolean, convert: (value: number | bigint) => T): T {
    if (sizeOf(type) > this.left) throw new InputError('the file ends too early');
    const value = convert(GETTERS[type](this.view, this.offset, little));
    this.offset += sizeOf(type);
    return value;
  }
}
