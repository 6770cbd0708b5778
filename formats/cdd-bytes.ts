// The rows of a long answer, written straight into bytes. As strings they would be copied by the
// garbage collector for as long as they wait to be printed.
import { type IntegerRow, isSmall } from '../core/arithmetic/integer-row.js';
import { smallGcd } from '../core/arithmetic/lehmer.js';
import { type Kind, toRow } from '../core/polyhedra/representation.js';
import { cddRow } from './cdd-writer.js';

const [NEWLINE, SPACE, MINUS, SLASH, ZERO] = Buffer.from('\n -/0');
/** A sign, two safe integers of 16 digits, a slash and a space. */
const LONGEST_ENTRY = 35;

/** The lines of a cdd file for rows in integers. A point is divided by its first entry. */
export class CddBytes {
  /** Of the bytes that wait to be taken. */
  length = 0;
  private bytes = Buffer.allocUnsafe(2 ** 16);

  constructor(private readonly kind: Kind) {}

  add(row: IntegerRow): void {
    const isDivided = this.kind === 'V' && row[0] > 1;
    if (isSmall(row)) this.addSmall(row, isDivided ? row[0] : 1);
    else this.addLine(isDivided ? cddRow(toRow('V', row)) : row.join(' '));
  }

  /** The lines added since the last call. They are not copied, and the next `add` overwrites them. */
  take(): Buffer {
    const lines = this.bytes.subarray(0, this.length);
    this.length = 0;
    return lines;
  }

  private addSmall(row: readonly number[], denominator: number): void {
    this.reserve(row.length * LONGEST_ENTRY);
    for (let i = 0; i < row.length; i++) {
      const divisor = denominator === 1 ? 1 : smallGcd(row[i], denominator);
      if (row[i] < 0) this.bytes[this.length++] = MINUS;
      this.addDigits(Math.abs(row[i]) / divisor);
      if (divisor !== denominator) {
        this.bytes[this.length++] = SLASH;
        this.addDigits(denominator / divisor);
      }
      this.bytes[this.length++] = SPACE;
    }
    this.bytes[this.length - 1] = NEWLINE;
  }

  private addDigits(natural: number): void {
    const { bytes, length: start } = this;
    let end = start + 1;
    for (let power = 10; power <= natural; power *= 10) end++;
    this.length = end;
    // Below 2^53, a tenth is too far from the next integer to be rounded up to it.
    for (let rest = natural; end > start; ) {
      const tenth = Math.floor(rest / 10);
      bytes[--end] = ZERO + (rest - 10 * tenth);
      rest = tenth;
    }
  }

  private addLine(line: string): void {
    this.reserve(line.length + 1);
    this.length += this.bytes.write(line, this.length, 'latin1');
    this.bytes[this.length++] = NEWLINE;
  }

  private reserve(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const larger = Buffer.allocUnsafe(2 * (this.length + more));
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }
}
