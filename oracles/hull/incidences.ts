import { dotSign } from '../../core/arithmetic/dot-sign.js';
import type { Rounded } from '../../core/arithmetic/integer-row.js';
import { PackedLists } from '../../core/packed-lists.js';
import type { Cone, LazyCone } from '../../core/polyhedra/cone.js';
import { onlooker } from '../../core/work.js';
import { RowTree } from './row-tree.js';

/** A row or a linear row of a cone, by its position in that list. */
export interface Position {
  linear: boolean;
  index: number;
}

export type Incidences =
  /** For each row of the claim, the rows of the given cone that it is tight on. */
  { valid: true; tight: PackedLists } | { valid: false; given: Position; claimed: Position };

/** Whether `claim` lies in the dual of `given`, by the exact sign of every pair of rows. */
export function incidences(
  given: Cone<Rounded>,
  claim: Cone<Rounded> | LazyCone<Rounded>,
): Incidences {
  const tree = new RowTree(given.size, given.rows);
  const count = 'rows' in claim ? claim.rows.length : claim.rowAt.length;
  const rowAt = 'rows' in claim ? (index: number) => claim.rows[index] : claim.row;
  const tight = new PackedLists(count, count * given.size);
  for (const linear of [true, false]) {
    for (let index = 0; index < (linear ? claim.linear.length : count); index++) {
      const y = linear ? claim.linear[index] : rowAt(index);
      const zeros = linear ? undefined : tree.zerosIfValid(y);
      const line = given.linear.findIndex((row) => dotSign(row, y) !== 0);
      if (line >= 0)
        return { valid: false, given: { linear: true, index: line }, claimed: { linear, index } };
      if (zeros) {
        tight.add(zeros);
        onlooker.hear?.('rows checked', 1);
        continue;
      }
      const violated = given.rows.findIndex((row) =>
        linear ? dotSign(row, y) !== 0 : dotSign(row, y) < 0,
      );
      if (violated >= 0)
        return {
          valid: false,
          given: { linear: false, index: violated },
          claimed: { linear, index },
        };
      if (!linear) throw new Error('the tree of rows found a violation that is none');
    }
  }
  return { valid: true, tight };
}

/** For a claim that is proven already. */
export function provenIncidences(given: Cone<Rounded>, claim: Cone<Rounded>): number[][] {
  const found = incidences(given, claim);
  if (!found.valid) throw new Error('the reference answer does not hold for the input');
  return found.tight.toArrays();
}
