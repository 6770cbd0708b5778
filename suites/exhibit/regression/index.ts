// A test of one failure that needs no hullcheck. It is made of checks that every right answer
// passes, and is given only if they are seen to refuse the wrong one.
import type { Language } from '../../../runners/adapters/runner.js';
import type { RegressionTest } from '../../record.js';
import type { Exchange } from '../exchange.js';
import { CUT, holds } from '../values.js';
import { ofBoundary, ofExtreme, ofMesh, ofRing } from './hulls.js';
import { ofCompleteness, ofCovectors, ofEdges, ofFaces, ofVolume } from './listings.js';
import { PointReader } from './readings.js';
import { ofArrangement, ofRows } from './rows.js';
import { type Calling, inputStep, script } from './script.js';
import { ofDelaunay, ofVoronoi } from './sites.js';
import { type Expectations, passes, type Step, step } from './step.js';

/** A task that is not listed has tests of crashes, hangs and changed inputs alone. */
const EXPECTATIONS: Partial<Record<string, (exchange: Exchange) => Expectations>> = {
  facets: ofRows,
  vertices: ofRows,
  irredundant: ofRows,
  projection: ofRows,
  arrangement: ofArrangement,
  edges: ofEdges,
  faces: ofFaces,
  covectors: ofCovectors,
  completeness: ofCompleteness,
  volume: ofVolume,
  extreme: ofExtreme,
  ring: ofRing,
  mesh: ofMesh,
  boundary: ofBoundary,
  delaunay: ofDelaunay,
  voronoi: ofVoronoi,
};

/** Numbers in the input of a test. */
const MOST_NUMBERS = 5000;

const NOT_EMPTY = step({
  javascript: "assert.ok([...(answer.faces ?? answer)].length > 0, 'the answer is empty');",
  python: 'assert len(list(answer)) > 0, "the answer is empty"',
  cpp: 'assert(!answer.empty());',
});

function expectationsOf(exchange: Exchange): Expectations {
  const { task, right, model } = exchange;
  const isShapeless = task.takesDoubles && !holds(model ?? null, (x) => typeof x === 'number');
  if (right === undefined) return { usual: [] };
  if (isShapeless && !['volume', 'boundary'].includes(task.name))
    return { usual: [], further: [NOT_EMPTY] };
  return EXPECTATIONS[task.name]?.(exchange) ?? { usual: [] };
}

/** Undefined if the wrong answer passes them all. */
function checksOf(exchange: Exchange): Step[] | undefined {
  const { right, returned, verdict } = exchange;
  // Other checks would read the changed input, and fail with a message that misleads.
  if ('witness' in verdict && verdict.witness.type === 'input-changed') return [];
  const { usual, further = [] } = expectationsOf(exchange);
  const checks = usual.filter((check) => passes(check, right));
  if (returned === undefined) return checks;
  if (checks.some((check) => !passes(check, returned))) return checks;
  const telling = further.find((check) => !passes(check, returned) && passes(check, right));
  return telling && [...checks, telling];
}

export function regressionTest(
  exchange: Exchange,
  language: Language,
  calling: Calling,
): RegressionTest | undefined {
  const { task, subject, input, returned, verdict } = exchange;
  const { rows, dimension } = subject.input;
  const isCut = holds([input, returned ?? null], (part) => part === CUT);
  // Output that broke the protocol is no fault that a call of the function would show.
  const isUnread = verdict.status === 'malformed' && returned === undefined;
  if (isCut || isUnread || rows.length * dimension > MOST_NUMBERS) return undefined;
  const checks = checksOf(exchange);
  const before = task.takesDoubles ? new PointReader(exchange).points : inputStep(exchange);
  return checks && script(exchange, before, checks, language, calling);
}
