// Every Fraction is built from a pair of bigints: fraction.js approximates JS numbers and
// misreads some strings.
import Fraction from 'fraction.js';
import { InputError, quote } from '../errors.js';
import { LIMITS } from '../limits.js';
import { naturalGcd } from './lehmer.js';

/** A string means the fraction that it spells, and a JS number means exactly that double. */
export type Numeric = Fraction | bigint | number | string;

export type Sign = -1 | 0 | 1;

export const ZERO: Fraction = new Fraction(0n, 1n);
export const ONE: Fraction = new Fraction(1n, 1n);

export function abs(x: bigint): bigint {
  return x < 0n ? -x : x;
}

export function sign(x: bigint | number): Sign {
  return x > 0 ? 1 : x < 0 ? -1 : 0;
}

export function gcd(x: bigint, y: bigint): bigint {
  return naturalGcd(abs(x), abs(y));
}

export function ratio(top: bigint, bottom = 1n): Fraction {
  return new Fraction(top, bottom);
}

export function numerator(x: Fraction): bigint {
  return x.s * x.n;
}

export function bitLength(x: bigint): number {
  const digits = abs(x).toString(16);
  return 4 * digits.length + 28 - Math.clz32(Number.parseInt(digits[0], 16));
}

const INTEGER = /^[+-]?\d+$/;
const QUOTIENT = /^([+-]?\d+)\/([+-]?\d+)$/;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Reads an integer, `p/q`, or a decimal with an optional exponent. */
export function parseNumber(text: string): Fraction {
  if (text.length > LIMITS.digits) {
    throw new InputError(`${quote(text)} is longer than the limit of ${LIMITS.digits} digits`);
  }
  if (INTEGER.test(text)) return ratio(BigInt(text));
  const parts = QUOTIENT.exec(text);
  if (parts) {
    if (BigInt(parts[2]) === 0n) throw new InputError(`${quote(text)} divides by zero`);
    return ratio(BigInt(parts[1]), BigInt(parts[2]));
  }
  const decimal = DECIMAL.exec(text);
  if (!decimal) {
    const hint = /^[+-]?\d+,\d+$/.test(text) ? ' (write a decimal point, not a comma)' : '';
    throw new InputError(`${quote(text)} is not a number${hint}`);
  }
  const [, minus, whole, places = '', exponent = '0'] = decimal;
  if (Math.abs(Number(exponent)) > LIMITS.exponent) {
    throw new InputError(`${quote(text)} has an exponent beyond the limit of ${LIMITS.exponent}`);
  }
  const digits = BigInt(minus + whole + places);
  const shift = BigInt(Number(exponent) - places.length);
  return shift < 0n ? ratio(digits, 10n ** -shift) : ratio(digits * 10n ** shift);
}

export function fromDouble(x: number): Fraction {
  if (!Number.isFinite(x)) throw new InputError(`${x} is not a finite number`);
  if (Number.isInteger(x)) return ratio(BigInt(x));
  let [scaled, doublings] = [x, 0n];
  // Doubling is exact, and ends at an integer.
  for (; !Number.isInteger(scaled * 256); doublings += 8n) scaled *= 256;
  for (; !Number.isInteger(scaled); doublings++) scaled *= 2;
  return ratio(BigInt(scaled), 1n << doublings);
}

/** The double that `x` is, or one next to it. Huge numerators and denominators do not overflow. */
export function toDouble(x: Fraction): number {
  return quotient(numerator(x), x.d);
}

/** As `toDouble`, for a fraction that need not be in lowest terms. `bottom` is positive. */
export function quotient(top: bigint, bottom: bigint): number {
  const [a, b] = [Number(top), Number(bottom)];
  if (Number.isSafeInteger(a) && Number.isSafeInteger(b)) return a / b;
  const shift = 64 - bitLength(top) + bitLength(bottom);
  const leading = shift > 0 ? (top << BigInt(shift)) / bottom : top / (bottom << BigInt(-shift));
  const half = shift >> 1;
  return Number(leading) * 2 ** -half * 2 ** (half - shift);
}

export function isDouble(x: Fraction): boolean {
  const nearest = toDouble(x);
  return Number.isFinite(nearest) && fromDouble(nearest).equals(x);
}

/** Recognises a Fraction by shape, because a user's module may load its own copy of the class. */
export function isFraction(value: unknown): value is Fraction {
  if (typeof value !== 'object' || value === null) return false;
  const { s, n, d } = value as Fraction;
  return typeof s === 'bigint' && typeof n === 'bigint' && typeof d === 'bigint' && d > 0n;
}

export function exact(value: unknown): Fraction {
  if (value instanceof Fraction) return value;
  if (typeof value === 'bigint') return ratio(value);
  if (typeof value === 'number') return fromDouble(value);
  if (typeof value === 'string') return parseNumber(value);
  if (isFraction(value)) return ratio(numerator(value), value.d);
  throw new InputError(`${Array.isArray(value) ? 'a list' : String(value)} is not a number`);
}

export function formatNumber(x: Fraction): string {
  return x.d === 1n ? `${numerator(x)}` : `${numerator(x)}/${x.d}`;
}

/** All its digits, if they end. */
export function exactDecimal(x: Fraction): string | undefined {
  if (x.d === 1n) return formatNumber(x);
  // A denominator of twos and fives divides this power of ten.
  const places = bitLength(x.d);
  const scale = 10n ** BigInt(places);
  if (scale % x.d !== 0n) return undefined;
  const digits = String(x.n * (scale / x.d)).padStart(places + 1, '0');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  const text = `${numerator(x) < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places, end)}`;
  return text.length <= LIMITS.digits ? text : undefined;
}
