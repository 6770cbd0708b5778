// Run records with made-up times, so that what is derived from them is exact.
const HEADER = {
  format: 'hullcheck-run',
  version: 1,
  startedAt: '2026-01-01T00:00:00.000Z',
  seconds: 1,
  finished: true,
  environment: { hullcheck: '0.1.0', node: '20', platform: 'linux', cpu: 'any', cores: 2 },
  settings: { seed: 1, timeout: 1 },
};

/** Text that means something in HTML, XML, CSV, Markdown or LaTeX. */
export const AWKWARD = ['</script><b>', '=1+1', 'a_b|c&d', '"q", \\x{%$#}', ']]><!--'];

export const timed = (milliseconds, rest = {}) => ({
  status: 'pass',
  samples: [0.98, 0.99, 1, 1.01, 1.02].map((factor) => factor * milliseconds),
  calibration: 1,
  counters: {},
  ...rest,
});

/** A cell with these times, one for each process. */
export const inProcesses = (times, rest = {}) => ({
  status: 'pass',
  samples: times.toSorted((a, b) => a - b),
  processes: processesOf(times),
  calibration: 1,
  counters: {},
  ...rest,
});

export const processesOf = (times) => times.map((time) => ({ time, pace: 1 }));

/** Five processes, whose geometric mean is `milliseconds` and whose extremes are `spread` times off. */
export const around = (milliseconds, spread = 1.02, rest = {}) =>
  inProcesses(
    [-1, -0.5, 0, 0.5, 1].map((power) => milliseconds * spread ** power),
    rest,
  );

export const failed = (status, reason = 'it failed', stderr = '') => ({
  status,
  verdict: { status, reason, stderr },
});

/** Each competitor has a list of cells or of times, for sizes 10, 100, 1000 and so on. */
export function benchRun(results, startups = {}) {
  const length = Math.max(...Object.values(results).map((cells) => cells.length));
  const hasProcesses = Object.values(results)
    .flat()
    .some(({ processes }) => processes);
  return {
    ...HEADER,
    kind: 'bench',
    settings: { ...HEADER.settings, ...(hasProcesses && { processes: [5, 5] }) },
    competitors: Object.keys(results).map((name) => ({ name, startup: startups[name] })),
    instances: Array.from({ length }, (_, i) => ({
      id: `i${i}`,
      task: 'facets',
      sweep: 'box n V',
      label: `box ${i + 1} V`,
      rows: 4 * 10 ** i,
      dimension: 2,
      outputSize: 6 * 10 ** i,
    })),
    cells: Object.entries(results).flatMap(([competitor, cells]) =>
      cells.map((cell, i) => ({
        instance: `i${i}`,
        competitor,
        ...(typeof cell === 'number' ? timed(cell) : cell),
      })),
    ),
  };
}

/** Each implementation has a list of statuses. */
export function checkRun(results, findings = () => []) {
  return {
    ...HEADER,
    kind: 'check',
    suites: Object.entries(results).map(([implementation, statuses]) => ({
      implementation,
      task: 'facets',
      domain: {},
      cases: statuses.map((status, i) => ({ id: `c${i}`, origin: `class-${i}`, status })),
      findings: findings(implementation),
      stale: [],
    })),
  };
}

/** Each awkward text is the name of a competitor, and the cause and stderr of its crash. */
export function awkwardBench() {
  const run = benchRun(
    Object.fromEntries(
      AWKWARD.map((text) => [
        text,
        [timed(1, { counters: { [text]: 1 } }), 10, failed('crash', text, text)],
      ]),
    ),
  );
  const [sweep] = AWKWARD;
  return {
    ...run,
    instances: run.instances.map((one, i) => ({ ...one, sweep, label: AWKWARD[i] })),
  };
}

export function awkwardCheck() {
  return checkRun(Object.fromEntries(AWKWARD.map((text) => [text, ['pass', 'crash']])), (text) => [
    {
      verdict: failed('crash', text, `${text}\n\`\`\`\n\x1b[2J\0`).verdict,
      input: 'V-representation\nbegin\n1 2 rational\n1 0\nend\n',
      ...{ cases: ['c1'], rank: ['0'], origin: 'class-1', replay: `replay --name ${text}` },
      ...{ rows: 1, dimension: 1, originalRows: 1, originalDimension: 1 },
    },
  ]);
}
