// What a report shows of a failed call, in the terms of the function that was called.
import { parseNumber, toDouble } from '../../core/arithmetic/numbers.js';
import { InputError, messageOf } from '../../core/errors.js';
import { writeCdd } from '../../formats/cdd-writer.js';
import type { Subject } from '../../tasks/facts/subject.js';
import type { Examiner, Trial } from '../examiner.js';
import type { Exhibit, Finding } from '../record.js';
import { type Exchange, exchangeOf, rowsOf } from './exchange.js';
import { literal } from './literal.js';
import { regressionTest } from './regression/index.js';
import { sketchesOf } from './sketches.js';
import { CUT, type Value } from './values.js';

/** Characters of one value, or of a test. */
const LONGEST = 100_000;

/** A slip in showing a failure must not lose it, nor the rest of the run. */
export function exhibit(...call: Parameters<typeof partsOf>): Promise<Exhibit> {
  return partsOf(...call).catch((error) => ({ unshown: messageOf(error) }));
}

/** `trial` is the call that failed. There is no test of a failure that has not come back. */
async function partsOf(
  examiner: Examiner,
  subject: Subject,
  trial: Trial,
  reproduces: Finding['reproduces'],
): Promise<Exhibit> {
  const exchange = await exchangeOf(examiner, subject, trial);
  const { task, input, returned, right } = exchange;
  const { language } = examiner.runner;
  const isFile = !language && task.inCddFiles;
  const text = (answer: Value | undefined): string | undefined =>
    answer === undefined
      ? undefined
      : capped((isFile && cddAnswer(exchange, answer)) || literal(answer, language ?? 'json'));
  const test =
    language && reproduces !== 'never'
      ? regressionTest(exchange, language, {
          twice: reproduces === 'second',
          counts: trial.counts,
        })
      : undefined;
  return {
    shown: {
      input: isFile ? undefined : capped(literal(input, language ?? 'json', task.takesDoubles)),
      returned: text(returned),
      right: text(right),
    },
    test: test && test.body.length <= LONGEST ? test : undefined,
    sketches: sketchesOf(exchange),
  };
}

function capped(text: string): string {
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}\n${CUT}` : text;
}

function cddAnswer(exchange: Exchange, answer: Value): string | undefined {
  try {
    const text = writeCdd(rowsOf(exchange, answer)).trimEnd();
    if (!exchange.rules.precision) return text;
    return text
      .replace(' rational', ' real')
      .replace(/\d+\/\d+|\d{16,}/g, (x) => String(toDouble(parseNumber(x))));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
