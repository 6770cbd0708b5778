export function regressionTest(..._: unknown[]): import('../record.js').RegressionTest | undefined {
  return undefined;
}
