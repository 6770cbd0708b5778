/** What V8 says where memory, or the room in one of its containers, has run out. */
const EXHAUSTED =
  /allocation failed|^Invalid (?:typed array|array|string) length|maximum size exceeded/;

export function isExhaustion(error: unknown): boolean {
  return error instanceof RangeError && EXHAUSTED.test(error.message);
}

export function memoryAdvice(command: string, megabytes: number): string {
  const advice =
    command === 'solve'
      ? '. For facets and vertices, --algorithm avis-fukuda-lex needs no more memory as the answer grows'
      : '';
  return `out of memory at ${Math.round(megabytes)} MB, so ${command} has no result${advice}`;
}
