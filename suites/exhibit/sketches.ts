// The input and the two answers, as figures for a report to draw.
import { InputError } from '../../core/errors.js';
import { plain } from '../../runners/adapters/wire.js';
import { inputSketch } from '../../tasks/sketches.js';
import type { Sketch } from '../../tasks/task.js';
import type { Sketches } from '../record.js';
import type { Exchange } from './exchange.js';
import type { Value } from './values.js';

/** Of one figure, with the corners of its loops. */
const MOST_POINTS = 3000;
const MOST_ROWS = 200;

export function sketchesOf({ task, subject, returned, right }: Exchange): Sketches | undefined {
  const { dimension, rows } = subject.input;
  if (!task.sketch || dimension > 3 || rows.length > (task.takesDoubles ? MOST_POINTS : MOST_ROWS))
    return undefined;
  const of = (answer: Value | undefined): Sketch | undefined =>
    answer === undefined ? undefined : drawable(() => task.sketch?.(subject, plain(answer)));
  const input = drawable(() => inputSketch(subject));
  return input && { input, returned: of(returned), right: of(right) };
}

function drawable(make: () => Sketch | undefined): Sketch | undefined {
  try {
    const sketch = make();
    const points = sketch ? [...sketch.points, ...sketch.loops.flat()] : [];
    return points.length <= MOST_POINTS && points.flat().every(Number.isFinite)
      ? sketch
      : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
