import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { range } from '../core/lists.js';

/** Seeded choices. All ranges include both ends. */
export class Dice {
  constructor(readonly int: (least: number, most: number) => number) {}

  static seeded(seed: number): Dice {
    const generator = xoroshiro128plus(seed);
    // The first outputs of nearby seeds are alike.
    generator.jump();
    return new Dice((least, most) => uniformInt(generator, least, most));
  }

  big(least: number, most: number): bigint {
    return BigInt(this.int(least, most));
  }

  /** A number with exactly this many bits. */
  bits(count: number): bigint {
    return range(count - 1).reduce((value) => 2n * value + this.big(0, 1), 1n);
  }

  oneIn(count: number): boolean {
    return this.int(1, count) === 1;
  }

  sign(): bigint {
    return this.oneIn(2) ? 1n : -1n;
  }

  choose<T>(items: readonly T[]): T {
    return items[this.int(0, items.length - 1)];
  }

  vector(length: number, bound: number): bigint[] {
    return range(length).map(() => this.big(-bound, bound));
  }

  shuffle<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = this.int(0, i);
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  }

  /** Between `least` and `most` results of `draw`. */
  some<T>(least: number, most: number, draw: (index: number) => T): T[] {
    return range(this.int(least, most)).map(draw);
  }
}
