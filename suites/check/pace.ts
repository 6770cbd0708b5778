// Tells code that is right but slow from code that hangs, when a large case has run out of time.
import { range } from '../../core/lists.js';
import { selectRows } from '../../core/polyhedra/representation.js';
import { Subject } from '../../tasks/facts/subject.js';
import type { Examiner } from '../examiner.js';

/** Twice the rows may take this much longer, as they do for an algorithm of the order n^4. */
const GROWTH = 16;
const HALVINGS = 6;

/** Whether a part of the input takes so long that the time limit is plainly too short for all. */
export async function isMerelySlow(
  examiner: Examiner,
  { testCase, input }: Subject,
): Promise<boolean> {
  const { timeout } = examiner.settings;
  for (const halvings of range(HALVINGS, 1).reverse()) {
    const part = new Subject({
      ...testCase,
      input: selectRows(input, range(input.rows.length >> halvings)),
    });
    if (examiner.refusal(part)) continue;
    const reply = await examiner.ask(part);
    if (reply.status === 'timeout') return false;
    if (reply.status === 'answered' && (reply.milliseconds ?? 0) * GROWTH >= timeout * 1000)
      return true;
  }
  return false;
}
