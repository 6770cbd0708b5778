// The texts that every format shows of a failed call.
import type { Exhibit, Finding, RegressionTest } from '../suites/record.js';

export interface Panel {
  label: string;
  text: string;
}

export const LABELS = { input: 'Input', returned: 'Returned', right: 'A right answer' };

/** Without a literal, the input is its case file, less the comments that only hullcheck needs. */
export function panelsOf({
  input,
  shown = {},
  unshown,
}: Exhibit & Pick<Finding, 'input'>): Panel[] {
  const file = input.replace(/^\* (hullcheck case|task:).*\n/gm, '').trimEnd();
  if (unshown !== undefined)
    return [
      { label: LABELS.input, text: file },
      { label: 'The answers cannot be shown', text: unshown },
    ];
  const texts = { ...shown, input: shown.input ?? file };
  return (['input', 'returned', 'right'] as const).flatMap((part) => {
    const text = texts[part];
    return text === undefined ? [] : [{ label: LABELS[part], text }];
  });
}

export function testSource({ head, body }: RegressionTest): string {
  return `${head}\n${body}`;
}
