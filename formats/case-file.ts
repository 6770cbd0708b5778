// A saved case is a cdd file that lrs and cddlib read as it is, with a few comments on top.

import type { Case } from '../core/case.js';
import { at, InputError, quote } from '../core/errors.js';
import type { Representation } from '../core/polyhedra/representation.js';
import { readCdd } from './cdd-reader.js';
import { writeCdd } from './cdd-writer.js';

const VERSION = 1;

export function writeCase({ task, input, omit, keep, signedZeros }: Case): string {
  const omitted = (['vertices', 'facets'] as const)
    .filter((what) => omit?.[what].length)
    .map((what) => `* omit ${what}: ${omit?.[what].join(' ')}\n`);
  const kept = keep ? `* keep: ${keep.join(' ')}\n` : '';
  const zeros = signedZeros ? '* zeros: signed\n' : '';
  return `* hullcheck case, format ${VERSION}\n* task: ${task}\n${omitted.join('')}${kept}${zeros}${writeCdd(input)}`;
}

/** The case that `text` stands for, given the representation in it. Undefined for a plain file. */
export function savedCase(text: string, input: Representation, name: string): Case | undefined {
  const version = /^\* hullcheck case, format (\d+)/m.exec(text)?.[1];
  if (version === undefined) return undefined;
  const field = (key: string): string | undefined =>
    new RegExp(`^\\* ${key}:(.*)$`, 'm').exec(text)?.[1].trim();
  const indices = (key: string): number[] => (field(key)?.match(/\d+/g) ?? []).map(Number);
  return at(name, () => {
    if (Number(version) > VERSION) {
      throw new InputError(`this case is in format ${version}, which needs a newer hullcheck`);
    }
    const task = field('task') ?? '';
    const omit = { vertices: indices('omit vertices'), facets: indices('omit facets') };
    const keep = field('keep');
    if (keep !== undefined && !/^[\d\s,]*$/.test(keep))
      throw new InputError(`"keep" must list coordinates by number from 1, not ${quote(keep)}`);
    return {
      task,
      input,
      ...(omit.vertices.length + omit.facets.length > 0 && { omit }),
      ...(keep !== undefined && { keep: indices('keep') }),
      ...(field('zeros') === 'signed' && { signedZeros: true as const }),
    };
  });
}

export function readCase(text: string, name = 'case'): Case {
  const testCase = savedCase(text, readCdd(text, { name }), name);
  if (!testCase) throw new InputError(`${name}: this is not the text of a saved case`);
  return testCase;
}
