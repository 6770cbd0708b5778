import { createHash } from 'node:crypto';

/**
 * The same for answers that differ only in the order of rows that have none. Answers with one digest get
 * one verdict, so only the first has to be proven.
 */
export function digestOf(answer: unknown, hasRows = true): string {
  const { rows, linearity } = (Array.isArray(answer) ? { rows: answer } : (answer ?? {})) as Record<
    string,
    unknown
  >;
  const hash = createHash('sha256');
  if (!hasRows || !Array.isArray(rows))
    return hash.update(JSON.stringify(answer ?? null)).digest('hex');
  const marks = new Set(Array.isArray(linearity) ? linearity.map(Number) : []);
  hash.update(
    JSON.stringify([
      Array.isArray(answer),
      (answer as Record<string, unknown>).kind,
      linearity ?? [],
    ]),
  );
  for (const line of rows.map((row, i) => `${marks.has(i)}${JSON.stringify(row)}`).sort())
    hash.update(line);
  return hash.digest('hex');
}

/** The rows, edges, faces or covectors of an answer. */
export function sizeOf(answer: unknown): number {
  const { rows, faces, covectors } = (answer ?? {}) as Record<string, unknown>;
  return [answer, rows, faces, covectors].find(Array.isArray)?.length ?? 1;
}
