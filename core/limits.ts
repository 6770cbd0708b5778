/** Sizes beyond which an input is refused at once. They are listed in docs/formats.md. */
export const LIMITS = {
  fileBytes: 256 * 2 ** 20,
  rows: 5_000_000,
  dimension: 1000,
  digits: 20_000,
  exponent: 1000,
  /** Rows times columns of a generated instance. */
  generatedEntries: 10_000_000,
} as const;
